import { escapeMarkup, UNWRITABLE } from '../formats/xml';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const FONT_SIZE = 12;

function escape(content: string): string {
  return escapeMarkup(content.replace(/[\t\r\n]+/g, ' ').replace(UNWRITABLE, '\uFFFD'));
}

export function round(coordinate: number): number {
  return Math.round(coordinate * 100) / 100;
}

/** `children` is markup. Text enters a picture through `text` and `tooltip` alone. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`;
  }
  if (children.length === 0) return `<${tag}/>`;
  return `<${tag}>${children.join('\n')}</${name}>`;
}

export function text(content: string, attributes: Attributes): string {
  return element('text', attributes, [escape(content)]);
}

export function tooltip(content: string): string {
  return element('title', {}, [escape(content)]);
}

/** An estimate on the wide side, as the viewer chooses the font. */
export function textWidth(content: string, fontSize = FONT_SIZE): number {
  let ems = 0;
  for (const character of content)
    ems += character >= '\u2E80' ? 1.05 : /[\p{Lu}mw]/u.test(character) ? 0.75 : 0.6;
  return ems * fontSize;
}

/** Shortens `content` with an ellipsis. Empty when too little would be left to read. */
export function fit(content: string, width: number, fontSize = FONT_SIZE): string {
  if (textWidth(content, fontSize) <= width) return content;
  let kept = '';
  for (const character of content) {
    if (textWidth(`${kept}${character}…`, fontSize) > width) break;
    kept += character;
  }
  return kept.length < 4 ? '' : `${kept}…`;
}

/** As `fit`, but a name that ends in a number keeps its end, which is what tells Tram 1041 from Tram 1042. */
export function fitName(name: string, width: number, fontSize = FONT_SIZE): string {
  const backwards = (content: string): string => [...content].reverse().join('');
  return /\d$/.test(name) ? backwards(fit(backwards(name), width, fontSize)) : fit(name, width, fontSize);
}
