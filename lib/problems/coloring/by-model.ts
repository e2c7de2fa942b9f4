// The methods 'cl' and 'as': a model that the paper compares with CG, solved as it is on HiGHS.
import { colorsById, type Diagram } from '../../core/intervals/diagram';
import { asModel } from '../../models/as';
import type { ColoringModel } from '../../models/builder';
import { clModel } from '../../models/cl';
import { solveMip } from '../../search/mip';
import type { ColoringRace } from './parts';
import { sweepColoring } from './sweep';
import { cliqueBound } from './weights';

const BUILDERS: Record<'cl' | 'as', (diagram: Diagram) => ColoringModel> = {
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
