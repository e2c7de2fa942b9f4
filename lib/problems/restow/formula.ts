// A plan within a given number of restows, as a formula. It says in which stack each unit is on each leg, and where
// its trip is cut. Pieces that do not cross can always be stacked, so it needs no tiers.
import type { Formula } from '../../solvers/cadical';
import { byLoadingOrder, type Plan, type Span, type Voyage } from './voyage';

/** Variable 1 is fixed, so that a constant can stand wherever a literal can. */
const TRUE = 1;

interface Unit extends Span {
  /** By leg, then stack. */
  inStack: number[][];
  /** By call: whether a piece of it starts or ends there. */
  isMoved: number[];
}

export class RestowFormula implements Formula {
  variableCount = TRUE;
  readonly literals: Int32Array;
  private readonly clauses = [TRUE, 0];
  private readonly units: Unit[];

  constructor(
    private readonly voyage: Voyage,
    restows: number,
  ) {
    const { loads, calls, stacks, height } = voyage;
    const units = loads.flat().flatMap((trip) => Array.from({ length: trip.count }, () => this.unitOf(trip)));
    this.units = units;
    for (const lower of units) for (const upper of units) if (lower !== upper) this.uncross(lower, upper);
    let fullest: number[][] = [];
    for (let leg = 0; leg < calls - 1; leg++) {
      const aboard = units.filter(({ inStack }) => inStack[leg]).map(({ inStack }) => inStack[leg]);
      if (aboard.length > fullest.length) fullest = aboard;
      for (let stack = 0; stack < stacks && aboard.length > height; stack++) {
        const members = aboard.map((places) => [places[stack]]);
        this.count(members, height);
        // Implied, but slow to derive: what the other stacks cannot hold must be here.
        const least = aboard.length - (stacks - 1) * height;
        const others = members.map(([member]) => [-member]);
        if (least > 0) this.count(others, aboard.length - least);
      }
    }
    // Stacks are alike, so they are numbered by their first units on the fullest leg.
    fullest.forEach((places, i) => {
      for (let stack = 1; stack < stacks; stack++)
        this.add(-places[stack], ...fullest.slice(0, i).map((earlier) => earlier[stack - 1]));
    });
    const cuts = units.map(({ start, end, isMoved }) => isMoved.slice(start + 1, end).map((cut) => [cut]));
    const byUnit = cuts.map((own) => this.count(own, restows));
    this.count(byUnit, restows);
    this.literals = Int32Array.from(this.clauses);
  }

  planOf(values: Uint8Array): Plan {
    const holds = (variable: number): boolean => values[variable - 1] === 1;
    const plan: Plan = Array.from({ length: this.voyage.stacks }, () => []);
    for (const { start: first, end: goal, inStack, isMoved } of this.units) {
      for (let start = first, end = first + 1; end <= goal; end++) {
        if (!holds(isMoved[end])) continue;
        plan[inStack[start].findIndex(holds)].push({ start, end, goal });
        start = end;
      }
    }
    return plan.map((pieces) => pieces.sort(byLoadingOrder));
  }

  private add(...clause: number[]): void {
    if (!clause.includes(TRUE)) this.clauses.push(...clause.filter((literal) => literal !== -TRUE), 0);
  }

  private unitOf({ start, end }: Span): Unit {
    const { inStack, isMoved }: Unit = { start, end, inStack: [], isMoved: [] };
    isMoved[start] = isMoved[end] = TRUE;
    for (let leg = start; leg < end; leg++) {
      const places = (inStack[leg] = Array.from({ length: this.voyage.stacks }, () => ++this.variableCount));
      this.add(...places);
      places.forEach((place, stack) => places.slice(0, stack).forEach((other) => this.add(-place, -other)));
      if (leg === start) continue;
      isMoved[leg] = ++this.variableCount;
      places.forEach((place, stack) => {
        this.add(isMoved[leg], -place, inStack[leg - 1][stack]);
        this.add(isMoved[leg], place, -inStack[leg - 1][stack]);
      });
    }
    return { start, end, inStack, isMoved };
  }

  /** A unit that is put on another covers it until it is moved again, and a covered unit cannot move. */
  private uncross(lower: Unit, upper: Unit): void {
    const last = Math.min(lower.end, upper.end);
    for (let leg = Math.max(lower.start + 1, upper.start), covered = -TRUE; leg < last; leg++) {
      const covers = ++this.variableCount;
      this.add(-covered, upper.isMoved[leg], covers);
      upper.inStack[leg].forEach((place, stack) =>
        this.add(-upper.isMoved[leg], lower.isMoved[leg], -place, -lower.inStack[leg][stack], covers),
      );
      this.add(-covers, -lower.isMoved[leg + 1], upper.isMoved[leg + 1]);
      covered = covers;
    }
  }

  /** A totalizer: adds numbers in unary, and forbids a sum above `most`. */
  private count(terms: number[][], most: number): number[] {
    if (terms.length <= 1) {
      const [term = []] = terms;
      if (term.length > most) this.add(-term[most]);
      return term.slice(0, most);
    }
    const half = terms.length >> 1;
    const [left, right] = [this.count(terms.slice(0, half), most), this.count(terms.slice(half), most)];
    const sum = Array.from(
      { length: Math.min(left.length + right.length, most) },
      () => ++this.variableCount,
    );
    [TRUE, ...left].forEach((a, i) =>
      [TRUE, ...right].forEach((b, j) => {
        if (i + j > 0 && i + j <= most + 1) this.add(-a, -b, sum[i + j - 1] ?? -TRUE);
      }),
    );
    return sum;
  }
}
