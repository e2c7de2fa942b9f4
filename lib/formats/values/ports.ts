import { invalidInput } from '../../core/errors';
import { quote, quoteAll } from '../reading';
import type { Cells } from './cells';
import { nameKey } from './text';

const NUMBERED_CALL = /^(.+?) ?(?:\((\d+)\)|#(\d+))$/;

/** The calls of a voyage. A port may have several, and "Singapore (2)" is the second at Singapore. */
export class Route {
  private readonly callsAt = new Map<string, number[]>();
  private readonly spellings = new Map<string, number[]>();

  constructor(readonly ports: readonly string[]) {
    ports.forEach((port, call) =>
      this.callsAt.set(nameKey(port), [...(this.callsAt.get(nameKey(port)) ?? []), call]),
    );
  }

  /** The calls that a cell could mean, in order. */
  calls(cell: string = ''): number[] {
    let calls = this.spellings.get(cell);
    if (calls) return calls;
    const [, port, bracketed, hashed] = NUMBERED_CALL.exec(nameKey(cell)) ?? [];
    const nth = Number(bracketed ?? hashed);
    const several = this.callsAt.get(port) ?? [];
    calls =
      this.callsAt.get(nameKey(cell)) ?? (several.length > 1 && nth > 0 ? several.slice(nth - 1, nth) : []);
    this.spellings.set(cell, calls);
    return calls;
  }

  has(cell: string | undefined): boolean {
    return this.calls(cell).length > 0;
  }

  get repeatsPort(): boolean {
    return this.callsAt.size < this.ports.length;
  }

  /** A name for the call that means no other. */
  nameOf(call: number): string {
    const calls = this.calls(this.ports[call]);
    return calls.length > 1 ? `${this.ports[call]} (${calls.indexOf(call) + 1})` : this.ports[call];
  }
}

/** Gives each row's two calls. A unit leaves at the first call at its destination after it is loaded. */
export function parsePorts(cells: Cells, route: Route, inOrder: boolean): Float64Array {
  const { texts, reading } = cells;
  if (!inOrder && route.repeatsPort) {
    const twice = route.ports.find((port) => route.calls(port).length > 1)!;
    throw invalidInput(`--route has ${quote(twice)} twice, so a row's ends cannot be taken in either order`);
  }
  const stranger = texts.findIndex((text) => !route.has(text));
  if (stranger >= 0) throw cells.error(stranger, `is not on the --route ${quoteAll(route.ports)}`);

  const values = new Float64Array(texts.length);
  let withChoice = -1;
  for (let start = 0, end = 1; end < texts.length; start += 2, end += 2) {
    const [origins, destinations] = [route.calls(texts[start]), route.calls(texts[end])];
    const [load = origins[0], rival] = origins.filter((call) => call < destinations.at(-1)!);
    if (rival !== undefined) {
      const names = `${quote(route.nameOf(load))} or ${quote(route.nameOf(rival))}`;
      throw cells.error(
        start,
        `has more than one call before ${quote(texts[end])}, so the row could mean either call: write ${names}`,
      );
    }
    const later = destinations.filter((call) => call > load);
    if (later.length > 1 && withChoice < 0) withChoice = end;
    [values[start], values[end]] = [load, later[0] ?? destinations.at(-1)];
  }
  if (withChoice >= 0) {
    const last = quote(route.nameOf(route.calls(texts[withChoice]).at(-1)!));
    reading.note(
      `units leave at the first call at their destination; ${last} names a later one`,
      cells.placeOf(withChoice),
    );
  }
  return values;
}
