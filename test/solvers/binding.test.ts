import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ageev, random } from 'circle-coloring/instances';
import { buildCG, buildCL } from 'circle-coloring/models';
import { describe, expect, test } from 'vitest';
import { colorBySat } from '../../dist/problems/coloring/sat.js';
import { toDiagram } from '../../dist/core/intervals/rank.js';
import { readIntervals } from '../../dist/core/intervals/validate.js';
import { addon } from '../../dist/solvers/addon.js';
import { solveFormula } from '../../dist/solvers/cadical.js';
import { Highs, INTERIOR_POINT, solveOnce } from '../../dist/solvers/highs.js';
import { stopAt } from '../../dist/solvers/stopper.js';

const numbers = (...values) => Float64Array.from(values);
const integers = (...values) => Int32Array.from(values);
const ALWAYS = { shouldStop: () => true, remainingMs: () => Infinity };

/** Minimize x + y with x + 2y >= 2 and 2x + y >= 2. */
const small = (changes) => ({
  maximize: false,
  costs: numbers(1, 1),
  columnLower: numbers(0, 0),
  columnUpper: numbers(Infinity, Infinity),
  integer: new Uint8Array(2),
  rowLower: numbers(2, 2),
  rowUpper: numbers(Infinity, Infinity),
  offsets: integers(0, 2, 4),
  indexes: integers(0, 1, 0, 1),
  values: numbers(1, 2, 2, 1),
  ...changes,
});
const close = (...values) => values.map((value) => expect.closeTo(value, 6));

describe('HiGHS', () => {
  test.each([{}, INTERIOR_POINT])('solves an LP with its duals, given %j', (options) => {
    const { objective, values, duals } = solveOnce(small(), { options });
    expect([objective, ...values, ...duals]).toEqual(close(4 / 3, 2 / 3, 2 / 3, 1 / 3, 1 / 3));
  });

  test('keeps a MIP whole even when asked for interior point, and closes its gap', () => {
    const model = small({ integer: Uint8Array.of(1, 1) });
    const { status, objective, bound } = solveOnce(model, { options: INTERIOR_POINT });
    expect([status, objective, bound]).toEqual(['optimal', ...close(2, 2)]);
  });

  test('tells infeasible and empty models apart', () => {
    expect(solveOnce(small({ columnUpper: numbers(0, 0) }))).toMatchObject({
      status: 'infeasible',
      feasible: false,
    });
    const none = {
      costs: numbers(),
      columnLower: numbers(),
      columnUpper: numbers(),
      integer: new Uint8Array(),
    };
    const noRows = {
      rowLower: numbers(),
      rowUpper: numbers(),
      offsets: integers(0),
      indexes: integers(),
      values: numbers(),
    };
    expect(solveOnce(small({ ...none, ...noRows }))).toMatchObject({ status: 'optimal', objective: 0 });
    const oneRow = (lower, upper) =>
      small({
        ...none,
        ...noRows,
        offsets: integers(0, 0),
        rowLower: numbers(lower),
        rowUpper: numbers(upper),
      });
    expect(solveOnce(oneRow(-1, 0))).toMatchObject({ status: 'optimal', feasible: true });
    expect(solveOnce(oneRow(1, 2))).toMatchObject({ status: 'infeasible', feasible: false });
    expect(solveOnce(oneRow(-2, -1))).toMatchObject({ status: 'infeasible', feasible: false });
  });

  test('solves again from its basis after changes', () => {
    const highs = new Highs(small(), { presolve: 'off' });
    expect(highs.solve().iterations).toBeGreaterThan(0);
    expect(highs.solve().iterations).toBe(0);
    highs.native.addRows({
      rowLower: numbers(1),
      rowUpper: numbers(9),
      offsets: integers(0, 1),
      indexes: integers(0),
      values: numbers(1),
    });
    expect(highs.solve().objective).toBeCloseTo(1.5);
    highs.native.addColumns({
      ...{ costs: numbers(1), columnLower: numbers(0), columnUpper: numbers(9) },
      ...{ offsets: integers(0, 3), indexes: integers(0, 1, 2), values: numbers(2, 2, 1) },
    });
    expect(highs.solve().objective).toBeCloseTo(1);
    highs.native.deleteColumns(Uint8Array.of(0, 0, 1));
    expect(highs.solve().objective).toBeCloseTo(1.5);
    highs.native.deleteRows(Uint8Array.of(0, 0, 1));
    expect(highs.solve().objective).toBeCloseTo(4 / 3);
    highs.native.setCosts(numbers(1, 5));
    expect([...highs.solve().values]).toEqual(close(2, 0));
  });

  test('keeps a start when it is stopped, and claims no bound that it has not reached', () => {
    const model = buildCL(random(25, 1));
    const best = solveOnce(model);
    const stopped = solveOnce(model, { start: best.values, stopper: ALWAYS, options: { presolve: 'off' } });
    expect(stopped).toMatchObject({
      status: 'stopped',
      feasible: true,
      objective: expect.closeTo(best.objective),
    });
    expect(stopped.bound).toBeLessThan(best.objective - 1);
  });

  test('forgets an interrupt and a spent time limit, and takes a past deadline as a limit', () => {
    const highs = new Highs(buildCG(random(200, 1), { relax: true }), INTERIOR_POINT);
    expect(highs.solve(ALWAYS).status).toBe('stopped');
    expect(highs.solve({ ...stopAt(0), shouldStop: () => false }).status).toBe('stopped');
    expect(highs.solve().status).toBe('optimal');
  });

  test.each([
    [{ costs: [1, 1] }, /costs must be a Float64Array/],
    [{ costs: numbers(1, NaN) }, /costs\[1\]/],
    [{ values: numbers(1, 2, NaN, 1) }, /values\[2\]/],
    [{ values: numbers(1, 2, Infinity, 1) }, /values\[2\]/],
    [{ values: numbers(1) }, /values has length 1, not 4/],
    [{ indexes: integers(0, 1, 0, 2) }, /indexes\[3\]/],
    [{ indexes: integers(0, -1, 0, 1) }, /indexes\[1\]/],
    [{ indexes: integers(0, 0, 0, 1) }, /indexes\[1\] is a repeat/],
    [{ offsets: integers(0, 5, 4) }, /offsets/],
    [{ offsets: integers(1, 2, 4) }, /offsets/],
    [{ offsets: integers(0, 4) }, /offsets has length 2, not 3/],
    [{ rowUpper: numbers(1) }, /rowUpper/],
    [{ columnLower: numbers(Infinity, 0) }, /columnLower\[0\]/],
    [{ integer: Uint8Array.of(0, 2) }, /integer\[1\]/],
  ])('refuses %o', (changes, message) => {
    expect(() => solveOnce(small(changes))).toThrow(message);
  });

  test('refuses bad options, and use after or during disposal', () => {
    expect(() => new Highs(small(), { nonsense: 1 })).toThrow(/nonsense/);
    const highs = new Highs(small({ integer: Uint8Array.of(1, 1) }));
    expect(() => highs.solve(undefined, () => highs.dispose())).toThrow(/busy/);
    highs.dispose();
    expect(() => highs.solve()).toThrow(/disposed/);
  });
});

describe('CaDiCaL', () => {
  test('finds an assignment, or that there is none', () => {
    const { status, values } = solveFormula({ variableCount: 2, literals: integers(1, 2, 0, -1, 0) });
    expect([status, ...values]).toEqual(['satisfiable', 0, 1]);
    expect(solveFormula({ variableCount: 1, literals: integers(1, 0, -1, 0) }).status).toBe('unsatisfiable');
  });

  test('stops at its budget of conflicts, or when told', () => {
    const diagram = toDiagram(readIntervals(ageev()));
    expect(colorBySat(diagram, 4, 10).status).toBe('stopped');
    expect(colorBySat(diagram, 4, Infinity, ALWAYS).status).toBe('stopped');
    expect(colorBySat(diagram, 4, Infinity).status).toBe('unsatisfiable');
  });

  test.each([
    [2, integers(1, 3, 0), /literals\[1\]/],
    [2, integers(-(2 ** 31), 0), /literals\[0\]/],
    [2, integers(1, 2), /end with 0/],
    [2, [1, 0], /Int32Array/],
    [2 ** 31, integers(), /variableCount/],
  ])('refuses %i variables with %o', (count, literals, message) => {
    expect(() => new (addon().Cadical)().addClauses(count, literals)).toThrow(message);
  });
});

test('the back end under test is the one that was asked for', () => {
  expect(addon().backend).toBe(process.env.CIRCLE_COLORING_BACKEND || 'native');
});

test('no argument crashes the binding', () => {
  const output = execFileSync(process.execPath, ['scripts/sanitize/misuse.js'], { encoding: 'utf8' });
  expect(output).toMatch(/^HiGHS: \d+ odd calls refused.*\nCaDiCaL: \d+ odd calls refused.*\n$/);
});

test('a solver still works after the event loop has emptied', () => {
  const script = `const { solveFormula } = require('./dist/solvers/cadical');
    const solve = () => console.log(solveFormula({ variableCount: 1, literals: Int32Array.of(1, 0) }).status);
    solve(); process.once('beforeExit', solve);`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe(
    'satisfiable\n'.repeat(2),
  );
});

test('neither solver prints', () => {
  const script = `const { colorSync } = require('circle-coloring'), { ageev, random } = require('circle-coloring/instances');
    colorSync(ageev()); colorSync(random(20, 1), { method: 'cg' }); process.stdout.write('quiet');`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe('quiet');
});

test('a worker can be terminated in the middle of a solve', async () => {
  const script = `const { parentPort } = require('node:worker_threads');
    const { buildCG } = require('circle-coloring/models'), { random } = require('circle-coloring/instances');
    const stopper = { shouldStop: () => parentPort.postMessage('solving'), remainingMs: () => Infinity };
    require('./dist/solvers/highs').solveOnce(buildCG(random(400, 1), { relax: true }), { stopper });`;
  const worker = new Worker(script, { eval: true });
  await once(worker, 'message');
  expect(await worker.terminate()).toBe(1);
});
