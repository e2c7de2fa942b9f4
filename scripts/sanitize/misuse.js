// Misuses the addon at the given path, or else the package's. Each call must throw or return, and never crash. The tests run
// this on the ordinary build, and sanitize.js on an instrumented one.
const assert = require('node:assert/strict');
const { Highs, Cadical } = process.argv[2]
  ? require(process.argv[2])
  : require('../../dist/solvers/addon').addon();
const { detached, malformed, smallModel, pigeonholes } = require('./inputs');

const never = () => false;
const ignore = () => {};

const { offsets, indexes, values, costs, rowLower, rowUpper, columnLower, columnUpper } = smallModel();
const matrix = { offsets, indexes, values };

/** `calls` has good arguments for each method, on a solver that holds a problem. */
const SUBJECTS = {
  HiGHS: {
    create() {
      const highs = new Highs();
      highs.setOption('presolve', 'off');
      highs.passModel(smallModel());
      return highs;
    },
    solve: (highs, callback) => highs.run(callback, callback),
    calls: {
      setOption: ['time_limit', '10'],
      passModel: [smallModel()],
      addRows: [{ ...matrix, rowLower, rowUpper }],
      addColumns: [{ ...matrix, costs, columnLower, columnUpper }],
      deleteColumns: [Uint8Array.of(0, 1, 0)],
      deleteRows: [Uint8Array.of(0, 1, 0)],
      setCosts: [costs],
      setRowBounds: [{ rowLower, rowUpper }],
      setColumnBounds: [{ columnLower, columnUpper }],
      setStart: [Float64Array.of(1, 1, 1)],
      run: [never, ignore],
    },
  },
  CaDiCaL: {
    create() {
      const sat = new Cadical();
      sat.traceProof();
      sat.addClauses(30, pigeonholes(5));
      return sat;
    },
    solve: (sat, callback) => sat.solve(10_000, callback),
    calls: { addClauses: [30, Int32Array.of(1, -2, 0)], solve: [100, never] },
  },
};

function* malformedArguments(good) {
  for (const [at, argument] of good.entries()) {
    for (const bad of malformed(argument)) yield good.with(at, bad);
  }
}

function passMalformedArguments({ create, solve, calls }) {
  const counts = { refused: 0, accepted: 0 };
  for (const [method, good] of Object.entries(calls)) {
    create()[method](...good);
    for (const args of malformedArguments(good)) {
      const solver = create();
      try {
        solver[method](...args);
        counts.accepted++;
      } catch (error) {
        assert(error instanceof Error);
        counts.refused++;
      }
      // Whatever got through must be safe to solve.
      solve(solver, never);
      solver.dispose();
    }
    assert.throws(() => create()[method]());
    for (const stranger of [{}, ...Object.values(SUBJECTS).map((other) => other.create())]) {
      if (!(method in stranger)) assert.throws(() => create()[method].apply(stranger, good));
    }
  }
  return counts;
}

function reenter({ create, solve, calls }) {
  for (const [method, good] of [...Object.entries(calls), ['dispose', []]]) {
    const solver = create();
    assert.throws(() => solve(solver, () => solver[method](...good)), /busy/);
    solve(solver, never);
  }
}

function useAfterDispose({ create, calls }) {
  const solver = create();
  solver.dispose();
  solver.dispose();
  for (const [method, good] of Object.entries(calls))
    assert.throws(() => solver[method](...good), /disposed/);
}

function meddleFromGetters() {
  const highs = new Highs();
  const withGetter = (model, meddle) =>
    Object.defineProperty(model, 'maximize', { get: () => void meddle(model) });
  assert.throws(() => highs.passModel(withGetter(smallModel(), () => highs.dispose())), /busy/);
  highs.passModel(withGetter(smallModel(), (model) => detached(model.indexes.fill(2 ** 30))));
  assert.equal(Math.round(highs.run(never, ignore).objective), 2);
}

for (const [name, subject] of Object.entries(SUBJECTS)) {
  const { refused, accepted } = passMalformedArguments(subject);
  reenter(subject);
  useAfterDispose(subject);
  console.log(`${name}: ${refused} odd calls refused, ${accepted} accepted and solved`);
}
meddleFromGetters();
assert.throws(() => SUBJECTS.CaDiCaL.create().traceProof(), /first call/);
assert.throws(() => new Highs().readModel(__filename), /refused/);
