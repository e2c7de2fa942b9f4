import { filledWidth, type Grid } from '../grid/grid';
import { quote } from '../reading';
import { chooseCount } from './count-column';
import { layoutUnderHeader } from './end-columns';
import { findHeader } from './header';
import { readHeadings } from './header-words';
import { layoutWithoutKnownHeader } from './headerless';
import { isCaption } from './labelled-matrix';
import type { Layout } from './layout';
import { layoutMatrix } from './matrix';
import { splitPreamble, type Voyage } from './preamble';

/** Decides whether a grid is a list under a header, a matrix or a bare list, and where its ends and counts are. */
export function findLayout(grid: Grid): { layout: Layout; voyage: Voyage } {
  const { reading, rows } = grid;
  const { voyage, titles, rest } = splitPreamble(grid);
  const headerIndex = findHeader(rows, reading.options);
  const mayBeMatrix =
    !reading.options.startColumn &&
    rest.length > 0 &&
    (headerIndex === undefined || mayHeadMatrix(headerIndex, grid));
  const matrix = mayBeMatrix ? layoutMatrix(rest, grid, voyage.portCount) : undefined;
  if ((matrix || headerIndex === undefined) && titles.length > 0) {
    reading.note(`skipped the title ${quote(titles[0].cells.join(' ').trim())}`, titles[0]);
  }
  if (matrix) return { voyage, layout: matrix };
  if (rest.length === 0 && headerIndex === undefined) {
    if (voyage.portCount) throw reading.error(`the file states ${voyage.portCount} ports, but has no matrix`);
    return {
      voyage,
      layout: { columns: ['start', 'end'], body: [], start: 0, end: 1, chords: false, headers: [] },
    };
  }
  const layout =
    headerIndex === undefined ? layoutWithoutKnownHeader(rest, grid) : layoutUnderHeader(headerIndex, grid);
  return { voyage, layout: { ...layout, count: chooseCount(layout, reading) } };
}

/** "POL" and "POD" may stand above a matrix's ports, and "De, A, B, C" may be its corner and its ports. */
function mayHeadMatrix(index: number, { rows }: Grid): boolean {
  const [header, below] = [rows[index], rows[index + 1]];
  if (!below) return false;
  if (isCaption(header) && filledWidth(below.cells) > 2) return true;
  return readHeadings(header.cells).every(({ families }) =>
    families.every(({ needsPartner }) => needsPartner),
  );
}
