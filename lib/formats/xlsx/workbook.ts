import { posix } from 'node:path';
import type { Reading } from '../reading';
import { checkCellCount } from '../grid/grid';
import type { Archive, XmlVisitor } from './archive';
import { type CellFormat, classifyFormat } from './cell-format';

export interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

/** The parts that all sheets share. */
export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** By style index. */
  formats: CellFormat[];
  /** By style index, the offset from UTC that a format shows after a time, as in the workbooks that we write. */
  offsets: string[];
  countsFrom1904: boolean;
}

export function readWorkbook(archive: Archive, reading: Reading): Workbook {
  const paths = new Map<string | undefined, string>();
  archive('xl/_rels/workbook.xml.rels', {
    open(name, { Id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });

  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  const found = archive('xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') countsFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const hidden = /hidden/i.test(attributes.state ?? '');
      sheets.push({ name: attributes.name ?? '', path: paths.get(id) ?? '', hidden });
    },
  });
  if (!found) throw reading.error('this zip file is not an xlsx workbook: save it as xlsx or CSV');

  return {
    sheets,
    countsFrom1904,
    strings: readStrings(archive, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml', reading),
    ...readFormats(archive, paths.get('styles') ?? 'xl/styles.xml'),
  };
}

/** Gathers the runs of one rich text, without the phonetic guide of Japanese names. */
export class RichText implements XmlVisitor {
  private text = '';
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.inGuide = false;
    if (name === 't' && !this.inGuide) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

function readStrings(archive: Archive, path: string, reading: Reading): string[] {
  const strings: string[] = [];
  const richText = new RichText();
  archive(path, {
    open: (name) => richText.open(name),
    close(name, text) {
      if (name === 'si') checkCellCount(strings.push(richText.take()), reading);
      else richText.close(name, text);
    },
  });
  return strings;
}

function readFormats(archive: Archive, path: string): Pick<Workbook, 'formats' | 'offsets'> {
  const offsets: string[] = [];
  const codes = new Map<number, string | undefined>();
  const formats: CellFormat[] = [];
  let inCellStyles = false;
  archive(path, {
    open(name, { numFmtId = '0', formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') codes.set(id, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name !== 'xf' || !inCellStyles) return;
      formats.push(classifyFormat(id, codes.get(id)));
      offsets.push(/[ms0]" ([+-]\d\d:\d\d)"$/.exec(codes.get(id) ?? '')?.[1] ?? '');
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return { formats, offsets };
}
