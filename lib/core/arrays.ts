const SLAB_BYTES = 2 ** 16;
let slab = new ArrayBuffer(0);
let slabUsed = 0;

/**
 * A buffer of its own costs a typed array microseconds, which adds up to half the time of a small instance.
 * So small ones are cut from a shared buffer, as Node does for `Buffer`. No byte is handed out twice.
 */
function reserve(bytes: number): number {
  if (slabUsed + bytes > slab.byteLength) [slab, slabUsed] = [new ArrayBuffer(SLAB_BYTES), 0];
  const offset = slabUsed;
  slabUsed += (bytes + 7) & ~7;
  return offset;
}

export function integers(length: number): Int32Array {
  if (4 * length > SLAB_BYTES / 4) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function reals(length: number): Float64Array {
  if (8 * length > SLAB_BYTES / 4) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}

export function copyOf(numbers: ArrayLike<number>): Int32Array {
  const copy = integers(numbers.length);
  copy.set(numbers);
  return copy;
}

/** `values[i]` for each i in `indexes`. */
export function pick(values: ArrayLike<number>, indexes: Int32Array): Int32Array {
  const picked = integers(indexes.length);
  for (let i = 0; i < indexes.length; i++) picked[i] = values[indexes[i]];
  return picked;
}

/** 0, 1, ..., count - 1. */
export function range(count: number): Int32Array {
  const numbers = integers(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

export function largest(numbers: ArrayLike<number>, floor: number = 0): number {
  for (let i = 0; i < numbers.length; i++) if (numbers[i] > floor) floor = numbers[i];
  return floor;
}

/** The first of them, where several are least. */
export function indexOfLeast(numbers: ArrayLike<number>): number {
  let least = 0;
  for (let i = 1; i < numbers.length; i++) if (numbers[i] < numbers[least]) least = i;
  return least;
}

/** The indexes of the `count` largest, in rising order. */
export function indexesOfLargest(numbers: ArrayLike<number>, count: number): Int32Array {
  const bySize = range(numbers.length).sort((a, b) => numbers[b] - numbers[a]);
  return bySize.subarray(0, count).sort();
}

/** Several times faster than `Array.from` on a typed array. */
export function toArray(numbers: ArrayLike<number>): number[] {
  const list = new Array<number>(numbers.length);
  for (let i = 0; i < list.length; i++) list[i] = numbers[i];
  return list;
}

/** The indexes from 0 to `count - 1` that pass the test. */
export function indexesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const found = integers(count);
  let size = 0;
  for (let i = 0; i < count; i++) if (test(i)) found[size++] = i;
  return found.subarray(0, size);
}

/** Items grouped by key: those with key k are `items[offsets[k]]` up to `items[offsets[k + 1]]`. */
export interface Groups {
  items: Int32Array;
  offsets: Int32Array;
}

/** A stable counting sort by `keys[item]`, which runs from 0 to `keyCount - 1`. */
export function groupBy(keys: Int32Array, keyCount: number, items: Int32Array = range(keys.length)): Groups {
  const offsets = integers(keyCount + 2);
  for (let i = 0; i < items.length; i++) offsets[keys[items[i]] + 2]++;
  for (let key = 2; key < offsets.length; key++) offsets[key] += offsets[key - 1];
  const sorted = integers(items.length);
  for (let i = 0; i < items.length; i++) sorted[offsets[keys[items[i]] + 1]++] = items[i];
  return { items: sorted, offsets: offsets.subarray(0, keyCount + 1) };
}

/** How many of the first `size` sorted numbers are less than `value`. */
export function countBelow(sorted: Float64Array, value: number, size: number = sorted.length): number {
  let low = 0;
  while (size > 1) {
    const half = size >> 1;
    // Arithmetic instead of a branch, which would be mispredicted half the time.
    low += half & -Number(sorted[low + half - 1] < value);
    size -= half;
  }
  return size === 1 && sorted[low] < value ? low + 1 : low;
}
