// A bound from small whole weights. Most graphs that need more colors than their largest clique are proved by
// weights of a half or a third: long chords that wind round the circle, each crossing the next few.
// The sum of two such weightings is one too, so each attempt starts from what earlier ones ended with.
import { reals, toArray } from '../../../core/arrays';
import { largestClique } from '../../../core/graph/clique';
import type { Diagram } from '../../../core/intervals/diagram';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { Lane, type Work } from '../../../search/turns';
import type { Part } from '../parts';
import { weigh } from '../weights';
import { Exchange } from './exchange';

export class Exchanging {
  private readonly lane: Lane;

  constructor(private readonly part: Part) {
    this.lane = new Lane(raiseByExchange(part.diagram, part.colorCount, part.race));
  }

  /** It breaks off when the bound rises, as a coloring may then be near, unless the gap is known to be wide. */
  takeTurn(effort: number, isWide: boolean): void {
    const { part } = this;
    const { work, fewWork } = TUNING.exchange;
    const steps = effort * part.diagram.size * (part.race.lower <= TUNING.exact.fewColors ? fewWork : work);
    const bound = part.race.lower;
    this.lane.advance(steps, () => part.isOpen() && (part.race.lower === bound || isWide));
  }
}

/** `colorCount` colors are known to suffice. It never ends. */
export function* raiseByExchange(diagram: Diagram, colorCount: number, race: Race<unknown>): Work {
  const { cliqueWork, limits, again, fresh, pushes, patience } = TUNING.exchange;
  const { random } = race;
  const exchange = new Exchange(diagram, colorCount, Math.max(...limits), random);
  const isEnough = (work: number): boolean => work > cliqueWork * diagram.size || race.shouldStop();
  const clique = toArray(largestClique(diagram, isEnough));
  const latest: number[][] = [[], clique];

  function offer(): void {
    const weights = reals(diagram.size);
    for (const chord of exchange.members()) weights[chord]++;
    race.offerWeighting('clique exchange', weigh(diagram, weights));
  }

  function* attempt(members: number[], limit: number): Work<number[]> {
    exchange.begin(members, limit);
    // Left alone, the weights would gather on one large clique and stay there.
    for (let left = limit > 1 ? pushes * limit : 0; left > 0; left--) yield exchange.move(true);
    for (let left = patience * limit; left > 0; left--) {
      const before = exchange.total;
      yield exchange.move(false);
      if (exchange.total > before) left = patience * limit;
    }
    if (exchange.total > limit * race.certified) offer();
    return exchange.members();
  }

  for (;;) {
    for (const limit of limits) {
      const part = 1 + random.below(limit - 1);
      const isAgain = latest[limit] !== undefined && random.fraction() < again;
      latest[limit] = yield* attempt(
        isAgain ? latest[limit] : [...latest[part], ...latest[limit - part]],
        limit,
      );
      latest[1] = random.fraction() < fresh ? yield* attempt([random.below(diagram.size)], 1) : clique;
    }
  }
}
