// Runs a way to color from the entropy prices: once on a core, or again and again on a whole part.
import { evaluationWork } from '../../../core/graph/set-distribution';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Race } from '../../../search/race';
import type { Part } from '../parts';
import { fitPrices } from './peel-step';
import { Prices, pricesFit } from './prices';

/** Yields the steps that it has just spent, and returns a coloring or nothing. */
export type Attempt = Generator<number, Int32Array | undefined>;

export interface Method {
  phase: string;
  budget: Record<'work' | 'firstSteps' | 'steps' | 'coreTurns' | 'wholeTurns', number>;
  /** About what a first attempt costs once the prices are fitted, in steps of their descent. */
  evaluations(colorCount: number): number;
  /** `serial` counts the attempts from 1. Later ones take more care. */
  attempt(prices: Prices, colorCount: number, serial: number, race: Race<unknown>): Attempt;
}

/** `prices` are those of the whole diagram. They are refined for these `steps` first. */
function* fitAndTry(
  method: Method,
  prices: Prices,
  { colorCount, steps, serial }: Record<'colorCount' | 'steps' | 'serial', number>,
  race: Race<unknown>,
): Attempt {
  yield* fitPrices(prices, colorCount, steps);
  prices.offer('entropy', race);
  return race.lower > colorCount ? undefined : yield* method.attempt(prices, colorCount, serial, race);
}

/** About how many turns at this effort a first attempt would take. */
function turnsNeeded(method: Method, diagram: Diagram, colorCount: number, effort: number): number {
  const { firstSteps, work } = method.budget;
  if (!pricesFit(diagram)) return Infinity;
  return (
    (evaluationWork(diagram) * (firstSteps + method.evaluations(colorCount))) / (work * effort * colorCount)
  );
}

/** A first attempt on a core, if this effort pays for it. */
export function colorCore(
  method: Method,
  core: Diagram,
  effort: number,
  race: Race<unknown>,
): Int32Array | undefined {
  const { coreTurns, firstSteps, work } = method.budget;
  if (turnsNeeded(method, core, race.lower, effort) > coreTurns) return undefined;
  const running = fitAndTry(
    method,
    new Prices(core),
    { colorCount: race.lower, steps: firstSteps, serial: 1 },
    race,
  );
  for (let credit = 2 * coreTurns * work * effort * race.lower; credit > 0 && !race.shouldStop();) {
    const step = running.next();
    if (step.done) return step.value;
    credit -= step.value;
  }
  return undefined;
}

/** Attempt after attempt, carried on from turn to turn. */
export class Attempts {
  private prices: Prices | undefined;
  private running: Attempt | undefined;
  private target = 0;
  private credit = 0;
  private serial = 0;

  constructor(
    private readonly method: Method,
    private readonly part: Part,
  ) {}

  /** Whether its prices stand for a fractional coloring within the bound, so that no weights can raise it. */
  get allowsBound(): boolean {
    return this.prices !== undefined && this.prices.cover <= this.part.race.lower;
  }

  takeTurn(effort: number): void {
    const { method, part } = this;
    const { diagram, race } = part;
    if (!this.prices && turnsNeeded(method, diagram, race.lower, effort) > method.budget.wholeTurns) return;
    this.credit += method.budget.work * effort * race.lower;
    while (this.credit > 0 && part.isOpen()) {
      if (this.target < race.lower || this.target >= part.colorCount) this.running = undefined;
      const step = (this.running ??= this.nextAttempt()).next();
      if (step.done) this.running = undefined;
      if (!step.done) this.credit -= step.value;
      else if (step.value) part.keep(method.phase, step.value);
    }
  }

  private nextAttempt(): Attempt {
    const { method } = this;
    const { diagram, colorCount, race } = this.part;
    // The bound may be out of reach, so every other attempt aims at one color fewer than the best.
    const middle = (race.lower + colorCount - 1) >> 1;
    const target = this.serial++ % 2 === 0 ? middle : colorCount - 1;
    const steps = target === this.target ? method.budget.steps : method.budget.firstSteps;
    this.target = target;
    this.prices ??= new Prices(diagram);
    return fitAndTry(method, this.prices, { colorCount: target, steps, serial: this.serial }, race);
  }
}
