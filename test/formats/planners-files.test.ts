import { expect, test } from 'vitest';
import { run } from '../cli/support';
import { fixture } from './support';

interface Case {
  file: string;
  args: string[];
  expect: { colorCount?: number; stackCount?: number; refused?: string };
  why: string;
}

const cases: Case[] = JSON.parse(fixture('tables/expected.json').toString());
/** Of the files that may be read or refused, the one that is refused. */
const REFUSED = ['bookings.csv'];

test.each(cases)(
  '$file: $why',
  async ({ file, args: [command, ...flags], expect: { refused, ...answer } }) => {
    const { status, stdout, stderr } = await run([command, `tables/${file}`, ...flags, '--json']);
    if (Object.keys(answer).length === 0 || REFUSED.includes(file)) {
      expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(refused!, 'i'))]);
    } else {
      expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', ...answer });
      expect(stderr).toMatch(new RegExp(`^Read tables/${file}`));
    }
  },
);

test('--day-starts settles a day in which something is always parked', async () => {
  const { stdout } = await run(['color', 'tables/round-the-clock.csv', '--day-starts', '04:00', '--json']);
  expect(JSON.parse(stdout).colorCount).toBe(3);
});
