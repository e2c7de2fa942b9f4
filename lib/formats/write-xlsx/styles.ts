import { escapeMarkup } from '../xml';

/** The styles that every workbook has, by their indexes. */
export const STYLE = { number: 0, text: 1, header: 2, wrapped: 3 } as const;
const FIRST_OWN_FORMAT = 164;

/** Format 49 and the quote prefix keep a cell text even after someone edits it. */
const FIXED = [
  '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1" quotePrefix="1">' +
    '<alignment horizontal="left" indent="1"/></xf>',
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyBorder="1" applyAlignment="1" quotePrefix="1">' +
    '<alignment horizontal="left" indent="1"/></xf>',
  '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1" quotePrefix="1">' +
    '<alignment horizontal="left" indent="1" wrapText="1"/></xf>',
];

/** Collects the number formats that the cells use. */
export class Styles {
  private readonly formats: string[] = [];

  indexOf(format: string | undefined): number {
    if (format === undefined) return STYLE.number;
    if (!this.formats.includes(format)) this.formats.push(format);
    return FIXED.length + this.formats.indexOf(format);
  }

  content(): string {
    const ids = this.formats.map((_, i) => `numFmtId="${FIRST_OWN_FORMAT + i}"`);
    const font = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
    return [
      list(
        'numFmts',
        this.formats.map((code, i) => `<numFmt ${ids[i]} formatCode="${escapeMarkup(code)}"/>`),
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
      list('cellXfs', [
        ...FIXED,
        ...ids.map((id) => `<xf ${id} fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`),
      ]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}

function list(name: string, entries: readonly string[]): string {
  return entries.length > 0 ? `<${name} count="${entries.length}">${entries.join('')}</${name}>` : '';
}
