import { ageev, kostochka, random } from 'circle-coloring/instances';
import { describe, expect, test } from 'vitest';
import { ROUTE, run } from './support';

describe('verify', () => {
  const solved = async (...args: string[]): Promise<string> => (await run([...args, '--json'])).stdout;

  test.each([
    ['color', 'depot.csv', '--touching=cross'],
    ['fractional', 'k6-edges.txt'],
    ['stow', 'voyage.csv', '--height=4', ROUTE],
  ])('accepts what %s prints', async (command, file, ...flags) => {
    const outcome = await run(['verify', file, '-', ...flags], {
      input: await solved(command, file, ...flags),
    });
    expect(outcome).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Valid.*optimal/) });
  });

  test('rejects a wrong coloring and a forged certificate', async () => {
    const result = JSON.parse(await solved('color', 'depot.csv'));
    const certificate = { weights: result.colors.map(() => 1), maxWeight: 1 };
    for (const change of [{ colors: result.colors.toSorted() }, { certificate }]) {
      const outcome = await run(['verify', 'depot.csv', '-'], {
        input: JSON.stringify({ ...result, ...change }),
      });
      expect(outcome).toMatchObject({ status: 1, stdout: expect.stringMatching(/^Invalid:\n {2}\S/) });
    }
  });

  test('says when the bound rests on search', async () => {
    const result = JSON.parse(await solved('color', 'depot.csv'));
    const certificate = { weights: [1, 0, 0, 0, 0, 0, 0], maxWeight: 1 };
    const input = JSON.stringify({ ...result, certificate, proof: 'search' });
    expect(await run(['verify', 'depot.csv', '-'], { input })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('rests on exhaustive search, which verify cannot check'),
    });
  });

  test('a result that is not JSON is bad input', async () => {
    expect(await run(['verify', 'depot.csv', 'depot.csv'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--json'),
    });
  });
});

test.each([
  ['random 5 --seed 3', random(5, 3)],
  ['kostochka 2', kostochka(2)],
  ['ageev', ageev()],
])('generate %s', async (args, intervals) => {
  expect((await run(['generate', ...args.split(' ')])).stdout).toBe(`start,end\n${intervals.join('\n')}\n`);
});

test.each([
  ['cg', 'CG', true],
  ['CG --relax --form endpoints', 'CG', false],
  ['cl', 'CL', true],
  ['as', 'AS', true],
  ['cg-h --height 2', 'CG_H', true],
  ['isd', 'ISD', false],
  ['fcp', 'FCP', false],
])('export --model %s', async (args, name, hasIntegers) => {
  const { stdout } = await run(['export', 'k6-edges.txt', '--model', ...args.split(' ')]);
  expect(stdout).toMatch(new RegExp(`^(?:[*].*\n)*NAME +${name}\n[^]*ENDATA\n$`));
  expect(stdout.includes('INTORG')).toBe(hasIntegers);
});
