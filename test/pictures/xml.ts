import { SaxesParser } from 'saxes';

export interface Node {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Node[];
}

/** Every element in document order. Throws unless the picture is well-formed XML with finite coordinates. */
export function parseSvg(svg: string): Node[] {
  const nodes: Node[] = [];
  const open: Node[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, text: '', children: [] };
    if (/NaN|Infinity|undefined/.test(Object.values(attributes).join())) throw new Error(`bad <${name}>`);
    open.at(-1)?.children.push(node);
    open.push(node);
    nodes.push(node);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open[open.length - 1].text += text;
  });
  parser.on('closetag', () => open.pop());
  // Through bytes, as a file would go.
  parser.write(Buffer.from(svg).toString()).close();
  return nodes;
}

export function textsOf(svg: string, name = 'text'): string[] {
  return parseSvg(svg)
    .filter((node) => node.name === name)
    .map((node) => node.text);
}

export function titleOf(svg: string): string {
  return textsOf(svg, 'title')[0];
}

/** The box of the bar whose tooltip begins with `label`. */
export function barOf(svg: string, label: string): { x: number; y: number; width: number; height: number } {
  const bar = parseSvg(svg).find((node) => node.name === 'rect' && node.children[0]?.text.startsWith(label));
  if (!bar) throw new Error(`no bar for ${label}`);
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => Number(bar.attributes[key]));
  return { x, y, width, height };
}
