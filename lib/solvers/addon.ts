// Loads the addon on first use, and gives the types of what native/ exports.
import { type Backend, loadBackend } from './backend';
import { reportingMemory } from './out-of-memory';

/** Compressed rows or columns: line i holds the entries from `offsets[i]` up to `offsets[i + 1]`. */
export interface SparseMatrix {
  offsets: Int32Array;
  indexes: Int32Array;
  values: Float64Array;
}

export interface RowBounds {
  rowLower: Float64Array;
  rowUpper: Float64Array;
}

export interface ColumnBounds {
  columnLower: Float64Array;
  columnUpper: Float64Array;
}

export interface Rows extends SparseMatrix, RowBounds {}

export interface Columns extends SparseMatrix, ColumnBounds {
  costs: Float64Array;
}

/** A linear or mixed-integer program, with its matrix in compressed rows (CSR). */
export interface Model extends Rows, ColumnBounds {
  costs: Float64Array;
  /** 1 for each column that must be whole. */
  integer: Uint8Array;
  maximize: boolean;
}

export interface NativeRun {
  statusCode: number;
  feasible: boolean;
  objective: number;
  mipBound: number;
  nodes: number;
  iterations: number;
  values: Float64Array;
  reducedCosts: Float64Array;
  duals: Float64Array;
}

export interface NativeHighs {
  setOption(name: string, value: string): void;
  passModel(model: Model): void;
  readModel(path: string): void;
  addRows(rows: Rows): void;
  addColumns(columns: Columns): void;
  deleteColumns(doomed: Uint8Array): void;
  deleteRows(doomed: Uint8Array): void;
  setCosts(costs: Float64Array): void;
  setRowBounds(bounds: RowBounds): void;
  setColumnBounds(bounds: ColumnBounds): void;
  setStart(values: Float64Array): void;
  run(shouldStop: () => boolean, onSolution: (values: Float64Array) => void): NativeRun;
  dispose(): void;
}

export interface NativeCadical {
  /** Before any other call. Each `solve` then returns what it has added to the proof, in binary LRAT. */
  traceProof(): void;
  /** Literals count from 1, and a 0 ends each clause. */
  addClauses(variableCount: number, literals: Int32Array): void;
  solve(
    conflicts: number,
    shouldStop: () => boolean,
  ): { statusCode: number; values: Uint8Array; proof: Uint8Array };
  dispose(): void;
}

interface Addon {
  backend: Backend;
  Highs: new () => NativeHighs;
  Cadical: new () => NativeCadical;
}

let loaded: Addon | undefined;

export function addon(): Addon {
  if (loaded) return loaded;
  const { backend, exports } = loadBackend();
  const { Highs, Cadical } = exports as Omit<Addon, 'backend'>;
  return (loaded = {
    backend,
    Highs: reportingMemory('HiGHS', Highs),
    Cadical: reportingMemory('CaDiCaL', Cadical),
  });
}
