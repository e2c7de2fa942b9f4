// Certificates for stowage. A weight is for one unit of a type.
import { indexesWhere, largest } from '../../core/arrays';
import { HeaviestSet } from '../../core/graph/heaviest-set';
import { subdiagram } from '../../core/intervals/diagram';
import type { Weighting } from '../../search/weighting';
import { TUNING } from '../../search/tuning';
import { type Cargo, nestingDepth } from './cargo';
import { Packer } from './packer';

export function weighCargo(cargo: Cargo, wholeWeights: Float64Array): Weighting {
  const { diagram, counts } = cargo;
  const ids = indexesWhere(diagram.size, (type) => wholeWeights[type] > 0);
  const weights = wholeWeights.filter((weight) => weight > 0);
  const total = ids.reduce((sum, type) => sum + wholeWeights[type] * counts[type], 0);
  const maxWeight =
    nestingDepth(diagram, ids, counts) > cargo.height
      ? new Packer(cargo, ids.length).solve(ids, wholeWeights, counts)
      : new HeaviestSet(subdiagram(diagram, ids)).solve(weights.map((weight, i) => weight * counts[ids[i]]));
  return { ids, weights, total, maxWeight };
}

/** The units aboard just after each position. */
export function loads({ diagram, counts }: Cargo): Int32Array {
  let aboard = 0;
  return diagram.owner.map(
    (type, at) => (aboard += diagram.start[type] === at ? counts[type] : -counts[type]),
  );
}

/** Weight 1 on every unit that is aboard at the fullest moment. */
export function fullestMoment(cargo: Cargo): Weighting {
  const { diagram, counts, height } = cargo;
  const aboard = loads(cargo);
  const at = aboard.reduce((best, load, position) => (load > aboard[best] ? position : best), 0);
  const ids = indexesWhere(diagram.size, (type) => diagram.start[type] <= at && at < diagram.end[type]);
  const maxWeight = Math.min(height, nestingDepth(diagram, ids, counts));
  return { ids, weights: new Float64Array(ids.length).fill(1), total: aboard[at] ?? 0, maxWeight };
}

/**
 * Weights to steer by until an LP knows better: the legs that a type spans, the fuller ones counting for
 * much more. They are the exact duals of a ship that is full on every leg.
 */
export function legWeights(cargo: Cargo): Float64Array {
  const { start, end } = cargo.diagram;
  const aboard = loads(cargo);
  const fullest = largest(aboard);
  const upTo = new Float64Array(aboard.length + 1);
  aboard.forEach((load, at) => {
    const isLeg = load > (aboard[at - 1] ?? 0) && load > aboard[at + 1];
    upTo[at + 1] = upTo[at] + (isLeg ? (load / fullest) ** TUNING.patterns.legPower : 0);
  });
  return Float64Array.from(start, (from, type) => upTo[end[type]] - upTo[from]);
}
