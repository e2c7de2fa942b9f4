// Under good prices, nearly all chance lies on a few in a hundred of the nested pairs. So a descent takes most
// of its steps on those alone, and now and then a full pass checks its progress and lists them anew.
import type { SetDistribution } from '../core/graph/set-distribution';
import type { Descent } from './descent';
import { TUNING } from './tuning';

export class Pruning {
  /** What the objective is to evaluate. */
  distribution: SetDistribution;
  /** Pairs are listed down to a chance of e to the minus this, for `span` steps. */
  private depth: number = TUNING.pruning.firstDepth;
  private span: number = TUNING.pruning.firstSpan;
  private stepsLeft = 0;
  /** Where the list was made, and the objective there: in full, and on the list. */
  private origin = { point: new Float64Array(0), value: 0, listedValue: 0 };

  constructor(private readonly full: SetDistribution) {
    this.distribution = full;
    this.deepen(1);
  }

  /** Yields after each step. Until the last, the descent's value may be too low, and a step may be taken back. */
  *steps(descent: Descent, count: number): Generator<void, void> {
    const isLarge = this.full.work >= TUNING.pruning.leastWork;
    // Marking costs time too.
    if (!isLarge) this.full.leastChance = Infinity;
    for (let left = count; left > 0; left--) {
      if (isLarge && !this.isPruned && left > 2) this.prune(descent);
      let hasFallen = descent.step();
      if (this.isPruned && (!hasFallen || --this.stepsLeft <= 0 || left <= 1)) {
        this.review(descent);
        hasFallen ||= descent.step();
      }
      if (!hasFallen) return;
      yield;
    }
  }

  private get isPruned(): boolean {
    return this.distribution !== this.full;
  }

  private prune(descent: Descent): void {
    const { mostShare, shallower } = TUNING.pruning;
    if (this.full.likelyShare > mostShare) return this.deepen(shallower);
    const { value } = descent;
    if (!Number.isFinite(value)) return;
    this.distribution = this.full.likely();
    descent.moveTo(descent.point);
    this.origin = { point: descent.point.slice(), value, listedValue: descent.value };
    this.stepsLeft = this.span;
  }

  /** As in a trust region: the list is trusted as far as what it promised came true. */
  private review(descent: Descent): void {
    const { good, poor, longer, mostSpan, deeper, shallower } = TUNING.pruning;
    const promised = this.origin.listedValue - descent.value;
    this.distribution = this.full;
    descent.moveTo(descent.point);
    const gained = this.origin.value - descent.value;
    if (gained > good * promised) {
      this.span = Math.min(longer * this.span, mostSpan);
      this.deepen(shallower);
    } else if (!(gained > poor * promised)) {
      this.span = Math.max(this.span / longer, TUNING.pruning.firstSpan);
      this.deepen(deeper);
    }
    if (!(gained >= 0)) descent.moveTo(this.origin.point);
  }

  private deepen(factor: number): void {
    const { leastDepth, mostDepth } = TUNING.pruning;
    this.depth = Math.min(Math.max(factor * this.depth, leastDepth), mostDepth);
    this.full.leastChance = Math.exp(-this.depth);
  }
}
