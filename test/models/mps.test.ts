// Every exported model, solved by the real programs.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { random } from 'circle-coloring/instances';
import * as models from 'circle-coloring/models';
import { describe, expect, test } from 'vitest';
import { Highs } from '../../dist/solvers/highs.js';
import { isStack } from '../support/exhaustive';
import { FIVE_CYCLE } from '../support/inputs';
import { scratchFolder } from '../support/processes';

const { buildAS, buildCG, buildCGH, buildCL, buildFCP, buildISD, solveModel, toMps } = models;
const FORMS = ['endpoints', 'cliques', 'flow'];
const NESTED = [...FIVE_CYCLE, [0, 11], [12, 13], [-3, 20], [-2, 15], [14, 16], [-1, 21]];

const isInstalled = (program) => process.env.CI || !spawnSync(program, ['--version'], { input: '' }).error;

function saved(text) {
  const file = path.join(scratchFolder(), 'model.mps');
  writeFileSync(file, text);
  return file;
}

/** Each gives the optimal value of an MPS file. */
const READERS = {
  highs(file) {
    const highs = new Highs(buildFCP([]));
    highs.native.readModel(file);
    const { objective, status } = highs.solve();
    expect(status).toBe('optimal');
    return objective;
  },
  glpsol(file) {
    execFileSync('glpsol', [file, '-o', `${file}.out`]);
    const report = readFileSync(`${file}.out`, 'utf8');
    expect(report).toMatch(/Status: +(INTEGER )?OPTIMAL/);
    return Number(/cost = (\S+)/.exec(report)[1]);
  },
  cbc: (file) => cbc(file).value,
};

function cbc(file) {
  expect(execFileSync('cbc', [file, 'solve', 'solution', `${file}.out`], { encoding: 'utf8' })).toMatch(
    / 0 errors/,
  );
  const [head, ...lines] = readFileSync(`${file}.out`, 'utf8').trim().split('\n');
  const columns = lines.map((line) => line.trim().split(/\s+/));
  const ones = columns.filter(([, , value]) => value > 0.5).map(([, name]) => name);
  return { value: Number(/^Optimal - objective value (\S+)/.exec(head)[1]), ones };
}

function everyModel(intervals, names) {
  const weights = intervals.map((_, i) => [1.5, -2, 3, 1 / 3, 5, 1e-3][i % 6]);
  return [
    ...[false, true].flatMap((relax) => [
      ...FORMS.map((form) => buildCG(intervals, { form, relax, names })),
      ...FORMS.map((form) => buildCGH(intervals, { form, relax, names, height: 3 })),
      buildCL(intervals, { relax, names }),
      buildAS(intervals, { relax, names }),
    ]),
    buildISD(intervals, weights, { names }),
    buildFCP(intervals, { names }),
  ];
}

function withOddBounds(names) {
  const model = buildCG(NESTED, { relax: true, names });
  model.columnLower[0] = 0.75;
  model.columnLower[1] = -Infinity;
  model.columnUpper[1] = 0.25;
  model.rowUpper[2] = 3;
  return model;
}

describe.each(Object.keys(READERS))('%s', (reader) => {
  const cases = [false, true].flatMap((names) => [
    { names, input: 'nested intervals', all: () => [...everyModel(NESTED, names), withOddBounds(names)] },
    { names, input: 'one interval', all: () => everyModel([[0, 1]], names) },
  ]);
  test.runIf(reader === 'highs' || isInstalled(reader)).each(cases)(
    'solves each model of $input, names $names',
    ({ all }) => {
      for (const model of all()) {
        const value = READERS[reader](saved(toMps(model)));
        expect(model.maximize ? -value : value, model.name).toBeCloseTo(solveModel(model).objective, 5);
      }
    },
  );

  test.runIf(reader === 'highs' || isInstalled(reader))('reads names of any length', () => {
    const model = withOddBounds(false);
    for (let length = 1; length < 30; length++) {
      const columnNames = Array.from(model.costs, (_, i) => `${'v'.repeat(length)}${i}`);
      expect(READERS[reader](saved(toMps({ ...model, columnNames })))).toBeCloseTo(
        solveModel(model).objective,
        5,
      );
    }
  });
});

test('objsense keeps the sign of a maximum', () => {
  expect(READERS.highs(saved(toMps(buildFCP(FIVE_CYCLE), { objsense: true })))).toBeCloseTo(2.5, 6);
});

describe.runIf(isInstalled('cbc'))("a solution is read back from its names, in the caller's order", () => {
  const intervals = random(12, 3).reverse();
  const chosen = (model) =>
    cbc(saved(toMps(model)))
      .ones.filter((name) => name.startsWith('x_'))
      .map((name) => name.split('_').slice(1).map(Number));
  const contains = (outer, inner) => outer[0] <= inner[0] && inner[1] <= outer[1];

  test('x_i_j of CG: j lies on i', () => {
    const arcs = chosen(buildCG(intervals, { names: true }));
    expect(arcs.map(([, j]) => j).sort((a, b) => a - b)).toEqual(intervals.map((_, j) => j + 1));
    for (const [i, j] of arcs) expect(i === 0 || contains(intervals[i - 1], intervals[j - 1])).toBe(true);
  });

  test('x_i_h_j of CG_H: unit j lies on unit i, which is at level h', () => {
    const items = [
      { start: 2, end: 3 },
      { start: 0, end: 5, count: 2 },
    ];
    expect(chosen(buildCGH(items, { height: 3, names: true })).sort()).toEqual([
      [0, 0, 2],
      [2, 1, 3],
      [3, 2, 1],
    ]);
  });

  test.each([
    ['x_i_c of CL', buildCL, (pair) => pair],
    ['x_i_j of AS', buildAS, ([i, j]) => [j, i]],
  ])('%s', (_, build, intervalAndColor) => {
    const colors = [];
    for (const [i, color] of chosen(build(intervals, { names: true })).map(intervalAndColor))
      colors[i - 1] = color;
    expect(Object.keys(colors)).toHaveLength(intervals.length);
    for (const color of colors) expect(isStack(intervals.filter((_, i) => colors[i] === color))).toBe(true);
  });
});

test("ISD's l_j is the weight of j and of the heaviest set inside it", () => {
  const model = buildISD(
    [
      [1, 2],
      [0, 3],
    ],
    [5, 2],
    { names: true },
  );
  const { values } = solveModel(model);
  expect(['l_1', 'l_2'].map((name) => values[model.columnNames.indexOf(name)])).toEqual([5, 7]);
  expect(model.columnNames.slice(2)).toEqual([0, 2].flatMap((i) => [1, 2, 3, 4].map((p) => `y_${i}_${p}`)));
});

test.each([
  [{ columnNames: ['a', 'a'] }, 'different names'],
  [{ columnNames: ['a', 'b c'] }, 'index 1'],
  [{ rowLower: Float64Array.of(2, 0) }, 'row 0'],
])('what a reader would misread is refused: %o', (change, message) => {
  expect(() => toMps({ ...buildCG([[0, 1]], { form: 'cliques' }), ...change })).toThrow(message);
});
