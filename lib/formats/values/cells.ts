import type { CircleColoringError } from '../../core/errors';
import type { Place, Reading } from '../reading';

/** Cleaned cells that are read together, so that one decision about their form holds for all. */
export interface Cells {
  reading: Reading;
  texts: string[];
  placeOf(index: number): Place;
  /** Names the cell's line, column and value, which `problem` continues. */
  error(index: number, problem: string): CircleColoringError;
}
