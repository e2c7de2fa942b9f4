import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { colorSync, verify } from 'circle-coloring';
import { exportRefutation } from 'circle-coloring/formats';
import { ageev } from 'circle-coloring/instances';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Clauses } from '../../dist/verify/formula.js';
import { checkLrat } from '../../dist/verify/lrat.js';
import { scratchFolder } from '../cli/support';
import { cross } from '../support/exhaustive';
import { disguised, FIVE_CYCLE, forAll, PROVED } from '../support/inputs';

const AGEEV = ageev();
const result = colorSync(AGEEV, { refutation: true });
const { refutation } = result;
const lines = gunzipSync(Buffer.from(refutation.lrat, 'base64')).toString().trimEnd().split('\n');

const pack = (text) => gzipSync(text, { level: 1 }).toString('base64');
const steps = (changed) => ({ lrat: pack(`${changed.join('\n')}\n`) });

function expectRefusal(intervals, claim, message) {
  const verdict = verify(intervals, claim);
  expect(verdict).toMatchObject({ valid: false, boundChecked: false });
  expect(verdict.problems.join('\n')).toMatch(message);
}

const [first] = refutation.clique;
const stranger = refutation.intervals.find((i) => i !== first && !cross(AGEEV[first], AGEEV[i]));

test.each([
  ['a dropped step', steps(lines.toSpliced(100, 1)), /line 101: its number must be/],
  ['no last step', steps(lines.slice(0, -1)), /ends before the empty clause/],
  ['a dropped hint', steps(lines.with(-1, lines.at(-1).replace(/\d+ 0$/, '0'))), /without a conflict/],
  ['the empty clause at once', steps([lines[0].replace(/ .*/, ' 0 0')]), /without a conflict/],
  ['a step that is its own hint', steps([lines[0].replace(/^(\d+) .*/, '$1 0 $1 0')]), /no earlier clause/],
  ['a RAT step', steps([lines[0].replace(/ .*/, ' 1 0 -1 0')]), /no earlier clause/],
  ['an unknown variable', steps([lines[0].replace(/ /, ' 99999 ')]), /no variable 99999/],
  ['more after its end', steps([...lines, 'x']), /more follows/],
  ['a cut text', { lrat: refutation.lrat.slice(0, 4000) }, /is not gzip/],
  ['no base64', { lrat: `?${refutation.lrat}` }, /is not base64/],
  ['no text', { lrat: pack('') }, /ends before/],
  ['an endless line', { lrat: pack('1 '.repeat(1e6)) }, /line 1: it must be/],
  ['an endless number', { lrat: pack(`${'9'.repeat(1e6)} 0 0\n`) }, /its number must be/],
  [
    '200 MB of zeros',
    { lrat: Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e6)))).toString('base64') },
    /over the limit/,
  ],
  ['a clique that is none', { clique: [first, stranger] }, /clique is none/],
  ['a clique of one interval twice', { clique: [first, first] }, /clique is none/],
  ['a shorter clique', { clique: [first] }, /does not prove/],
  ['a dropped interval', { intervals: refutation.intervals.filter((i) => i !== stranger) }, /does not prove/],
  ['a repeated interval', { intervals: [refutation.intervals[0], ...refutation.intervals] }, /different/],
  ['intervals out of order', { intervals: refutation.intervals.toReversed() }, /order of start/],
  ['more colors', { colorCount: 5 }, /does not prove/],
  ['a billion colors', { colorCount: 1e9 }, /colorCount must be/],
])('a refutation with %s is refused', (_, change, message) => {
  expectRefusal(AGEEV, { ...result, refutation: { ...refutation, ...change } }, message);
});

test('it proves no higher bound', () => {
  const spare = result.colors.findIndex((color, i) => result.colors.indexOf(color) < i);
  const six = { ...result, colors: result.colors.with(spare, 5), colorCount: 6 };
  expect(verify(AGEEV, { ...six, status: 'feasible' })).toEqual(PROVED);
  expectRefusal(AGEEV, { ...six, lowerBound: 6 }, /the refutation proves only 5/);
});

test('it proves nothing of another graph', () => {
  const copy = disguised(AGEEV, 1);
  expectRefusal(copy, { ...colorSync(copy), refutation }, /refutation/);
  // The last interval moves away, and keeps its place in the order.
  const last = refutation.intervals.at(-1);
  expectRefusal(AGEEV.with(last, [1000, 1001]), result, /refutation/);
  expectRefusal(FIVE_CYCLE, { ...colorSync(FIVE_CYCLE), refutation }, /indexes below 5/);
});

test('a formula that is too large is refused before it is built', () => {
  const size = 3000;
  const all = Array.from({ length: size }, (_, i) => i);
  const clique = all.map((i) => [i, size + i]);
  const huge = { colorCount: 1000, intervals: all, clique: [], lrat: pack('') };
  expectRefusal(clique, { ...colorSync(clique), refutation: huge }, /too many/);
});

test('any changed character or field is refused, and nothing throws', () => {
  const { lrat } = refutation;
  // The first ten bytes are gzip's header, of which some mean nothing.
  forAll([fc.integer({ min: 14, max: lrat.length - 5 })], 40, (at) => {
    const changed = `${lrat.slice(0, at)}${lrat[at] === 'A' ? 'B' : 'A'}${lrat.slice(at + 1)}`;
    expectRefusal(AGEEV, { ...result, refutation: { ...refutation, lrat: changed } }, /refutation.lrat/);
  });
  forAll([fc.constantFrom(...Object.keys(refutation)), fc.jsonValue()], 100, (field, junk) => {
    expectRefusal(AGEEV, { ...result, refutation: junk }, /refutation/);
    if (field === 'colorCount' && junk === refutation.colorCount) return;
    expectRefusal(AGEEV, { ...result, refutation: { ...refutation, [field]: junk } }, /refutation/);
  });
});

describe('on any small formula', () => {
  const VARIABLES = 3;
  const literal = fc.integer({ min: -VARIABLES, max: VARIABLES }).filter(Boolean);
  const formulas = fc.array(fc.array(literal, { minLength: 1, maxLength: 2 }), {
    minLength: 3,
    maxLength: 7,
  });
  const guess = fc.tuple(
    fc.array(literal, { maxLength: 2 }),
    fc.array(fc.noBias(fc.integer({ min: 1, max: 9 })), { maxLength: 4 }),
  );
  const holds = (clause, bits) => clause.some((l) => ((bits >> (Math.abs(l) - 1)) & 1) === Number(l > 0));

  test('every step that is accepted follows from it', () => {
    let [accepted, refuted] = [0, 0];
    forAll([formulas, fc.array(guess, { minLength: 30, maxLength: 30 })], 500, (formula, guesses) => {
      const solutions = [...Array(2 ** VARIABLES).keys()].filter((bits) =>
        formula.every((c) => holds(c, bits)),
      );
      const clauses = new Clauses(VARIABLES);
      for (const clause of formula) clauses.add(clause);
      for (const [clause, hints] of guesses) {
        const before = clauses.count;
        const fault = checkLrat(
          clauses,
          Buffer.from(`${[before + 1, ...clause, 0, ...hints, 0].join(' ')}\n`),
        );
        if (fault && clauses.count === before) continue;
        expect(solutions.every((bits) => holds(clause, bits))).toBe(true);
        accepted++;
        if (!fault) refuted++;
      }
    });
    expect([accepted > 1000, refuted > 20]).toEqual([true, true]);
  });

  test('no text refutes one that has a solution', () => {
    const pieces = fc.constantFrom(
      '0',
      '0 ',
      ' 0\n',
      '1 ',
      '-1 ',
      '2 ',
      '3 ',
      '4 ',
      '-',
      '-0 ',
      ' ',
      '\n',
      'd ',
      '\0',
    );
    forAll([fc.array(pieces, { maxLength: 12, size: 'max' })], 5000, (text) => {
      const clauses = new Clauses(2);
      for (const clause of [[1], [-1, 2]]) clauses.add(clause);
      expect(checkLrat(clauses, Buffer.from(`3 ${text.join('')}`))).toMatch(/^line \d|^it ends before/);
    });
  });
});

test('the formula says what the docs say', () => {
  const lrat = pack('');
  const claim = { refutation: { colorCount: 2, intervals: [0, 4, 1], clique: [1, 0], lrat } };
  const clauses = ['5', '2', '1 2', '3 4', '5 6', '-1 -3', '-2 -4', '-1 -5', '-2 -6'];
  expect(exportRefutation(FIVE_CYCLE, claim).dimacs).toBe(`p cnf 6 9\n${clauses.join(' 0\n')} 0\n`);
  expect(() => exportRefutation(FIVE_CYCLE, colorSync(FIVE_CYCLE))).toThrow(/has no refutation/);
});

const isAbsent = !process.env.CI && spawnSync('lrat-check').error !== undefined;

describe.skipIf(isAbsent)('lrat-check (skipped unless on the path: scripts/lrat-check.js builds it)', () => {
  function accepts({ dimacs, lrat }) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'cnf'), dimacs);
    writeFileSync(join(folder, 'lrat'), lrat);
    return /^c VERIFIED/m.test(spawnSync('lrat-check', ['cnf', 'lrat'], { cwd: folder }).stdout.toString());
  }

  test('accepts the export, also of a proof that was cut out of a larger graph', () => {
    const larger = [[0.5, 1.5], ...disguised(AGEEV, 2), [7.5, 8.5]];
    expect(accepts(exportRefutation(AGEEV, result))).toBe(true);
    expect(accepts(exportRefutation(larger, colorSync(larger, { refutation: true })))).toBe(true);
  });

  test('agrees whenever verify accepts a changed step', () => {
    forAll([fc.noBias(fc.nat(lines.length - 1)), fc.noBias(fc.nat(100))], 25, (at, pick) => {
      const numbers = lines[at].split(' ');
      const changed = lines.with(at, numbers.toSpliced(1 + (pick % (numbers.length - 1)), 1).join(' '));
      const claim = { ...result, refutation: { ...refutation, ...steps(changed) } };
      if (verify(AGEEV, claim).valid) expect(accepts(exportRefutation(AGEEV, claim))).toBe(true);
      else expectRefusal(AGEEV, claim, /line \d+/);
    });
  });
});
