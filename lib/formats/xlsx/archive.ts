import { CircleColoringError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { admZip, saxes } from '../libraries';
import type { Reading } from '../reading';

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what lies between the last opening tag and this closing one. */
  close?(name: string, text: string): void;
}

/** Streams the part at `path` to the visitor, and says whether there is such a part. */
export type Archive = (path: string, visitor: XmlVisitor) => boolean;

export function openArchive(bytes: Buffer, reading: Reading): Archive {
  const guarded = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      if (error instanceof CircleColoringError) throw error;
      throw reading.error(`the workbook is damaged (${(error as Error).message})`);
    }
  };
  const AdmZip = admZip();
  const entries = guarded(() => new AdmZip(bytes).getEntries());
  const byPath = new Map(entries.map((entry) => [entry.entryName.toLowerCase(), entry]));
  let unpackedBytes = 0;

  return (path, visitor) => {
    const entry = byPath.get(path.toLowerCase());
    if (!entry) return false;
    // Unpacking stops at the size that the entry declares, so a false size cannot get round the limit.
    unpackedBytes += Math.max(entry.header.size, entry.header.compressedSize);
    if (unpackedBytes > LIMITS.fileBytes) {
      throw reading.tooLarge(`the workbook unpacks to more than ${LIMITS.fileBytes / 2 ** 20} MiB`);
    }
    guarded(() => visitXml(entry.getData().toString('utf8'), visitor));
    return true;
  };
}

function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser = new (saxes().SaxesParser)();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    visitor.open?.(localName(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => visitor.close?.(localName(name), text));
  parser.write(xml).close();
}
