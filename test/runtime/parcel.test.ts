import { expect, test } from 'vitest';
import { pack, unpack } from '../../dist/runtime/parcel.js';

const numbers = (length) => Array.from({ length }, (_, i) => i);

test.each([
  ['nothing', {}],
  ['a small result', { status: 'optimal', colors: [], certificate: { weights: [1.5], maxWeight: null } }],
  [
    'long lists',
    { a: 1, colors: numbers(100_000), certificate: { weights: numbers(70_000), maxWeight: 1 }, z: 2 },
  ],
  ['many short stacks', { stacks: numbers(50_000).map((i) => [i, i]) }],
  ['a few long stacks', { stacks: [[], numbers(40_000).map((item) => ({ item })), [1], numbers(90_000)] }],
])('%s comes back the same, in short pieces', async (_, result) => {
  const parcel = pack(result);
  expect(JSON.stringify(await unpack(parcel))).toBe(JSON.stringify(result));
  for (const { json } of parcel) expect(json.length).toBeLessThan(500_000);
});

test('the event loop turns while a large result is unpacked', async () => {
  let turns = 0;
  const turn = () => (turns++, (next = setImmediate(turn)));
  let next = setImmediate(turn);
  await unpack(pack({ colors: numbers(300_000) }));
  clearImmediate(next);
  expect(turns).toBeGreaterThan(8);
});
