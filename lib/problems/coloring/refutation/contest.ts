// With the option `refutation` there are two races. The search runs in one, where a solver's word is a bound.
// The caller sees only the other, whose bound follows one color at a time, as each step gets its refutation.
import { indexesWhere, pick } from '../../../core/arrays';
import { components, withoutEasyIntervals } from '../../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import type { Coloring, Refutation } from '../../../core/types';
import { type Contest, type Hooks, runContest } from '../../../search/contest';
import { Race } from '../../../search/race';
import type { Stopper } from '../../../solvers/stopper';
import type { Instance } from '../../../verify/instance';
import { checkRefutation } from '../../../verify/refutation';
import type { ColoringRace } from '../parts';
import { refute } from './refute';

type Search = (race: ColoringRace) => void;

/** What the contest colors. */
export interface Graph {
  diagram: Diagram;
  /** The caller's index of each id. */
  firstOf: Int32Array;
  instance: Instance;
}

/** Passes on what needs no refutation. */
function passOnChecked(phase: string, from: ColoringRace, to: ColoringRace): void {
  to.offerWeighting(phase, from.weighting);
  to.offerAnswer(phase, from.answer!, from.upper);
}

/** The subgraphs that may need more than `colorCount` colors: first the one on which the search said so. */
function* suspects(
  diagram: Diagram,
  colorCount: number,
  { hardCore, answer }: ColoringRace,
): Generator<Diagram> {
  const core = new Set(hardCore);
  if (core.size > 0 && core.size < diagram.size) {
    const members = indexesWhere(diagram.size, (i) => core.has(diagram.ids[i]));
    yield withoutEasyIntervals(subdiagram(diagram, members), colorCount);
  }
  const hard = withoutEasyIntervals(diagram, colorCount);
  const { items, offsets } = components(hard);
  for (let c = 0; c + 1 < offsets.length; c++) {
    const part = subdiagram(hard, items.subarray(offsets[c], offsets[c + 1]));
    if (new Set(pick(answer!, part.ids)).size > colorCount) yield part;
  }
}

function findRefutation(graph: Graph, claimed: ColoringRace, proved: ColoringRace): Refutation | undefined {
  const colorCount = proved.lower;
  const stopper: Stopper = {
    shouldStop() {
      // This takes in the news from other threads, which may be a certificate that does as well.
      claimed.shouldStop();
      return proved.shouldStop() || proved.lower > colorCount;
    },
    remainingMs: () => proved.remainingMs(),
  };
  for (const suspect of suspects(graph.diagram, colorCount, claimed)) {
    if (stopper.shouldStop()) break;
    const found = refute({ ...suspect, ids: pick(graph.firstOf, suspect.ids) }, colorCount, stopper);
    // One that is past the checker's limits is of no use.
    if (found && checkRefutation(graph.instance, found).length === 0) return found;
  }
  return undefined;
}

/**
 * A model of the paper gives no certificate. Once it has the answer, the default method proves the bound again,
 * most often by weights, where clause learning would be hopeless.
 */
export function provingAgain(byModel: Search, byDefault: Search): Search {
  return (race) => {
    const model: ColoringRace = race.branch((phase) => passOnChecked(phase, model, race));
    byModel(model);
    if (model.met && !race.shouldStop()) byDefault(race);
  };
}

export function runWithRefutation(
  contest: Contest<Int32Array, Coloring>,
  graph: Graph,
  seed: number,
  { team, ...hooks }: Hooks<Coloring>,
): Coloring {
  let refutation: Refutation | undefined;

  function solve(proved: ColoringRace): void {
    let [isRefuting, lastTried] = [false, 0];
    const onImprovement = (phase: string): void => {
      passOnChecked(phase, claimed, proved);
      if (isRefuting) return;
      isRefuting = true;
      while (lastTried < proved.lower && proved.lower < claimed.lower) {
        lastTried = proved.lower;
        const found = findRefutation(graph, claimed, proved);
        if (!found) continue;
        refutation = found;
        proved.offerSearchBound('refutation', found.colorCount + 1);
      }
      isRefuting = false;
    };
    const claimed: ColoringRace = new Race({ ...proved.settings, team, onImprovement });
    contest.solve(claimed);
  }

  function present(answer: Int32Array, proved: ColoringRace): Coloring {
    const result = contest.present(answer, proved);
    return result.proof === 'search' ? { ...result, refutation } : result;
  }

  return runContest({ ...contest, solve, present }, seed, hooks);
}
