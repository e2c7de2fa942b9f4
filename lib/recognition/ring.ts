// The chord diagram of one node: the ends of its markers' chords, in a circular list.
import { End, type Marker, type TreeNode } from './split-tree';

/** Consecutive ends, from `first` forward to `last`. */
export interface Arc {
  first: End;
  last: End;
}

function link(a: End, b: End): void {
  a.next = b;
  b.previous = a;
}

/** Gives a marker a chord. Returns one of its ends. */
function newChord(marker: Marker): End {
  const [a, b] = [new End(marker), new End(marker)];
  a.mate = b;
  b.mate = a;
  return (marker.end = a);
}

/** Draws a clique or a star, so that one end of each marker lies in this order. A star's center comes first. */
export function draw(node: TreeNode, markers: Iterable<Marker>): void {
  const { center } = node;
  const ends = [...markers].filter((marker) => marker !== center).map(newChord);
  const mates = ends.map(({ mate }) => mate);
  const axis = center && newChord(center);
  const ring = axis ? [axis, ...ends, axis.mate, ...mates.reverse()] : [...ends, ...mates];
  ring.forEach((end, i) => link(end, ring[(i + 1) % ring.length]));
}

/** Draws a chord for `marker` that crosses exactly the chords with one end in the arc. */
export function drawAround({ first, last }: Arc, marker: Marker): void {
  const end = newChord(marker);
  link(first.previous, end);
  link(end, first);
  link(end.mate, last.next);
  link(last, end.mate);
}

export function endsFrom(start: End): End[] {
  const ends = [start];
  for (let end = start.next; end !== start; end = end.next) ends.push(end);
  return ends;
}

export function reflect(start: End): void {
  for (const end of endsFrom(start)) [end.next, end.previous] = [end.previous, end.next];
}

/** Joins two rings along a chord of each, which both vanish. What came before `a` now comes before what followed `b`. */
export function join(a: End, b: End): void {
  link(a.previous, b.next);
  link(b.mate.previous, a.next);
  link(a.mate.previous, b.mate.next);
  link(b.previous, a.mate.next);
}

/** An arc that holds one end of each marked marker of the node and nothing else, in time proportional to their number. */
export function findArc(node: TreeNode, accepts: (first: End, last: End) => boolean): Arc | undefined {
  const { length } = node.marked!;
  const anchor = node.marked![0].end!;
  return arcThrough(anchor, length, accepts) ?? arcThrough(anchor.mate, length, accepts);
}

function arcThrough(
  anchor: End,
  length: number,
  accepts: (first: End, last: End) => boolean,
): Arc | undefined {
  let end = anchor;
  for (let steps = 1; steps < length && end.previous.marker.state !== 'empty'; steps++) end = end.previous;

  // A window slides forward, and drops its front whenever it would hold both ends of a chord.
  const run: End[] = [];
  let arc: Arc | undefined;
  for (let front = 0; !arc && run.length < 2 * length - 1 && end.marker.state !== 'empty'; end = end.next) {
    front = Math.max(front, end.mate.seenAt + 1);
    end.seenAt = run.push(end) - 1;
    if (run.length - front === length && accepts(run[front], end)) arc = { first: run[front], last: end };
  }
  for (const seen of run) seen.seenAt = -1;
  return arc;
}
