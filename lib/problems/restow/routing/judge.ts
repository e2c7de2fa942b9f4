// Bounds the restows of a branch, and draws the consequences where it has none to spare.
import { indexesWhere, integers, reals } from '../../../core/arrays';
import { largestClique } from '../../../core/graph/clique';
import { lowestBit } from '../../../core/graph/position-set';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import type { Trip } from '../voyage';
import type { Branch } from './branch';
import { bitCount } from './call-set';

/** Splits the units into cliques, the largest first. Returns the clique of each id. */
function cliquesOf(diagram: Diagram): Int32Array {
  const cliqueOf = integers(diagram.size);
  for (let rest = diagram, clique = 0; rest.size > 0; clique++) {
    const members = largestClique(rest);
    for (const member of members) cliqueOf[rest.ids[member]] = clique;
    const others = indexesWhere(rest.size, (i) => !members.includes(i));
    rest = subdiagram(rest, others);
  }
  return cliqueOf;
}

export class Judge {
  /** How often each unit had a part in a failure. */
  readonly failures: Float64Array;
  /** Of the last branch that was allowed: the restows that the bound does not need. */
  spare = 0;
  /** There, a bit for each stack in which an open unit can stay, and the calls at which another's last cut can be. */
  readonly options: Int32Array;
  private readonly cliqueOf: Int32Array;
  private readonly cliqueStacks: Int32Array;
  private readonly cliqueSizes: Int32Array;
  /** A bit for each clique with more open units than stacks for them. */
  private crowded = 0;

  constructor(
    private readonly units: Trip[],
    diagram: Diagram,
  ) {
    this.failures = reals(units.length).fill(1);
    this.options = integers(units.length);
    this.cliqueOf = cliquesOf(diagram);
    this.cliqueStacks = integers(units.length);
    this.cliqueSizes = integers(units.length);
  }

  /** Whether the restows may be enough. */
  allows(branch: Branch): boolean {
    do {
      if (!branch.layout.settle()) return this.blame(1 << branch.layout.stuck, 1);
      this.spare = branch.restows;
      if (!this.weighOpen(branch) || !this.weighCut(branch)) return false;
    } while (this.spare === 0 && this.layAll(branch));
    return true;
  }

  private blame(units: number, share: number): false {
    for (; units !== 0; units &= units - 1) this.failures[lowestBit(units)] += share;
    return false;
  }

  /** Counts one restow for each unit without a stack, as each member of a clique needs its own. */
  private weighOpen(branch: Branch): boolean {
    const { cliqueOf, cliqueStacks, cliqueSizes, options } = this;
    let cliques = 0;
    for (let left = branch.open; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      if ((options[unit] = branch.stacksFor(unit)) === 0) {
        branch.open ^= 1 << unit;
        branch.cut ^= 1 << unit;
        continue;
      }
      cliques |= 1 << cliqueOf[unit];
      cliqueStacks[cliqueOf[unit]] |= options[unit];
      cliqueSizes[cliqueOf[unit]]++;
    }
    for (this.crowded = 0; cliques !== 0; cliques &= cliques - 1) {
      const clique = lowestBit(cliques);
      const excess = Math.max(cliqueSizes[clique] - bitCount(cliqueStacks[clique]), 0);
      if (excess > 0) this.crowded |= 1 << clique;
      this.spare -= excess;
      cliqueSizes[clique] = cliqueStacks[clique] = 0;
    }
    for (let left = branch.cut; left !== 0; left &= left - 1) this.spare -= branch.leastCuts[lowestBit(left)];
    return this.spare >= 0 || this.blame(branch.cut, TUNING.restow.routing.blame);
  }

  /** Counts the further restows that each needs on its own. */
  private weighCut({ layout: { room }, cut, leastCuts }: Branch): boolean {
    for (let left = cut; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      const { start, end } = this.units[unit];
      const more = room.fewestCuts(start, end, leastCuts[unit] + this.spare) - leastCuts[unit];
      this.options[unit] = room.choices;
      if (more <= 0) continue;
      if ((this.spare -= more) < 0) return this.blame(1 << unit, 1);
      leastCuts[unit] += more;
    }
    return true;
  }

  /** Gives the units just the restows that the bound has counted for them. Returns whether there were any such. */
  private layAll(branch: Branch): boolean {
    const outside = branch.open | branch.cut;
    for (let left = branch.cut; left !== 0; left &= left - 1)
      branch.lay(lowestBit(left), branch.leastCuts[lowestBit(left)]);
    for (let left = branch.open; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      // Equal units are better asked about one by one, as a no then holds for all.
      if (this.units[unit].count > 1) continue;
      if (((this.crowded >> this.cliqueOf[unit]) & 1) === 0) branch.lay(unit, 0, this.options[unit]);
    }
    return branch.open !== outside;
  }
}
