import { luxon } from '../libraries';
import { quote } from '../reading';
import type { Cells } from './cells';

/** Turns times as written into instants. Where `ahead` is NaN, it is filled in from the `timeZone` option. */
export function moveToUtc(values: Float64Array, ahead: Float64Array, hasDates: boolean, cells: Cells): void {
  const { timeZone } = cells.reading.options;
  values.forEach((value, index) => {
    if (Number.isNaN(ahead[index])) {
      if (!timeZone || !hasDates) {
        const fix = hasDates
          ? 'name its zone with --time-zone, such as UTC or Europe/Berlin'
          : 'give it one, or write the next day as +1';
        const other = cells.written(ahead.findIndex((offset) => !Number.isNaN(offset)));
        throw cells.error(index, `has no offset, unlike ${quote(other)}: ${fix}`);
      }
      const local = luxon()
        .DateTime.fromMillis(value, { zone: 'utc' })
        .setZone(timeZone, { keepLocalTime: true });
      if (local.getPossibleOffsets().length > 1) {
        throw cells.error(index, `comes twice in ${timeZone}, as the clocks go back: give it an offset`);
      }
      ahead[index] = value - local.toMillis();
    }
    values[index] -= ahead[index];
  });
}
