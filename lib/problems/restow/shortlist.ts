// The best few of the moves offered at one step of a beam search, one for each state that they lead to.
export class Shortlist {
  /** No move with this score or worse can make the list any more. */
  cutoff = Infinity;
  size = 0;
  readonly scores: Float64Array;
  readonly parents: Int32Array;
  readonly moves: Int32Array;
  readonly hashes: Int32Array;
  /** An open-addressed table of places in the list, counted from 1. */
  private readonly places: Int32Array;

  constructor(private readonly width: number) {
    this.scores = new Float64Array(2 * width);
    this.parents = new Int32Array(2 * width);
    this.moves = new Int32Array(2 * width);
    this.hashes = new Int32Array(2 * width);
    this.places = new Int32Array(2 ** Math.ceil(Math.log2(4 * width)));
  }

  clear(): void {
    this.cutoff = Infinity;
    this.size = 0;
    this.places.fill(0);
  }

  offer(score: number, hash: number, parent: number, move: number): void {
    if (score >= this.cutoff) return;
    this.put(score, hash, parent, move);
    if (this.size === 2 * this.width) this.trim();
  }

  trim(): void {
    const { scores, size, width } = this;
    if (size <= width) return;
    this.cutoff = select(scores.slice(0, size), width - 1);
    let ties = width;
    for (let i = 0; i < size; i++) if (scores[i] < this.cutoff) ties--;
    this.size = 0;
    this.places.fill(0);
    for (let i = 0; i < size; i++) {
      if (scores[i] < this.cutoff || (scores[i] === this.cutoff && ties-- > 0))
        this.put(scores[i], this.hashes[i], this.parents[i], this.moves[i]);
    }
  }

  private put(score: number, hash: number, parent: number, move: number): void {
    const { places, hashes } = this;
    let slot = hash & (places.length - 1);
    while (places[slot] > 0 && hashes[places[slot] - 1] !== hash) slot = (slot + 1) & (places.length - 1);
    if (places[slot] === 0) places[slot] = ++this.size;
    else if (this.scores[places[slot] - 1] <= score) return;
    const at = places[slot] - 1;
    this.scores[at] = score;
    hashes[at] = hash;
    this.parents[at] = parent;
    this.moves[at] = move;
  }
}

/** The value that sorting would put at `rank`, by Hoare's selection. Reorders `values`. */
function select(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[rank];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
