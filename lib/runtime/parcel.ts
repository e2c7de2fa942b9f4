// A result on its way to the caller, as JSON in pieces. Parsing a million stacks at once would hold the
// caller's event loop for most of a second, so the loop gets a turn after each piece.

/** The most values in a piece, give or take a factor of two. */
const PIECE_VALUES = 30_000;

/** More entries for the array or object that `path` leads to. */
interface Piece {
  path: (string | number)[];
  json: string;
}

export type Parcel = Piece[];

type Container = Record<string | number, unknown>;

/** The values in `value`, itself included. The count stops soon after it has passed `most`. */
function countValues(value: unknown, most: number): number {
  if (typeof value !== 'object' || value === null) return 1;
  const entries = Array.isArray(value) ? value : Object.values(value);
  let count = 1;
  for (let i = 0; i < entries.length && count <= most; i++) count += countValues(entries[i], most);
  return count;
}

function cut(container: object, path: Piece['path'], parcel: Parcel): void {
  const keys = Array.isArray(container) ? undefined : Object.keys(container);
  const entries: unknown[] = Array.isArray(container) ? container : Object.values(container);
  for (let from = 0, to = 0, size = 0; to < entries.length;) {
    const last = entries[to++];
    const count = countValues(last, PIECE_VALUES);
    size += count;
    if (size <= PIECE_VALUES && to < entries.length) continue;
    // An entry that is too large by itself is sent empty, and filled by the pieces that follow.
    const part = entries.slice(from, to);
    if (count > PIECE_VALUES) part[part.length - 1] = Array.isArray(last) ? [] : {};
    const json = JSON.stringify(
      keys ? Object.fromEntries(part.map((entry, i) => [keys[from + i], entry])) : part,
    );
    parcel.push({ path, json });
    if (count > PIECE_VALUES) cut(last as object, [...path, keys?.[to - 1] ?? to - 1], parcel);
    [from, size] = [to, 0];
  }
}

export function pack(result: object): Parcel {
  const parcel: Parcel = [];
  cut(result, [], parcel);
  return parcel;
}

export async function unpack<Result>(parcel: Parcel): Promise<Result> {
  const result: Container = {};
  for (const { path, json } of parcel) {
    if (parcel.length > 1) await new Promise(setImmediate);
    const container = path.reduce((outer, key) => outer[key] as Container, result);
    if (Array.isArray(container)) for (const entry of JSON.parse(json)) container.push(entry);
    else Object.assign(container, JSON.parse(json));
  }
  return result as Result;
}
