import { type CircleColoringError, invalidInput, limitExceeded } from '../core/errors';
import type { ReadOptions } from './types';

export interface Place {
  line: number;
  /** The index in a JSON array, which may lie all on one line. */
  item?: number;
  /** A header, or else a number from 1. */
  column?: string | number;
}

/** One reading of one file: its options, and the wording of its errors and notes. */
export class Reading {
  readonly notes: string[] = [];

  constructor(
    readonly options: ReadOptions,
    readonly name: string = options.name ?? 'input',
    private readonly lineWord: string = 'line',
  ) {}

  ofSheet(sheet: string): Reading {
    return new Reading(this.options, `${this.name}, sheet ${quote(sheet)}`, 'row');
  }

  error(message: string, place?: Place): CircleColoringError {
    return invalidInput(this.locate(message, place), {
      index: place?.item,
      line: place?.line,
      column: place?.column,
    });
  }

  tooLarge(message: string): CircleColoringError {
    return limitExceeded(this.locate(message));
  }

  note(message: string, place?: Place): void {
    this.notes.push(this.locate(message, place));
  }

  get lineLabel(): string {
    return `${this.name}, ${this.lineWord}`;
  }

  private locate(message: string, place?: Place): string {
    const item = place?.item === undefined ? '' : `, item ${place.item}`;
    return `${place ? `${this.lineLabel} ${place.line}` : this.name}${item}: ${message}`;
  }
}

const LONGEST_QUOTE = 60;

export function quote(value: string): string {
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value);
}

export function quoteAll(values: readonly string[]): string {
  const shown = 12;
  return values.slice(0, shown).map(quote).join(', ') + (values.length > shown ? ', ...' : '');
}
