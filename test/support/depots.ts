// Small depots with every feature mixed, and a search that tries everything. They share nothing with lib/.
import fc from 'fast-check';
import { cross } from './exhaustive';

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const seldom = (arbitrary, odds) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });
const SIZES = [1, 1, 2, 3, 0.1, 0.2, 1.5, 2.74, 0.333];
const CAPACITIES = [1, 2, 3, 4, 0.3, 4.5, 8.22, 0.999];

const span = (points) =>
  fc
    .uniqueArray(fc.nat(points), { minLength: 2, maxLength: 2 })
    .map((ends) => ({ start: Math.min(...ends), end: Math.max(...ends) }));

const within = (units) => (items) => {
  let total = 0;
  return items.filter(({ count = 1 }) => (total += count) <= units);
};

/** Items with sizes and counts, that come to at most `units`. `more` gives other fields. */
export const sizedItems = (units, more = {}) =>
  fc.integer({ min: 3, max: 2 * units }).chain((points) => {
    const fields = fc.record({
      count: seldom(fc.nat(3), 2),
      size: sometimes(fc.constantFrom(...SIZES), 3),
      ...more,
    });
    const item = fc.tuple(span(points), fields).map(([ends, rest]) => ({ ...ends, ...rest }));
    return fc.array(item, { minLength: units >> 1, maxLength: units, size: 'max' }).map(within(units));
  });

export const depots = (units, mostStacks = 3) =>
  fc
    .array(sometimes(fc.constantFrom(...CAPACITIES), 5), { minLength: 1, maxLength: mostStacks })
    .chain((capacities) => {
      const stacks = capacities.map((capacity, i) => ({ name: `track ${i}`, capacity }));
      const reference = fc.constantFrom(...stacks.flatMap(({ name }, i) => [name, i]));
      const items = sizedItems(units, {
        penalty: sometimes(fc.constantFrom(1, 2, 3, 4, 10, 1000)),
        allowed: seldom(fc.array(reference, { maxLength: 2 }), 3),
        pinned: seldom(reference, 7),
      });
      return fc.noBias(fc.record({ items, stacks: fc.constant(stacks) }));
    });

const thousandths = (amount) => Math.round(1000 * amount);

export function holds(units, capacity = Infinity, touching = 'disjoint') {
  const isThere = ({ start, end }, at) => start <= at && (touching === 'cross' ? at <= end : at < end);
  const loadAt = (at) =>
    units.reduce((sum, unit) => sum + (isThere(unit, at) ? thousandths(unit.size ?? 1) : 0), 0);
  return units.every(
    (a) =>
      loadAt(a.start) <= thousandths(capacity) &&
      units.every((b) => !cross([a.start, a.end], [b.start, b.end], touching)),
  );
}

export function mayUse({ allowed, pinned }, stacks, stack) {
  const isIt = (reference) => reference === stack || reference === stacks[stack].name;
  return (allowed?.some(isIt) ?? true) && (pinned === undefined || isIt(pinned));
}

/** Infinity if the pins cannot hold. */
export function leastPenalty(items, stacks, touching) {
  const units = items.flatMap((item) => Array(item.count ?? 1).fill(item));
  let best = Infinity;
  const place = (next, loads, penalty) => {
    if (penalty >= best) return;
    if (next === units.length) return void (best = penalty);
    const unit = units[next];
    loads.forEach((load, i) => {
      const grown = [...load, unit];
      if (mayUse(unit, stacks, i) && holds(grown, stacks[i].capacity, touching))
        place(next + 1, loads.with(i, grown), penalty);
    });
    if (unit.pinned === undefined) place(next + 1, loads, penalty + (unit.penalty ?? 1));
  };
  place(
    0,
    stacks.map(() => []),
    0,
  );
  return best;
}
