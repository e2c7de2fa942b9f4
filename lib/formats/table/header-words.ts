import { clean } from '../values/text';

/** Names that go together. Those marked as chords name the two ends of an edge, in no order. */
const FAMILIES: { start: string; end: string; chords?: true }[] = [
  { start: 'start starts started begin beginning beginn', end: 'end ends ended stop finish finished ende' },
  {
    start: 'arrival arrivals arrive arrives arrived arr ankunft',
    end: 'departure departures depart departs departed dep leave leaves abfahrt',
  },
  { start: 'eta', end: 'etd' },
  { start: 'from von', end: 'to until till bis nach' },
  { start: 'origin orig', end: 'destination dest' },
  {
    start: 'pol load loading loadport',
    end: 'pod discharge discharging disch unload unloading dischargeport',
  },
  { start: 'in checkin', end: 'out checkout' },
  { start: 'entry enter', end: 'exit' },
  { start: 'pickup', end: 'delivery dropoff' },
  { start: 'left', end: 'right' },
  { start: 'source src', end: 'target dst', chords: true },
  { start: 'u', end: 'v', chords: true },
  { start: 'i', end: 'j', chords: true },
  { start: 'node1 vertex1', end: 'node2 vertex2', chords: true },
];

const COUNT_WORDS = /^(counts?|cnt|qty|quantity|containers|units|boxes|copies|multiplicity|anzahl|menge)$/;
const COUNT_FILLER = /^(n|no|nr|num|number|of|total)$/;
const COUNTED_THING = /^(containers?|units?|box|vehicle|item)$/;
const FILLER =
  /^(time|date|datetime|timestamp|ts|at|of|port|pos|position|point|index|day|hour|minute|utc|local|ms|us|ns|s|sec|min|check|gate|scheduled|planned|actual|estimated)$/;

export interface EndName {
  side: 'start' | 'end';
  /** An index into the families. Family 0 is start and end themselves. */
  family: number;
  chords: boolean;
}

const END_NAMES = new Map<string, EndName>(
  FAMILIES.flatMap((names, family) =>
    (['start', 'end'] as const).flatMap((side) =>
      names[side].split(' ').map((word) => [word, { side, family, chords: names.chords === true }] as const),
    ),
  ),
);

/** "Arrival Time (UTC)", "arrival_time" and "arrivalTime" all give `arrival` and `time`. */
export function headerWords(cell: string): string[] {
  const words = clean(cell.slice(0, 200))
    .replace(/(?<=\S) *[([].*[)\]]$/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\B(datetime|(?<!date)time|date|zeit|datum)\b/, (suffix) =>
      suffix.startsWith('dat') ? ' date' : ' time',
    );
  return words.match(/[\p{L}\d]+/gu) ?? [];
}

export function endName(cell: string): EndName | undefined {
  return END_NAMES.get(
    headerWords(cell)
      .filter((word) => !FILLER.test(word))
      .join(''),
  );
}

export function isCountName(cell: string): boolean {
  const words = headerWords(cell).filter((word) => !COUNT_FILLER.test(word));
  if (words.length === 2 && COUNTED_THING.test(words[0])) words.shift();
  return words.length === 1 && COUNT_WORDS.test(words[0]);
}
