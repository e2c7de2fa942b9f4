// The ship of `restow`, from the flags or from what a voyage file states.
import { readItems } from '../core/intervals/validate';
import { Calls } from '../core/restow/calls';
import { requireRoom } from '../core/restow/room';
import type { RestowOptions } from '../core/restow/types';
import type { Table } from '../formats/types';
import { momentNamer } from '../pictures/moment-namer';
import { heightFor, stacksFor } from './input';

type Ship = Pick<RestowOptions, 'stacks' | 'height'>;

/** Refuses one that is too small here, as the library would name the port or time by its number. */
export function shipFor(
  table: Table,
  file: string,
  flags: Partial<Ship> & Pick<RestowOptions, 'touching'>,
): Ship {
  const ship = { stacks: stacksFor(table, file, flags.stacks), height: heightFor(table, file, flags.height) };
  const { intervals } = table;
  requireRoom(new Calls(intervals, flags.touching), readItems(intervals).counts, ship, momentNamer(table));
  return ship;
}
