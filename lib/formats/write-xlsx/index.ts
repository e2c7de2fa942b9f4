// Packs one sheet as a workbook: the fewest parts that ECMA-376 asks for, and the styles.
import { admZip } from '../libraries';
import type { Sheet } from '../plan/sheet';
import type { Table } from '../types';
import { Styles } from './styles';
import { worksheet } from './worksheet';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEET_NAME = 'Plan';

/** `table` is what the sheet's rows were taken from. */
export function writeXlsx(sheet: Sheet, table: Table): Uint8Array {
  const zip = new (admZip())(undefined, { noSort: true });
  const add = (path: string, root: string, attributes: string, content: string | Buffer): void => {
    const opening = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${root} ${attributes}>`;
    const entry = zip.addFile(
      path,
      Buffer.concat([opening, content, `</${root}>`].map((part) => Buffer.from(part))),
    );
    // So that one plan always gives the same bytes.
    entry.header.time = new Date(2000, 0, 1);
  };
  const relate = (path: string, targets: Record<string, string>): void => {
    const links = Object.entries(targets).map(
      ([type, target], i) =>
        `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
    );
    add(path, 'Relationships', `xmlns="${SCHEMAS}/package/2006/relationships"`, links.join(''));
  };

  const styles = new Styles();
  const { content, corner } = worksheet(sheet, table, styles);
  add('[Content_Types].xml', 'Types', `xmlns="${SCHEMAS}/package/2006/content-types"`, contentTypes());
  relate('_rels/.rels', { officeDocument: 'xl/workbook.xml' });
  add('xl/workbook.xml', 'workbook', `${MAIN} xmlns:r="${RELATIONSHIPS}"`, workbook(corner));
  relate('xl/_rels/workbook.xml.rels', { worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' });
  add('xl/worksheets/sheet1.xml', 'worksheet', MAIN, content);
  add('xl/styles.xml', 'styleSheet', MAIN, styles.content());
  return zip.toBuffer();
}

function contentTypes(): string {
  const part = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    part('workbook', 'sheet.main'),
    part('worksheets/sheet1', 'worksheet'),
    part('styles', 'styles'),
  ].join('');
}

/** The two names give the filter its range, and repeat the header on each printed page. */
function workbook([column, row]: [string, number]): string {
  return [
    '<bookViews><workbookView/></bookViews>',
    `<sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="rId1"/></sheets><definedNames>`,
    `<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">${SHEET_NAME}!$A$1:$${column}$${row}</definedName>`,
    `<definedName name="_xlnm.Print_Titles" localSheetId="0">${SHEET_NAME}!$1:$1</definedName>`,
    '</definedNames>',
  ].join('');
}
