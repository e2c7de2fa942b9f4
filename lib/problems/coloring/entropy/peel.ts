// Where the fractional number is just under a whole one, nearly every color must be a heaviest set under the
// right weights, which local search cannot see. So take a heaviest set under the entropy prices as one color,
// fit the prices to the rest, and repeat. The last colors are cheap and go wrong most, so they get most retries.
import { integers, pick, range } from '../../../core/arrays';
import { evaluationWork } from '../../../core/graph/set-distribution';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { longestFirstColoring } from '../longest-first';
import type { Part } from '../parts';
import { bestRest, fitPrices } from './peel-step';
import { Prices, pricesFit } from './prices';
import { TabuSearch } from '../tabu';

/** Yields the steps that it has just spent, and returns a coloring or nothing. */
type Attempt = Generator<number, Int32Array | undefined>;

function* finishBySearch(diagram: Diagram, colorCount: number, race: Race<unknown>): Attempt {
  const search = new TabuSearch(diagram, colorCount, race.random, { colors: longestFirstColoring(diagram) });
  if (search.run(TUNING.peel.patience, race)) return search.stacks.colors;
  yield search.moves * TUNING.tabu.moveWork;
  return undefined;
}

function* peelFrom(first: Prices, mostColors: number, candidates: number, race: Race<unknown>): Attempt {
  const { stage, searchFrom, lastColors } = TUNING.peel;
  const fewestColors = Math.max(Math.min(Math.floor(stage * mostColors), mostColors - 2), lastColors);
  const colors = integers(first.diagram.size);
  let members = range(first.diagram.size);
  let prices = first;
  for (let colorCount = mostColors; colorCount > fewestColors; colorCount--) {
    for (const i of members) colors[i] = colorCount - 1;
    const rest = yield* bestRest(prices, colorCount, candidates, race);
    prices = rest.prices;
    members = pick(members, rest.kept);
    if (prices.bound() > colorCount - 1 + 1e-9) return undefined;
  }

  let found =
    fewestColors <= searchFrom ? yield* finishBySearch(prices.diagram, fewestColors, race) : undefined;
  for (let tries = TUNING.peel.tries; !found && tries > 0 && fewestColors > lastColors; tries--) {
    found = yield* peelFrom(prices, fewestColors, candidates, race);
  }
  found?.forEach((color, i) => (colors[members[i]] = color));
  return found && colors;
}

/** `prices` are those of the whole diagram. They are refined for these `steps` first. */
function* attempt(
  prices: Prices,
  colorCount: number,
  steps: number,
  candidates: number,
  race: Race<unknown>,
): Attempt {
  yield* fitPrices(prices, colorCount, steps);
  prices.offer('entropy', race);
  return race.lower > colorCount ? undefined : yield* peelFrom(prices, colorCount, candidates, race);
}

/** About how many turns at this effort one plain attempt would take. */
function turnsNeeded(diagram: Diagram, colorCount: number, effort: number): number {
  const { firstSteps, steps, work } = TUNING.peel;
  if (!pricesFit(diagram)) return Infinity;
  // Pairs fall with the square of the colors that are left.
  return (evaluationWork(diagram) * (firstSteps + (steps * colorCount) / 3)) / (work * effort * colorCount);
}

/** One plain attempt on a core. */
export function peelCore(core: Diagram, effort: number, race: Race<unknown>): Int32Array | undefined {
  if (turnsNeeded(core, race.lower, effort) > TUNING.peel.coreTurns) return undefined;
  const running = attempt(new Prices(core), race.lower, TUNING.peel.firstSteps, 1, race);
  while (!race.shouldStop()) {
    const step = running.next();
    if (step.done) return step.value;
  }
  return undefined;
}

/** Attempt after attempt, carried on from turn to turn. */
export class Peeling {
  private prices: Prices | undefined;
  private running: Attempt | undefined;
  private target = 0;
  private credit = 0;
  private attempts = 0;

  constructor(private readonly part: Part) {}

  /** Whether its prices stand for a fractional coloring within the bound, so that no weights can raise it. */
  get allowsBound(): boolean {
    return this.prices !== undefined && this.prices.cover <= this.part.race.lower;
  }

  takeTurn(effort: number): void {
    const { part } = this;
    const { diagram, race } = part;
    if (!this.prices && turnsNeeded(diagram, race.lower, effort) > TUNING.peel.wholeTurns) return;
    this.credit += TUNING.peel.work * effort * race.lower;
    while (this.credit > 0 && part.isOpen()) {
      if (this.target < race.lower || this.target >= part.colorCount) this.running = undefined;
      const step = (this.running ??= this.nextAttempt()).next();
      if (step.done) this.running = undefined;
      if (!step.done) this.credit -= step.value;
      else if (step.value) part.keep('entropy peel', step.value);
    }
  }

  private nextAttempt(): Attempt {
    const { diagram, colorCount, race } = this.part;
    // The bound may be out of reach, so every other attempt aims at one color fewer than the best.
    const middle = (race.lower + colorCount - 1) >> 1;
    const target = this.attempts % 2 === 0 ? middle : colorCount - 1;
    const steps = target === this.target ? TUNING.peel.steps : TUNING.peel.firstSteps;
    this.target = target;
    const candidates = Math.min(++this.attempts, TUNING.peel.candidates);
    return attempt((this.prices ??= new Prices(diagram)), target, steps, candidates, race);
  }
}
