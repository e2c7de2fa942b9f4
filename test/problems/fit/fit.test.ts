import { fitSync, verify } from 'circle-coloring';
import { expect, test } from 'vitest';
import { depots, holds, leastPenalty, mayUse } from '../../support/depots';
import { forAll, touchings } from '../../support/inputs';

const contradicts = (stacks) => (item) =>
  item.pinned !== undefined && !stacks.some((_, i) => mayUse(item, stacks, i));

test('it equals exhaustive search, with every feature mixed', () => {
  const seen = { refused: 0, certificate: 0, search: 0 };
  forAll([depots(9), touchings], 1000, ({ items, stacks }, touching) => {
    const least = leastPenalty(items, stacks, touching);
    if (least === Infinity || items.some(contradicts(stacks))) {
      seen.refused++;
      return expect(() => fitSync(items, { stacks, touching })).toThrow(
        /items\[\d+\].* pinned to stack "track \d"/,
      );
    }
    const result = fitSync(items, { stacks, touching });
    seen[result.proof]++;
    expect(result).toMatchObject({ status: 'optimal', penalty: least, lowerBound: least });
    result.stacks.forEach((stack, i) => {
      const units = stack.map((item) => items[item]);
      expect(
        holds(units, stacks[i].capacity, touching) && units.every((unit) => mayUse(unit, stacks, i)),
      ).toBe(true);
    });
    const all = [...result.stacks.flat(), ...result.leftOut];
    expect(items.map((_, i) => all.filter((item) => item === i).length)).toEqual(
      items.map(({ count = 1 }) => count),
    );
    expect(verify(items, result, { stacks, touching })).toEqual({
      valid: true,
      problems: [],
      boundChecked: result.proof === 'certificate',
    });
  });
  expect(Math.min(seen.refused, seen.certificate)).toBeGreaterThan(100);
});
