import { types } from 'node:util';

/** How the faults of a plan name things. The command names them as the user's file does. */
export interface Wording {
  item(index: number): string;
  /** The start or the end of an item. */
  moment(position: number): string;
  /** A stack, from its name or its number. */
  stack(label: string | number): string;
}

export function wordingOf(input: unknown): Wording {
  const hasDates = Array.isArray(input) && types.isDate(input[0]?.start);
  return {
    item: (index) => `item ${index}`,
    moment: (position) => (hasDates && new Date(position).toJSON()) || String(position),
    stack: (label) => `stack ${JSON.stringify(label)}`,
  };
}
