/** The smallest vertex cover of a triangle: three rows and three columns. */
function smallModel() {
  return {
    offsets: Int32Array.of(0, 2, 4, 6),
    indexes: Int32Array.of(0, 1, 1, 2, 0, 2),
    values: new Float64Array(6).fill(1),
    costs: Float64Array.of(1, 1, 1),
    rowLower: Float64Array.of(1, 1, 1),
    rowUpper: Float64Array.of(2, 2, 2),
    columnLower: new Float64Array(3),
    columnUpper: Float64Array.of(1, 1, 1),
    integer: Uint8Array.of(1, 1, 1),
    maximize: false,
  };
}

/** One pigeon too many for the holes: slow enough to refute that the solver calls back. */
function pigeonholes(holes) {
  const literals = [];
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    literals.push(...Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)), 0);
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) literals.push(-sits(pigeon, hole), -sits(other, hole), 0);
    }
  }
  return Int32Array.from(literals);
}

function detached(array) {
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

const WRONG_TYPES = [undefined, null, true, '1', 1n, Symbol(), [], [1, 2, 3], {}, new ArrayBuffer(24)];
const ODD_NUMBERS = [
  -1,
  0,
  0.5,
  3,
  7,
  2 ** 31 - 1,
  -(2 ** 31),
  1e14,
  1e300,
  5e-324,
  NaN,
  Infinity,
  -Infinity,
];

function* malformedArrays(good) {
  const Type = good.constructor;
  yield* [new Type(0), good.subarray(1), good.subarray(0, -1), Type.of(...good, 0), good.toReversed()];
  yield* [Float32Array.from(good), Int8Array.from(good), new DataView(good.buffer), detached(good.slice())];
  yield* [
    new Proxy(good, {}),
    Object.create(Type.prototype),
    new Type(new SharedArrayBuffer(good.byteLength)),
  ];
  yield Object.defineProperty(good.slice(0, 1), 'length', { value: good.length });
  for (const at of [0, 1, good.length - 1]) for (const odd of ODD_NUMBERS) yield good.with(at, odd);
}

/** Variants of a good argument, each wrong or odd in one place. */
function* malformed(good) {
  yield* WRONG_TYPES;
  if (typeof good === 'number') yield* ODD_NUMBERS;
  else if (typeof good === 'string') yield* ['', 'threads', '\0', 'x'.repeat(100_000), '%s%n'];
  else if (ArrayBuffer.isView(good)) yield* malformedArrays(good);
  else if (typeof good === 'object') {
    for (const [key, field] of Object.entries(good)) {
      for (const bad of malformed(field)) yield { ...good, [key]: bad };
    }
  }
}

module.exports = { detached, malformed, smallModel, pigeonholes };
