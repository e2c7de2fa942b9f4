import { fold, wordSet } from '../values/fold';
import { clean } from '../values/text';
import { DAY_FILLERS, DAY_OFFSETS, FAMILIES, type Family, FILLERS, JOINERS, PARTS } from '../vocabulary/ends';

export type Side = 'start' | 'end';
export type Part = keyof typeof PARTS | 'offset';

/** What a header says about its column. */
export interface Heading {
  words: string[];
  side?: Side;
  families: Family[];
  part?: Part;
  /** Whether it names a part and nothing else, as "Time" and "Service date" do, or is empty. */
  isPlain: boolean;
}

const END_NAMES = new Map<string, { side: Side; families: Family[] }>();
for (const family of FAMILIES) {
  for (const side of ['start', 'end'] as const) {
    for (const word of wordSet(family[side]))
      END_NAMES.set(word, { side, families: [...(END_NAMES.get(word)?.families ?? []), family] });
  }
}
const PART_NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];
const SUFFIXES = PART_NAMES.flatMap((part) => [...PARTS[part]]).filter((word) => word.length > 2);
const partOf = (word: string): Part | undefined => PART_NAMES.find((part) => PARTS[part].has(word));

/** "Arrival Time (UTC)", "arrival_time" and "arrivalTime" all give `arrival` and `time`. */
export function headerWords(cell: string): string[] {
  const spaced = clean(cell.slice(0, 200))
    .replace(/(?<=\S) *[([].*[)\]]$/, '')
    .replace(/\bDoW\b/, 'dow')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return (fold(spaced).match(/[a-z\d\u00c0-\u1fff\u3040-\ud7ff]+/g) ?? []).flatMap(splitCompound);
}

/** "Ankunftszeit" is `ankunft` and `zeit`. */
function splitCompound(word: string): string[] {
  for (const suffix of END_NAMES.has(word) ? [] : SUFFIXES) {
    if (!word.endsWith(suffix)) continue;
    const head = word.slice(0, -suffix.length);
    const stem = [head, head.replace(/s$/, '')].find(
      (one) => (one.length > 1 && END_NAMES.has(one)) || DAY_FILLERS.has(one),
    );
    if (stem) return [stem, suffix];
  }
  return [word];
}

export function readHeading(cell: string): Heading {
  // In "Arrival (date)" the bracket tells two columns apart, and in "Time (arrival)" too.
  const outer = headerWords(cell);
  const inner = headerWords(/\S *[([](.{1,40})[)\]] *$/.exec(cell.slice(0, 200))?.[1] ?? '');
  const heading = interpret(outer);
  const whole =
    inner.length === 0 || (heading.side && heading.part) ? heading : interpret([...outer, ...inner]);
  return whole.side && whole.part !== 'minute' ? whole : heading;
}

function interpret(words: string[]): Heading {
  const parts = words.map(partOf);
  const isDay = parts.includes('day') || parts.includes('date');
  const rest = words.filter(
    (word, i) =>
      !parts[i] && !FILLERS.has(word) && !(isDay && (DAY_FILLERS.has(word) || DAY_OFFSETS.has(word))),
  );
  const core = rest.filter((word) => !JOINERS.has(word));
  const name = END_NAMES.get(core.join('')) ?? END_NAMES.get(rest.join(''));
  const isOffset = isDay && words.some((word) => DAY_OFFSETS.has(word));
  return {
    words,
    families: [],
    ...name,
    part: isOffset ? 'offset' : PART_NAMES.find((part) => parts.includes(part)),
    // Programs number the headers that repeat, as in "Time.1".
    isPlain: core.every((word) => /^(\d+|column|unnamed)$/.test(word)),
  };
}

/** The headings of a row. A word that needs its partner names no end without it. */
export function readHeadings(cells: readonly string[]): Heading[] {
  const headings = cells.map(readHeading);
  const named = headings.filter(({ side }) => side);
  const counts = ({ side, families }: Heading): boolean =>
    families.some(
      (family) =>
        !family.needsPartner || named.some((other) => other.side !== side && other.families.includes(family)),
    );
  return headings.map((heading) =>
    !heading.side || counts(heading) ? heading : { ...heading, side: undefined, families: [] },
  );
}
