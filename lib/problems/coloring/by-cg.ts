// The method 'cg': the paper's model on HiGHS, driven as a practised user of a solver would drive it.
// Our own search gives only the start. The run ends when the model's own bound meets its solution.
import { pick, reals } from '../../core/arrays';
import { HeaviestSet, ROOT } from '../../core/graph/heaviest-set';
import { nestedPairCount } from '../../core/intervals/crossings';
import { colorsById, type Diagram, withShortestCut } from '../../core/intervals/diagram';
import { chosenArcs } from '../../models/arcs';
import { requireFits } from '../../models/builder';
import { cgModel } from '../../models/cg';
import { solveMip } from '../../search/mip';
import { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { ColoringRace } from './parts';
import { addArcsOf, firstArcs, raiseByLp } from './relaxation';
import { coloring } from './solve';
import { cliqueBound } from './weights';

function searchForStart(diagram: Diagram, model: ColoringRace): void {
  const search: ColoringRace = model.branch((phase) =>
    model.offerAnswer(phase, search.answer!, search.upper),
  );
  const turns = coloring(diagram, search);
  for (let left = TUNING.cg.startTurns; left > 0 && !turns.next().done; left--);
  turns.return();
}

/** Fixing by reduced cost: the arcs that a coloring with fewer colors than the start could use. */
function arcsThatCouldHelp(diagram: Diagram, { weighting, upper }: ColoringRace): Set<number>[] {
  const children = Array.from({ length: diagram.size }, () => new Set<number>());
  const room = (upper - 1) * weighting.maxWeight - weighting.total;
  if (room < 0) return children;
  const byId = reals(diagram.size);
  weighting.ids.forEach((id, i) => (byId[id] = weighting.weights[i]));
  const heaviest = new HeaviestSet(diagram);
  heaviest.solve(Float64Array.from(diagram.ids, (id) => byId[id]));
  heaviest.slacks((parent, child, slack) => parent !== ROOT && slack <= room && children[parent].add(child));
  return children;
}

/** The diagram's ids must be 0..n-1. */
export function colorByCg(whole: Diagram, race: ColoringRace): void {
  const diagram = withShortestCut(whole);
  requireFits('CG', 3 * (diagram.size + nestedPairCount(diagram)));
  // The model's race never hears of the clique, which is there so that a time limit still finds a certificate.
  cliqueBound(diagram, race, 0);
  const { stopper } = race.settings;
  const model: ColoringRace = new Race({
    stopper,
    whole: true,
    seed: race.random.below(2 ** 30),
    onImprovement(phase) {
      race.offerAnswer(phase, model.answer!, model.upper);
      race.offerWeighting(phase, model.weighting);
      race.offerSearchBound(phase, model.lower);
    },
  });
  searchForStart(diagram, model);
  cliqueBound(diagram, race);
  if (model.shouldStop()) return;

  // 1. The relaxation, with arcs priced in, until its rounded bound can rise no more.
  const start = pick(model.answer!, diagram.ids);
  raiseByLp('CG', diagram, model, () => addArcsOf(start, diagram, firstArcs(diagram, model.upper, model)));
  if (stopper.shouldStop()) return;

  // 2. The integer model from the start, on the arcs that are left.
  const children = addArcsOf(start, diagram, arcsThatCouldHelp(diagram, model));
  const built = cgModel(chosenArcs('CG', diagram, children), 'flow', false);
  built.model.columnLower[built.model.costs.indexOf(1)] = model.lower;
  const offer = (found: Int32Array): void => {
    const { colors, count } = colorsById(diagram, found);
    model.offerAnswer('CG', colors, count);
  };
  const options = { random_seed: model.random.below(2 ** 30), objective_target: model.lower + 0.5 };
  solveMip('CG', built, model, offer, { stopper, start: built.encode(start), options });
}
