// Dive again around an interval that found no gap: within a window, and with all that reaches out of it fixed.
import { indexesWhere } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Random } from '../../../core/random';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { UNCOLORED } from '../stacks';
import type { Dive } from './dive';
import type { Stretch } from './pool';

function windowAround(diagram: Diagram, anchor: number, random: Random): Stretch {
  const { narrowest, widest } = TUNING.dive;
  const [left, right] = [diagram.start[anchor], diagram.end[anchor]];
  const margin = (right - left) * narrowest * (widest / narrowest) ** random.fraction();
  const side = (): number => Math.ceil(margin * (0.5 + random.fraction()));
  return { from: Math.max(left - side(), 0), to: Math.min(right + side(), 2 * diagram.size - 1) };
}

/** One window. It keeps the new colors unless they miss more. */
export function* mend(dive: Dive, care: number, random: Random): Work {
  const { start, end, size } = dive.cover.diagram;
  const stretch = windowAround(dive.cover.diagram, dive.anyMissed(), random);
  const members = indexesWhere(size, (i) => start[i] >= stretch.from && end[i] <= stretch.to);
  const before = dive.lift(members);
  const tolerated = before.filter((color) => color === UNCOLORED).length;
  yield size;
  if (yield* dive.run(members, stretch, care, tolerated)) return;
  dive.lift(members);
  before.forEach((color, at) => color !== UNCOLORED && dive.cover.add(color, members[at]));
}
