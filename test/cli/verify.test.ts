import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES, ROUTE, run, scratchFolder } from './support';

const printed = async (...args: string[]): Promise<string> => (await run(args)).stdout;
const verify = (file: string, input: string, ...flags: string[]) =>
  run(['verify', file, '-', ...flags], { input });

function scratchFile(name: string, content: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const DEPOT = readFileSync(join(FIXTURES, 'depot.csv'), 'utf8').trim().split(/\r?\n/);
const planned = (stacks: (string | number)[], header = 'Track'): string[] =>
  DEPOT.map((line, i) => `${line},${[header, ...stacks][i]}`);
const GOOD = [1, 2, 1, 3, 2, 1, 1];
const BLOCKED = GOOD.with(6, 3);
const BLOCK =
  'track 3: Tram 107 (line 8) blocks Schlepper Süd (line 5) at 2026-03-14 06:10, ' +
  'as it came later, at 2026-03-14 05:00, and stays until 2026-03-14 09:00';

describe('a plan made by hand', () => {
  test.each([
    ['rows', (stacks) => planned(stacks).join('\n')],
    [
      'rows in another order',
      (stacks) => [planned(stacks)[0], ...planned(stacks).slice(1).reverse()].join('\n'),
    ],
    ['names and tracks alone', (stacks) => planned(stacks).join('\n').replace(/,.*,/g, ';')],
    [
      'dates written anew',
      (stacks) =>
        planned(stacks, 'Gleis')
          .join('\n')
          .replace(/2026-03-(..)/g, '$1.03.2026'),
    ],
    ['names and tracks with tabs', (stacks) => planned(stacks).join('\n').replace(/,.*,/g, '\t')],
    ['rows with no header', (stacks) => planned(stacks).slice(1).join('\n')],
    ['JSON colors', (colors) => JSON.stringify({ colors })],
    [
      'JSON stacks',
      (colors) =>
        JSON.stringify({
          stacks: [0, 1, 2, 3].map((c) => [...colors.keys()].filter((i) => colors[i] === c)),
        }),
    ],
  ])('as %s', async (_, write) => {
    expect(await verify('depot.csv', write(GOOD))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Valid: the plan uses 3 tracks/),
    });
    expect(await verify('depot.csv', write(BLOCKED))).toMatchObject({
      status: 1,
      stdout: `Invalid:\n  ${BLOCK}\nThe plan uses 3 tracks.\n`,
    });
  });

  test('may be a column of the file itself, where a color beside a track is the paint', async () => {
    const input = planned(BLOCKED)
      .map((line, i) => `${line},${i ? 'red' : 'color'}`)
      .join('\n');
    const { stdout } = await run(['verify', '-', '--json'], { input });
    expect(JSON.parse(stdout)).toEqual({
      valid: false,
      problems: [BLOCK],
      boundChecked: false,
      stackCount: 3,
    });
    expect((await run(['verify', '-', '--stack-column=color'], { input })).stdout).toContain('uses 1 track.');
  });

  test.each([
    [planned(GOOD).slice(0, -1), [], 'Tram 107 (line 8) is missing from the plan'],
    [[...planned(GOOD), planned(GOOD)[7]], [], 'Tram 107 (line 8) has 1 unit, but the plan has 2'],
    [planned(GOOD).map((line) => line.replace('09:00', '09:30')), [], 'line 8 is no row of the input'],
    [planned(GOOD.with(6, '#N/A' as never)), [], 'Tram 107 (line 8) is in no stack'],
    [planned(GOOD), ['--height=2'], 'Tram 106 (line 7) arrives at 2026-03-13 23:55 and brings it to 3 units'],
    [planned(GOOD), ['--stacks=2'], 'the plan uses 3 stacks, but there are only 2'],
  ])('fault %# is named', async (lines, flags, problem) => {
    expect(await verify('depot.csv', lines.join('\n'), ...flags)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(problem),
    });
  });

  test('is held to the lengths of the tracks', async () => {
    const input = 'tram,in,out,length,track\nA,1,9,30,North\nB,2,8,30,north\nC,3,7,30,\nD,4,6,30,West\n';
    const tracks = scratchFile('tracks.csv', 'name,length\nNorth,59.5\n');
    const { stdout } = await run(['verify', '-', '--stacks', tracks, '--json'], { input });
    expect(JSON.parse(stdout).problems).toEqual([
      'stack North: B (line 3) arrives at 2 and brings it to 60, over its capacity of 59.5',
      'stack West is none of the 1 that are given',
    ]);
  });
});

test.each([
  [['color', 'k6-edges.txt'], []],
  [
    ['stow', 'voyage.csv', '--positions', '--sort=stack'],
    ['--height=4', ROUTE],
  ],
  [['stow', 'trams.csv'], ['--capacity=90']],
  [['fit', 'trams.csv', '--sort=stack'], ['--stacks=tracks.csv']],
  [
    ['fit', 'depot.csv'],
    ['--stacks=2', '--height=2', '--number-from=1'],
  ],
])('it takes back what %j writes, as a workbook and as JSON', async (args, flags) => {
  const workbook = join(scratchFolder(), 'plan.xlsx');
  await run([...args, ...flags, '-o', workbook]);
  expect(await run(['verify', args[1], workbook, ...flags])).toMatchObject({ status: 0 });
  const result = await printed(...args.slice(0, 2), ...flags, '--json');
  expect(await verify(args[1], result, ...flags)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Valid.*\n$/),
  });
});

test('it checks restows as a result, as pieces and as moves', async () => {
  const file = scratchFile('trips.csv', 'start,end\n0,2\n1,3\n');
  const flags = ['--stacks=1', '--height=2'];
  const [result, moves] = await Promise.all([
    printed('restow', file, ...flags, '--json'),
    printed('restow', file, ...flags),
  ]);
  const pieces = JSON.stringify({ stacks: JSON.parse(result).stacks });
  expect((await verify(file, result, ...flags)).stdout).toMatch(/^Valid: 1 restow\./);
  for (const plan of [pieces, moves]) {
    expect(JSON.parse((await verify(file, plan, ...flags, '--json')).stdout)).toEqual({
      valid: true,
      problems: [],
      boundChecked: false,
      stackCount: 1,
    });
    expect(await verify(file, plan, '--stacks=1', '--height=1')).toMatchObject({ status: 1 });
  }
});

test('--strict needs a checked bound, which a refutation gives', async () => {
  const file = scratchFile('ageev.csv', await printed('generate', 'ageev'));
  const result = await printed('color', file, '--refutation', '--json');
  const [dimacs, lrat] = [`${file}.cnf`, `${file}.lrat`];
  expect(await verify(file, result, '--strict', '--dimacs', dimacs, '--lrat', lrat)).toMatchObject({
    status: 0,
    stdout: 'Valid: 5 colors. The refutation proves a lower bound of 5, so this is optimal.\n',
  });
  expect(readFileSync(dimacs, 'utf8')).toMatch(/^p cnf \d+ \d+\n/);
  expect(readFileSync(lrat, 'utf8')).toMatch(/\n\d+ 0 [\d ]+ 0\n$/);

  const bare = JSON.stringify({ ...JSON.parse(result), refutation: undefined, note: 'mine' });
  const stdout = expect.stringMatching(/The bound was not checked.*\nNot checked: "note"/);
  expect(await verify(file, bare)).toMatchObject({ status: 0, stdout });
  expect(await verify(file, bare, '--strict')).toMatchObject({ status: 1, stdout });
  expect(await verify(file, bare, '--lrat', lrat)).toMatchObject({ status: 2 });
});

test('it checks what rna prints', async () => {
  const file = scratchFile('knot.dbn', '((..[[..))..]]\n');
  const result = await printed('rna', file, '--json');
  expect(await verify(file, result)).toMatchObject({ status: 0 });
  for (const [from, to, problem] of [
    ['[[..))..]]', '((..))..))', 'cross'],
    ['..]]', '.].]', 'position 12'],
    ['"levelSizes":[2,2]', '"levelSizes":[3,1]', 'has 2 pairs'],
  ]) {
    expect(await verify(file, result.replace(from, to))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(problem),
    });
  }
});
