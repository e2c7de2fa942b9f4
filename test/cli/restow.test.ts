import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROUTE, run, scratchFolder } from './support';

const DEPOT = ['depot.csv', '--stacks', '2', '--height', '4'];

test('prints the moves, which verify replays, and refuses once two are swapped', async () => {
  const file = join(scratchFolder(), 'moves.csv');
  const { stdout, stderr } = await run(['restow', ...DEPOT, '--number-from', '1']);
  const lines = stdout.trim().split(/\r?\n/);
  expect(stderr).toMatch(/1 restow for 7 units in 2 stacks of height 4: optimal/);
  expect(lines[0]).toBe('vehicle,arrival,departure,call,at,action,stack,position,item');
  expect(lines).toHaveLength(1 + 2 * 8);
  writeFileSync(file, stdout);
  expect(await run(['verify', DEPOT[0], file, ...DEPOT.slice(1)])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('It makes 1 restow.'),
  });
  const off = lines.findIndex((line) => line.includes('restow-off'));
  writeFileSync(file, lines.toSpliced(off, 2, lines[off + 1], lines[off]).join('\n'));
  expect((await run(['verify', DEPOT[0], file, ...DEPOT.slice(1)])).status).toBe(1);
});

test('takes the ship from a voyage file, and marks each restow in the picture', async () => {
  const folder = scratchFolder();
  const [voyage, result, moves, svg] = ['v.txt', 'r.json', 'm.xlsx', 'p.svg'].map((name) =>
    join(folder, name),
  );
  writeFileSync(voyage, 'N: 4\nR: 4\nC: 1\nseed: 1\n0 0 2 0\n0 0 0 2\n0 0 0 0\n0 0 0 0\n');
  await run(['restow', voyage, '--json', '-o', result, '--moves', moves, '--svg', svg]);
  expect(JSON.parse(readFileSync(result, 'utf8'))).toMatchObject({ restowCount: 2, status: 'optimal' });
  for (const mark of [/class="restow-off"/g, /class="restow-on"/g])
    expect(readFileSync(svg, 'utf8').match(mark)).toHaveLength(2);
  expect((await run(['verify', voyage, result, '--strict'])).status).toBe(0);
  expect((await run(['verify', voyage, moves])).status).toBe(0);
  expect(JSON.parse((await run(['batch', '--restow', voyage])).stdout).restowCount).toBe(2);
});

test('names the port at which the ship is too full, and asks for what a file does not state', async () => {
  const full = await run(['restow', 'voyage.csv', ROUTE, '--stacks', '5', '--height', '4']);
  expect(full.status).toBe(2);
  const batch = await run(['batch', '--restow', 'voyage.csv', ROUTE, '--stacks', '5', '--height', '4']);
  expect(full.stderr).toContain(JSON.parse(batch.stdout).error.message);
  expect(full.stderr).toMatch(/at Singapore, 21 units are aboard.*fit/);
  expect((await run(['restow', 'depot.csv', '--height', '4'])).stderr).toMatch(/give --stacks/);
});
