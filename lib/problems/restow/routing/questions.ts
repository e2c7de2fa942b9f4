// Chooses what to decide next: something that has few options, is in the way of much, and has often failed.
import { reals } from '../../../core/arrays';
import { lowestBit } from '../../../core/graph/position-set';
import { countCrossings } from '../../../core/intervals/crossings';
import type { Diagram } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import type { Branch, Question } from './branch';
import { bitCount } from './call-set';
import type { Judge } from './judge';
import type { Layout } from './layout';

export class Questions {
  private readonly crossings: Float64Array;
  private readonly best: Question = { kind: 'stay', subject: 0, options: 0 };
  private urgency = 0;

  constructor(
    private readonly judge: Judge,
    diagram: Diagram,
  ) {
    this.crossings = reals(diagram.size);
    countCrossings(diagram).forEach((count, i) => (this.crossings[diagram.ids[i]] = count));
  }

  /** For the branch that the judge has just allowed. Undefined if it is a whole plan. */
  next({ open, cut, leastCuts, layout }: Branch): Question | undefined {
    const { failures, options, spare } = this.judge;
    const { cuts, spareCuts } = TUNING.restow.routing.ease;
    this.urgency = 0;
    for (let left = open; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      this.weigh(
        'stay',
        unit,
        options[unit],
        (failures[unit] + this.crossings[unit]) / bitCount(options[unit]),
      );
    }
    for (let left = cut; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      const ease = options[unit] * leastCuts[unit] * (cuts + spareCuts * spare);
      this.weigh('cuts', unit, leastCuts[unit], failures[unit] / ease);
    }
    this.weighPieces(layout);
    return this.urgency > 0 ? this.best : undefined;
  }

  private weighPieces(layout: Layout): void {
    const { failures, spare } = this.judge;
    const { stack, end, spareFactor } = TUNING.restow.routing.ease;
    for (let piece = 0, count = layout.pieceCount; piece < count; piece++) {
      const weight = failures[layout.unitOf(piece)] / (1 + spareFactor * spare);
      const stacks = layout.stacksOf(piece);
      const choices = bitCount(stacks);
      const sure = layout.sureLegs(piece) + 2;
      const vague = layout.vagueLegs(piece);
      if (choices > 1) this.weigh('stack', piece, stacks, (weight * sure * sure) / (stack * choices));
      if (vague > 0) this.weigh('end', piece, stacks, (weight * vague * vague) / (end * choices * choices));
    }
  }

  private weigh(kind: Question['kind'], subject: number, options: number, urgency: number): void {
    if (urgency <= this.urgency) return;
    this.urgency = urgency;
    this.best.kind = kind;
    this.best.subject = subject;
    this.best.options = options;
  }
}
