import { colorSync, stowSync, verify } from 'circle-coloring';
import { expect, test } from 'vitest';
import { solversOf, until } from '../../support/processes';
import { command, INSTANCES, linesOf } from './support';

test('prints the result of each file on a line', async () => {
  const { status, stdout, stderr } = await command(['batch', 'a.json', 'b.json']).ended;
  expect(linesOf(stdout)).toEqual([
    { file: 'a.json', ...colorSync(INSTANCES['a.json']) },
    { file: 'b.json', ...colorSync(INSTANCES['b.json']) },
  ]);
  expect([status, stderr]).toEqual([0, 'Solved 2 of 2 files.\n']);
});

test('stows with --height', async () => {
  const { stdout } = await command(['batch', 'a.json', '--height', '2']).ended;
  expect(linesOf(stdout)).toEqual([{ file: 'a.json', ...stowSync(INSTANCES['a.json'], { height: 2 }) }]);
});

test('bad files do not stop the rest, and set the exit status', async () => {
  const { status, stdout } = await command(['batch', 'bad.csv', 'missing.csv', 'a.json', '-j', '1']).ended;
  expect(linesOf(stdout)).toMatchObject([
    { file: 'a.json', status: 'optimal' },
    { file: 'bad.csv', error: { code: 'INVALID_INPUT', message: expect.stringContaining('line 3') } },
    { file: 'missing.csv', error: { code: 'INVALID_INPUT' } },
  ]);
  expect(status).toBe(2);
});

test('a solver that fails gives status 1', async () => {
  const { status, stdout } = await command(['batch', 'a.json', 'bad.csv', '--memory-limit', '1']).ended;
  expect(linesOf(stdout).map(({ error }) => error.code)).toEqual(['SOLVER_FAILED', 'INVALID_INPUT']);
  expect(status).toBe(1);
});

test('every file gets an answer, however short the time limit', async () => {
  const args = ['batch', 'slow.json', 'slow.json', '-j', '1', '--method', 'cl', '--time-limit', '0'];
  const lines = linesOf((await command(args).ended).stdout);
  expect(lines.map((line) => verify(INSTANCES['slow.json'], line).valid)).toEqual([true, true]);
});

test('a bad option is told once', async () => {
  const ended = await command(['batch', 'a.json', 'b.json', '--height', '2', '--method', 'cl']).ended;
  expect(ended).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('method') });
});

test('Ctrl-C prints the best answer for the running file, and starts no other', async () => {
  const { child, ended } = command(['batch', 'slow.json', 'a.json', '-j', '1', '--method', 'cl'], {
    detached: true,
  });
  await until(() => solversOf(child.pid).length);
  process.kill(-child.pid!, 'SIGINT');
  const { status, stdout } = await ended;
  expect(linesOf(stdout)).toMatchObject([{ file: 'slow.json', status: 'feasible' }]);
  expect(status).toBe(130);
});

test('--rna gives one line for a file, with each of its structures', async () => {
  const running = command(['batch', '--rna', '-']);
  running.child.stdin!.end('>knot\n(([[..))]]\n>hairpin\n((..))\n');
  const [line] = linesOf((await running.ended).stdout);
  expect(line).toMatchObject({
    status: 'optimal',
    structures: [
      { name: 'knot', levelSizes: [2, 2] },
      { name: 'hairpin', dotBracket: '((..))' },
    ],
  });
});

test('--fractional picks that problem, and two problems at once are refused', async () => {
  const [line] = linesOf((await command(['batch', '--fractional', 'a.json']).ended).stdout);
  expect(line).toMatchObject({ status: 'optimal', sets: expect.any(Array) });
  const { status, stderr } = await command(['batch', '--fractional', '--rna', 'a.json']).ended;
  expect([status, stderr]).toEqual([2, 'error: give only one of --fractional and --rna\n']);
});
