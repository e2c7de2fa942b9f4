// Time against size on logarithmic axes, as a standalone SVG.
import { duration } from './report';

export interface Series {
  name: string;
  points: { size: number; ms: number }[];
  dashed?: boolean;
}

/** Okabe and Ito's colorblind-safe palette. */
const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#000000', '#56b4e9'];
const FRAME = { left: 70, right: 520, top: 44, bottom: 380 };

export function plot(title: string, all: Series[]): string {
  const points = all.flatMap((series) => series.points);
  const sizes = [...new Set(points.map(({ size }) => size))].sort((a, b) => a - b);
  const powers = points.map(({ ms }) => Math.log10(ms));
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const { left, right, top, bottom } = FRAME;
  const x = (size: number): number =>
    Math.round(left + ((right - left) * Math.log(size / sizes[0])) / Math.log(sizes.at(-1)! / sizes[0]));
  const y = (ms: number): number =>
    Math.round(bottom - ((bottom - top) * (Math.log10(ms) - low)) / (high - low));
  const text = (atX: number, atY: number, words: string | number, more = ''): string =>
    `<text x="${atX}" y="${atY}" ${more}>${words}</text>`;

  const shapes = [text(left, 24, title, 'font-size="15" font-weight="bold"')];
  for (let power = low; power <= high; power++) {
    const at = y(10 ** power);
    shapes.push(`<path d="M${left} ${at}H${right}" stroke="#ddd"/>`);
    shapes.push(
      text(
        left - 8,
        at + 4,
        duration(10 ** power)
          .replace(/(\.\d*?)0 /, '$1 ')
          .replace('. ', ' '),
        'text-anchor="end"',
      ),
    );
  }
  let lastLabel = Infinity;
  for (const size of sizes.toReversed()) {
    if (lastLabel - x(size) >= 30)
      shapes.push(text((lastLabel = x(size)), bottom + 18, size, 'text-anchor="middle"'));
  }
  shapes.push(text((left + right) / 2, bottom + 38, 'intervals', 'text-anchor="middle"'));
  all.forEach((series, i) => {
    const stroke = `stroke="${COLORS[i]}" stroke-width="2" fill="none"${series.dashed ? ' stroke-dasharray="5 4"' : ''}`;
    shapes.push(
      `<polyline points="${series.points.map(({ size, ms }) => `${x(size)},${y(ms)}`).join(' ')}" ${stroke}/>`,
    );
    for (const { size, ms } of series.points)
      shapes.push(`<circle cx="${x(size)}" cy="${y(ms)}" r="3" fill="${COLORS[i]}"/>`);
    shapes.push(
      `<path d="M${right + 20} ${top + 22 * i}h24" ${stroke}/>`,
      text(right + 52, top + 22 * i + 4, series.name),
    );
  });
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 430" width="760" font-family="sans-serif" font-size="12">\n' +
    `<title>${title}</title><rect width="760" height="430" fill="#fff"/>\n${shapes.join('\n')}\n</svg>\n`
  );
}
