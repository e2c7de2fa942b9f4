import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROUTE, run, scratchFolder } from './support';

describe('files as people type them', () => {
  test.each([
    ['color depot.csv', { colorCount: 3 }],
    ['color depot-excel.csv', { colorCount: 3 }],
    ['color depot.xlsx', { colorCount: 3 }],
    ['color depot.csv --touching cross', { colorCount: 4 }],
    ['stow depot.csv --height 2', { stackCount: 3 }],
    ['stow depot.csv --height 1', { stackCount: 6 }],
    ['color k6-edges.txt', { colorCount: 3 }],
    ['color k6-edges.txt --method cg --seed 7 --time-limit 100', { colorCount: 3 }],
    [`stow voyage.csv --height 4 ${ROUTE}`, { stackCount: 6 }],
    ['color ambiguous-dates.csv --date-order dmy', { colorCount: 2 }],
  ])('%s', async (command, answer) => {
    const { status, stdout } = await run([...command.split(' '), '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ ...answer, status: 'optimal' });
  });

  test.each([
    ['stow voyage.csv --height 4', /voyage.csv, line 2: .*--route/],
    ['color ambiguous-dates.csv', /--date-order/],
  ])('%s is refused', async (command, message) => {
    expect(await run(command.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test.each(['depot.csv', 'depot-excel.csv'])('%s keeps its names', async (file) => {
    const { stdout, stderr } = await run(['color', file]);
    expect(stdout).toMatch(/^vehicle.arrival ?.departure.color\n(.*[,;][012]\n){7}$/i);
    expect(stdout).toContain('Schlepper Süd');
    expect(stderr).toContain('3 colors for 7 intervals: optimal');
  });

  test("the machine's time zone plays no part", async () => {
    // In New York 02:30 does not exist on this day, and would become 03:30, after the first departure.
    const input = 'start,end\n2026-03-08 01:00,2026-03-08 03:15\n2026-03-08 02:30,2026-03-08 05:00';
    const { stdout } = await run(['color', '-', '--json'], { input, env: { TZ: 'America/New_York' } });
    expect(JSON.parse(stdout).colorCount).toBe(2);
  });
});

test('color gives the units of a row one color, and skips a row of none', async () => {
  const { stdout, stderr } = await run(['color', '-'], { input: 'start,end,count\n1,3,5\n2,4,0\n' });
  expect(stdout).toBe('start,end,count,color\n1,3,5,0\n');
  expect(stderr).toMatch(/count is 0[^]*share its color/);
});

test('fractional gives a five-cycle 2.5 colors', async () => {
  const { stdout, stderr } = await run(['fractional', '-'], { input: '1 4\n3 6\n5 8\n7 10\n9 2' });
  expect(stdout).toMatch(/^u,v,color,weight\n1,4,/);
  expect(stderr).toMatch(/^2.5 colors .* optimal/m);
});

describe('stow', () => {
  const voyage = (stacks: number): string => `N: 3\nR: 4\nC: ${stacks}\n0 9 6\n0 0 4\n0 0 0`;

  test('places every unit', async () => {
    const { stdout } = await run(['stow', 'voyage.csv', '--height=4', ROUTE]);
    const [header, ...rows] = stdout.trim().split('\n');
    expect(header).toBe('POL,POD,Qty,stack');
    expect(rows.reduce((sum, row) => sum + Number(row.split(',')[2]), 0)).toBe(45);
  });

  test('takes the height from a voyage file, and says whether it fits', async () => {
    expect((await run(['stow', '-'], { input: voyage(4) })).stderr).toMatch(
      /^4 stacks of height 4[^]*voyage fits/m,
    );
    expect(await run(['stow', '-'], { input: voyage(3) })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('does not fit'),
    });
  });

  test('leaves the fit undecided when the bounds do', async () => {
    // Ageev's graph needs 5 stacks, and no certificate shows more than 4.
    const { stdout: input } = await run(['generate', 'ageev']);
    const { stderr } = await run(['stow', '-', '--height=220', '--stacks=4', '--time-limit=0'], { input });
    expect(stderr).toMatch(/not proved optimal[^]*undecided/);
  });
});

describe('--svg', () => {
  async function picture(...args: string[]): Promise<string> {
    const path = join(scratchFolder(), 'picture.svg');
    expect((await run([...args, '--svg', path])).status).toBe(0);
    return readFileSync(path, 'utf8');
  }

  test("draws a timeline or chords, with the file's names", async () => {
    const timeline = await picture('color', 'depot.csv');
    const chords = await picture('color', 'depot.csv', '--picture=chords');
    expect(timeline).toContain('Schlepper Süd');
    expect(chords).toContain('Schlepper Süd');
    expect(chords).not.toBe(timeline);
  });

  test('draws a voyage with its ports, and a fractional coloring', async () => {
    expect(await picture('stow', 'voyage.csv', '--height=4', ROUTE)).toContain('Rotterdam');
    expect(await picture('fractional', 'k6-edges.txt')).toContain('</svg>');
  });
});
