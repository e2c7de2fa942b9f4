// One connected component, with its best coloring and the searches that work on it.
import { largest, range } from '../arrays';
import { withoutEasyIntervals } from '../intervals/crossings';
import { type Diagram, subdiagram, withShortestCut } from '../intervals/diagram';
import type { Race } from '../search/race';
import { TUNING } from '../tuning';
import { searchExactly } from './exact';
import { relax } from './relaxation';
import { TabuSearch } from './tabu';
import { equalWeightsBound } from './weights';

export class Part {
  colors: Int32Array;
  colorCount: number;
  private effort = 1;
  private coreSize = 0;
  private lift?: () => void;
  private atBound?: TabuSearch;
  private descent?: TabuSearch;

  constructor(
    readonly diagram: Diagram,
    colors: Int32Array,
    private readonly race: Race<unknown>,
  ) {
    this.colors = colors;
    this.colorCount = largest(colors) + 1;
    this.lift = equalWeightsBound(diagram, colors, race);
  }

  get open(): boolean {
    return this.colorCount > this.race.lower && !this.race.shouldStop();
  }

  private keep(colors: Int32Array): void {
    const count = largest(colors) + 1;
    if (count >= this.colorCount) return;
    this.colors = colors.slice();
    this.colorCount = count;
  }

  takeTurn(): void {
    const { race, diagram } = this;
    const target = race.lower;
    if (!this.open || 2 * diagram.size * this.colorCount > TUNING.tabu.cells) return;
    const patience = TUNING.tabu.patience * target * this.effort;
    if (this.atBound?.stacks.colorCount !== target) {
      this.atBound = new TabuSearch(diagram, target, race.random, this.atBound?.stacks.colors ?? this.colors);
    }
    if (this.atBound.run(patience, race)) return this.keep(this.atBound.stacks.colors);

    this.lift?.();
    this.lift = undefined;
    if (race.lower > target || !this.open) return;

    this.coreSize = Math.ceil(Math.max(this.coreSize * TUNING.core.growth, TUNING.core.size * target));
    const { weights } = this.atBound;
    const members = range(diagram.size)
      .sort((a, b) => weights[b] - weights[a])
      .slice(0, this.coreSize)
      .sort();
    const local = subdiagram({ ...diagram, ids: range(diagram.size) }, members);
    const hard = withShortestCut(withoutEasyIntervals(local, target));
    const core = { ...hard, ids: hard.ids.map((i) => diagram.ids[i]) };
    const coreColors = hard.ids.map((i) => this.colors[i]);
    if (core.size > 0 && core.size <= TUNING.core.largest) {
      for (const { solution } of relax('core LP', core, coreColors, race)) {
        if (race.lower >= solution.objective - 1e-6) break;
      }
    }
    if (race.lower > target || !this.open) return;

    if (this.colorCount > target + 1) {
      this.descent ??= new TabuSearch(diagram, this.colorCount - 1, race.random, this.colors);
      while (this.colorCount > target + 1 && this.descent.run(patience, race)) {
        this.keep(this.descent.stacks.colors);
        this.descent.dropColor();
      }
    }
    if (core.size > 0 && this.coreSize >= Math.min(diagram.size, TUNING.exact.coreSize)) {
      searchExactly(core, coreColors, this.effort, race);
    }
    this.effort *= TUNING.schedule.growth;
  }
}
