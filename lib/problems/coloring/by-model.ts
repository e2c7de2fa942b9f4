// The methods 'cg', 'cl' and 'as': one model of the paper, solved to the end on HiGHS.
import { colorsById, type Diagram } from '../../core/intervals/diagram';
import { allArcs } from '../../models/arcs';
import { asModel } from '../../models/as';
import type { ColoringModel } from '../../models/builder';
import { cgModel } from '../../models/cg';
import { clModel } from '../../models/cl';
import { solveMip } from '../../search/mip';
import type { Method } from '../../core/types';
import type { ColoringRace } from './parts';
import { sweepColoring } from './sweep';
import { cliqueBound } from './weights';

const BUILDERS: Record<Exclude<Method, 'auto'>, (diagram: Diagram) => ColoringModel> = {
  cg: (diagram) => cgModel(allArcs('CG', diagram), 'flow', false),
  cl: (diagram) => clModel(diagram, false),
  as: (diagram) => asModel(diagram, false),
};

export function colorByModel(method: keyof typeof BUILDERS, diagram: Diagram, race: ColoringRace): void {
  const offer = (phase: string, found: Int32Array): void => {
    const { colors, count } = colorsById(diagram, found);
    race.offerAnswer(phase, colors, count);
  };
  // HiGHS is told of neither: they are there so that a time limit still finds an answer and a certificate.
  cliqueBound(diagram, race, 0);
  offer('sweep', sweepColoring(diagram));
  cliqueBound(diagram, race);

  const phase = method.toUpperCase();
  const built = BUILDERS[method](diagram);
  const { stopper } = race.settings;
  if (diagram.size === 0 || stopper.shouldStop()) return;
  const options = { random_seed: race.random.below(2 ** 30) };
  solveMip(phase, built, race, (colors) => offer(phase, colors), { stopper, options });
}
