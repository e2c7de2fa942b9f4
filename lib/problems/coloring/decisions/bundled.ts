// Where many intervals lie in bundles, the model of decisions is small enough to solve whole, long before the
// exact search on cores would come to it.
import { nestedPairCount } from '../../../core/intervals/crossings';
import type { Diagram } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import type { Part } from '../parts';
import { DecisionModel } from './model';
import { colorByDecisions, raiseByDecisions } from './solve';

export class Bundled {
  private model: DecisionModel | undefined;
  /** It hardly has fewer decisions than this. */
  private readonly fewest: number;

  /** `bundles` has one interval for each. */
  constructor(
    private readonly part: Part,
    bundles: Diagram,
  ) {
    this.fewest = Math.max(bundles.size, nestedPairCount(bundles) / TUNING.decisions.pairsEach);
  }

  /** Whether the bound is that of the relaxation, or more. */
  get isRelaxed(): boolean {
    return this.model !== undefined;
  }

  raiseBound(effort: number): void {
    const { diagram, race } = this.part;
    const { lpSize, largest } = TUNING.decisions;
    const most = Math.min(lpSize * effort * race.lower, largest);
    if (this.model || this.fewest > most) return;
    this.model = DecisionModel.of(diagram, most, race);
    if (this.model) raiseByDecisions(this.model, race);
  }

  searchExactly(effort: number): void {
    const { part, model } = this;
    if (!model) return;
    const runs = (TUNING.decisions.mipSize * effort * part.race.lower) / model.graph.decisionCount;
    const colors = runs >= 1 && colorByDecisions(model, runs, part.race);
    if (colors) part.keep('decision MIP', colors);
  }
}
