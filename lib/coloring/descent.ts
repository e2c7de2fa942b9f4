// From above: take a color away, and search until everything is colored again.
import { groupBy, indexesWhere, range } from '../arrays';
import { subdiagram } from '../intervals/diagram';
import { TUNING } from '../tuning';
import type { Part } from './parts';
import { searchFits, TabuSearch } from './tabu';

export class Descent {
  /** It has one color fewer than the part's best coloring. */
  search?: TabuSearch;

  /** `isEven` says that equal weights nearly prove the bound, so that all intervals are equally hard. */
  constructor(
    private readonly part: Part,
    private readonly isEven: boolean,
  ) {}

  /** Goes down until the search stalls or meets the bound. */
  run(effort: number): void {
    const { part } = this;
    const { diagram, race } = part;
    const { patience, equalWeight, equalPatience, reportMoves } = TUNING.tabu;
    // A thread that leans to the bound leaves the long searches to the others.
    const movesPerColor =
      patience * (this.isEven ? equalPatience : 1) * (race.side === 'bound' ? Math.sqrt(effort) : effort);
    for (let reportedAt = 0; part.isOpen();) {
      const colorCount = part.colorCount - 1;
      if (this.search?.stacks.colorCount !== colorCount) {
        // The search is behind only when it has just succeeded, or another technique has.
        if (this.search?.uncoloredCount !== 0) {
          this.search = new TabuSearch(
            diagram,
            part.colorCount,
            race.random,
            part.colors,
            this.isEven ? equalWeight : 1,
          );
        }
        this.search.dropTo(colorCount);
      }
      if (!this.search.run(movesPerColor * colorCount, race)) break;
      part.keep(this.search.stacks.colors);
      // A report costs a pass over the input, so quick successes are reported together.
      if (this.search.moves < reportedAt + reportMoves) continue;
      part.publish('tabu search');
      reportedAt = this.search.moves;
    }
    part.publish('tabu search');
  }
}

/** For a part too large to search whole: saves colors within a random batch of its color classes. */
export function descendInBatch(part: Part): void {
  const { diagram, colors, colorCount, race } = part;
  const order = race.random.shuffle(range(colorCount));
  const { offsets } = groupBy(
    colors.map((color) => order[color]),
    colorCount,
  );
  let batch = 0;
  while (batch < colorCount && searchFits(offsets[batch + 1], batch + 1, TUNING.tabu.batchCells)) batch++;
  if (batch < 2) return;

  const members = indexesWhere(diagram.size, (i) => order[colors[i]] < batch);
  const search = new TabuSearch(
    subdiagram(diagram, members),
    batch,
    race.random,
    members.map((i) => order[colors[i]]),
  );
  let best: Int32Array | undefined;
  let saved = 0;
  for (; saved + 1 < batch; saved++) {
    search.dropTo(batch - saved - 1);
    if (!search.run(TUNING.tabu.patience * batch, race)) break;
    best = search.stacks.colors.slice();
  }
  if (!best) return;
  const merged = colors.map((color) => order[color] - saved);
  members.forEach((member, i) => (merged[member] = best[i]));
  part.keep(merged);
  part.publish('tabu search');
}
