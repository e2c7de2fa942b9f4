import { fractionalColorSync, verify } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { buildCG, solveModel } from 'circle-coloring/models';
import { expect, test } from 'vitest';
import { isStack, modelOverAllStacks } from '../../support/exhaustive';
import { chords, disguised, FIVE_CYCLE, forAll, PROVED, TABLE_2, touchings } from '../../support/inputs';

function provedValue(intervals, options) {
  const result = fractionalColorSync(intervals, options);
  expect(result.status).toBe('optimal');
  expect(verify(intervals, result, { touching: options?.touching })).toEqual(PROVED);
  return result.value;
}

test.each(['auto', 'cg'])('method %s equals the LP over all crossing-free sets', (method) => {
  forAll([chords(11), touchings], 300, (intervals, touching) => {
    const { status, value, sets } = fractionalColorSync(intervals, { method, touching });
    expect(status).toBe('optimal');
    expect(value).toBeCloseTo(solveModel(modelOverAllStacks(intervals, touching)).objective, 5);
    expect(
      sets.every(({ members }) =>
        isStack(
          members.map((i) => intervals[i]),
          touching,
        ),
      ),
    ).toBe(true);
    intervals.forEach((_, i) => {
      expect(sets.reduce((sum, set) => sum + set.members.includes(i) * set.weight, 0)).toBeGreaterThanOrEqual(
        1,
      );
    });
  });
});

test.each(['auto', 'cg'])('method %s gives the known values', (method) => {
  expect(provedValue([], { method })).toBe(0);
  expect(provedValue(FIVE_CYCLE, { method })).toBeCloseTo(2.5, 5);
  expect(provedValue(ageev(), { method })).toBeCloseTo(3.62319, 5);
});

test("it equals CG's relaxation on random graphs", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const intervals = random(80, seed);
    expect(provedValue(intervals)).toBeCloseTo(solveModel(buildCG(intervals, { relax: true })).objective, 4);
  }
});

test.each(TABLE_2)('G($m) has the value $fractional', ({ m, fractional }) => {
  expect(Math.abs(provedValue(disguised(kostochka(m), m)) - fractional)).toBeLessThan(6e-4);
});
