// Every method works from both sides: answers from above, and proofs from below. A race holds the best
// of each, reports improvements, and is over when they meet.
import { Random } from '../core/random';
import type { Stopper } from '../solvers/stopper';
import { NO_WEIGHTS, roundedBound, type Weighting } from './weighting';

/** An improvement, in a form that can be sent to another thread. */
export type Finding<Answer = unknown> = { phase: string } & (
  { answer: Answer; value: number } | { weighting: Weighting } | { searchBound: number; core?: Int32Array }
);

/** Prices that a thread has fitted to a bound, for the intervals with these ids. They spare another the same descent. */
export interface Hint {
  ids: Int32Array;
  values: Float64Array;
  colorCount: number;
}

export type News = Finding | { hint: Hint };

/** Threads that work on the same job. Each has its own random stream. */
export interface Team {
  /** From 0 to `size - 1`. */
  index: number;
  size: number;
  send(news: News): void;
  /** The next from the others, without waiting. */
  receive(): News | undefined;
}

export interface RaceSettings {
  stopper: Stopper;
  seed: number;
  /** Whether answers are counts, so that bounds round up. */
  whole: boolean;
  team?: Team;
  onImprovement?: (phase: string) => void;
}

/** Tighter than the 1e-6 that is promised, to leave room for rounding. */
export const FRACTIONAL_GAP = 5e-7;

export class Race<Answer> implements Stopper {
  answer: Answer | undefined;
  upper = Infinity;
  weighting: Weighting = NO_WEIGHTS;
  /** What `weighting` proves. */
  certified = 0;
  /** At least `certified`, and more after an exhaustive search. */
  lower = 0;
  /** The ids of a subgraph that needs `lower` colors, where a search on it raised the bound. */
  hardCore: Int32Array | undefined;
  /** The latest from another thread. */
  hint: Hint | undefined;
  readonly random: Random;

  constructor(readonly settings: RaceSettings) {
    this.random = new Random(settings.seed, 1 + (settings.team?.index ?? 0));
  }

  /** The first two threads of a team may divide the work. The first is alone until the second joins, and any others always are. */
  get role(): 'alone' | 'first' | 'second' {
    const { team } = this.settings;
    if (!team || team.size < 2 || team.index > 1) return 'alone';
    return team.index === 0 ? 'first' : 'second';
  }

  get met(): boolean {
    return this.lower >= this.upper * (this.settings.whole ? 1 : 1 - FRACTIONAL_GAP);
  }

  shouldStop(): boolean {
    const { team, stopper } = this.settings;
    for (let news; (news = team?.receive());) {
      if ('hint' in news) this.hint = news.hint;
      else this.adopt(news as Finding<Answer>);
    }
    return this.met || stopper.shouldStop();
  }

  remainingMs(): number {
    return this.settings.stopper.remainingMs();
  }

  boundOf(weighting: Weighting): number {
    return this.settings.whole ? roundedBound(weighting) : weighting.total / (weighting.maxWeight || 1);
  }

  /** A race for a related count, which ends with this one or when `isPointless`. */
  branch<Other>(
    onImprovement: (phase: string) => void,
    isPointless: () => boolean = () => false,
  ): Race<Other> {
    const stopper = {
      shouldStop: () => this.shouldStop() || isPointless(),
      remainingMs: () => this.remainingMs(),
    };
    return new Race({ whole: true, stopper, onImprovement, seed: this.random.below(2 ** 30) });
  }

  offerAnswer(phase: string, answer: Answer, value: number): boolean {
    return this.offer({ phase, answer, value });
  }

  offerWeighting(phase: string, weighting: Weighting): boolean {
    return this.offer({ phase, weighting });
  }

  offerSearchBound(phase: string, searchBound: number, core?: Int32Array): boolean {
    return this.offer({ phase, searchBound, core });
  }

  share(hint: Hint): void {
    this.settings.team?.send({ hint });
  }

  private offer(finding: Finding<Answer>): boolean {
    const improved = this.adopt(finding);
    if (improved) this.settings.team?.send(finding);
    return improved;
  }

  private adopt(finding: Finding<Answer>): boolean {
    if ('answer' in finding) {
      if (finding.value >= this.upper) return false;
      this.answer = finding.answer;
      this.upper = finding.value;
      // A solver's word has just been shown wrong, so fall back on what can be checked.
      if (this.lower > this.upper) this.lower = this.certified;
    } else if ('weighting' in finding) {
      const bound = this.boundOf(finding.weighting);
      if (bound <= this.certified) return false;
      this.weighting = finding.weighting;
      this.certified = bound;
      this.lower = Math.max(this.lower, bound);
    } else {
      if (!(finding.searchBound > this.lower && finding.searchBound <= this.upper)) return false;
      this.lower = finding.searchBound;
      this.hardCore = finding.core;
    }
    if (this.answer !== undefined) this.settings.onImprovement?.(finding.phase);
    return true;
  }
}
