import { colorSync } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { run } from './support';

const NO_CHILD = `process.env.CIRCLE_COLORING_NODE = 'no-such-node';`;
/** So that the command's moment lasts however busy the machine is. */
const STILL_CLOCK = 'performance.now = () => 0;';

test.each(['color depot.csv', 'stow depot.csv --height 2', 'fractional depot.csv'])(
  '%s starts no process',
  async (words) => {
    expect((await run(words.split(' '), { preload: NO_CHILD + STILL_CLOCK })).status).toBe(0);
  },
);

test.each([
  ['a large input', random(2001, 1), []],
  ['a model of the paper', random(9, 1), ['--method', 'cl']],
])('%s goes to a process, where it can be stopped', async (_, intervals, flags) => {
  const { stderr } = await run(['color', '-', ...flags], {
    input: JSON.stringify(intervals),
    preload: NO_CHILD,
  });
  expect(stderr).toContain('no-such-node');
});

test('a small job that outlasts its moment gets the same result from a process', async () => {
  const intervals = random(150, 1);
  const preload = 'let now = 0; performance.now = () => (now += 60);';
  const { stdout } = await run(['color', '-', '--json'], { input: JSON.stringify(intervals), preload });
  expect(JSON.parse(stdout)).toEqual(colorSync(intervals));
});
