import { escapeMarkup } from '../xml';

/** The styles that every workbook has, by their indexes. The first is the default, which no cell of ours uses. */
export const STYLE = { number: 1, text: 2, header: 3, wrapped: 4 } as const;
const FORMAT = { general: 0, text: 49, firstOwn: 164 };

const FIXED = [
  '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
  style(FORMAT.general, 'center'),
  style(FORMAT.text, 'left'),
  style(FORMAT.text, 'left', { isHeader: true }),
  style(FORMAT.general, 'left', { wraps: true }),
];

/** Text stands on the left. Its quote prefix keeps it text even after someone edits the cell. */
function style(format: number, side: 'left' | 'center', { isHeader = false, wraps = false } = {}): string {
  const isText = side === 'left';
  return (
    `<xf numFmtId="${format}" fontId="${+isHeader}" fillId="0" borderId="${+isHeader}" xfId="0" ` +
    `quotePrefix="${+isText}" applyNumberFormat="1" applyFont="1" applyBorder="1" applyAlignment="1">` +
    `<alignment horizontal="${side}" vertical="center" indent="${+isText}" wrapText="${+wraps}"/></xf>`
  );
}

/** Collects the number formats that the cells use. */
export class Styles {
  private readonly formats: string[] = [];

  indexOf(format: string | undefined): number {
    if (format === undefined) return STYLE.number;
    if (!this.formats.includes(format)) this.formats.push(format);
    return FIXED.length + this.formats.indexOf(format);
  }

  content(): string {
    const font = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
    return [
      list(
        'numFmts',
        this.formats.map(
          (code, i) => `<numFmt numFmtId="${FORMAT.firstOwn + i}" formatCode="${escapeMarkup(code)}"/>`,
        ),
      ),
      list('fonts', [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
      list(
        'fills',
        ['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
      ),
      list(
        'borders',
        ['<bottom/>', '<bottom style="thin"/>'].map(
          (bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`,
        ),
      ),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [...FIXED, ...this.formats.map((_, i) => style(FORMAT.firstOwn + i, 'center'))]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}

function list(name: string, entries: readonly string[]): string {
  return entries.length > 0 ? `<${name} count="${entries.length}">${entries.join('')}</${name}>` : '';
}
