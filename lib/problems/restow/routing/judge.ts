// Bounds a partial plan, and chooses the unit to decide next: one that has few options and has often failed.
import { indexesWhere, integers, reals } from '../../../core/arrays';
import { largestClique } from '../../../core/graph/clique';
import { lowestBit } from '../../../core/graph/position-set';
import { countCrossings } from '../../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import { toDiagram } from '../../../core/intervals/rank';
import { TUNING } from '../../../search/tuning';
import type { Span } from '../voyage';
import { bitCount } from './call-set';
import type { Layout } from './layout';

/** A partial plan that the bound allows. Sets of units are bits. */
export interface Node {
  layout: Layout;
  /** Outside the layout: the units that may yet stay in one place, and those that are to be restowed. */
  open: number;
  cut: number;
  /** The restows left for them, and how many of those the bound does not need. */
  restows: number;
  spare: number;
  /** The next unit, if any is left, and its fewest restows. They are 0 if it is open. */
  unit: number;
  fewest: number;
}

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
  /** For each unit, a bit for each stack in which it is not to stay for its whole trip. */
  readonly banned: Int32Array;
  private readonly failures: Float64Array;
  private readonly crossings: Float64Array;
  private readonly cliqueOf: Int32Array;
  private readonly cliqueStacks: Int32Array;
  private readonly cliqueSizes: Int32Array;

  constructor(private readonly units: Span[]) {
    const diagram = toDiagram({
      starts: Float64Array.from(units, ({ start }) => start),
      ends: Float64Array.from(units, ({ end }) => end),
    });
    this.banned = integers(units.length);
    this.failures = reals(units.length).fill(1);
    this.crossings = reals(units.length);
    countCrossings(diagram).forEach((count, i) => (this.crossings[diagram.ids[i]] = count));
    this.cliqueOf = cliquesOf(diagram);
    this.cliqueStacks = integers(units.length);
    this.cliqueSizes = integers(units.length);
  }

  /** A bit for each stack in which the unit can stay for its whole trip. */
  stacksFor({ room }: Layout, unit: number): number {
    const { start, end } = this.units[unit];
    return room.stacksFor(start, end) & ~this.banned[unit];
  }

  /** Undefined if the restows are too few. */
  assess(layout: Layout, open: number, cut: number, restows: number): Node | undefined {
    if (!layout.settle()) return void this.failures[layout.stuck]++;
    const node = { layout, open, cut, restows, spare: restows, unit: -1, fewest: 0 };
    const ease = this.weighOpen(node);
    if (node.spare >= 0) return this.weighCut(node, ease) ? node : undefined;
    for (let left = node.cut; left !== 0; left &= left - 1)
      this.failures[lowestBit(left)] += TUNING.restow.routing.blame;
    return undefined;
  }

  /** Counts one restow for each unit without a stack, as each member of a clique needs its own. Returns the least ease. */
  private weighOpen(node: Node): number {
    const { cliqueOf, cliqueStacks, cliqueSizes, failures, crossings } = this;
    let least = Infinity;
    let cliques = 0;
    for (let left = node.open; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      const stacks = this.stacksFor(node.layout, unit);
      if (stacks === 0) {
        node.open ^= 1 << unit;
        node.cut ^= 1 << unit;
        continue;
      }
      cliques |= 1 << cliqueOf[unit];
      cliqueStacks[cliqueOf[unit]] |= stacks;
      cliqueSizes[cliqueOf[unit]]++;
      const ease = bitCount(stacks) / (failures[unit] + crossings[unit]);
      if (ease >= least) continue;
      least = ease;
      node.unit = unit;
    }
    node.spare -= bitCount(node.cut);
    for (; cliques !== 0; cliques &= cliques - 1) {
      const clique = lowestBit(cliques);
      node.spare -= Math.max(cliqueSizes[clique] - bitCount(cliqueStacks[clique]), 0);
      cliqueSizes[clique] = cliqueStacks[clique] = 0;
    }
    return least;
  }

  /** Counts the further restows that each needs on its own. Returns whether there are enough. */
  private weighCut(node: Node, openEase: number): boolean {
    const { units, failures } = this;
    const { room } = node.layout;
    let least = Infinity;
    let hardest = -1;
    let fewest = 0;
    for (let left = node.cut; left !== 0; left &= left - 1) {
      const unit = lowestBit(left);
      const cuts = room.fewestCuts(units[unit].start, units[unit].end, node.spare + 1);
      if ((node.spare -= cuts - 1) < 0) {
        failures[unit]++;
        return false;
      }
      const ease = room.choices / failures[unit];
      if (ease >= least) continue;
      least = ease;
      hardest = unit;
      fewest = cuts;
    }
    const { routes, spareRoutes } = TUNING.restow.routing;
    if (least * (routes + spareRoutes * node.spare) < openEase) {
      node.unit = hardest;
      node.fewest = fewest;
    }
    return true;
  }
}
