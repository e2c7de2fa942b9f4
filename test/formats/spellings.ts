// Writes one plan in the ways that people do. Nothing here comes from the reader's own vocabulary.
import fc from 'fast-check';

const DAY = 1440;
const two = (value: number): string => String(value).padStart(2, '0');
const dayOf = (minute: number): number => Math.floor(minute / DAY);
const hour = (minute: number): number => Math.floor((minute % DAY) / 60);

/** The words for a vehicle, arrival, departure, date and time, by language. */
const LANGUAGES = {
  'en-US': ['Bus', 'Pull-in', 'Pull-out', 'Date', 'Time'],
  'en-GB': ['Unit', 'ATA', 'ATD', 'Day', 'Hour'],
  de: ['Fahrzeug', 'Ankunft', 'Abfahrt', 'Datum', 'Uhrzeit'],
  fr: ['Rame', 'Arrivée', 'Départ', 'Jour', 'Heure'],
  es: ['Vehículo', 'Llegada', 'Salida', 'Fecha', 'Hora'],
  nl: ['Voertuig', 'Aankomst', 'Vertrek', 'Dag', 'Tijd'],
  it: ['Veicolo', 'Arrivo', 'Partenza', 'Data', 'Ora'],
};
type Language = keyof typeof LANGUAGES;

const CLOCKS: ((minute: number) => string)[] = [
  (m) => `${two(hour(m))}:${two(m % 60)}`,
  (m) => `${hour(m)}:${two(m % 60)}:00`,
  (m) => `${hour(m)}h${two(m % 60)}`,
  (m) => `${hour(m)}.${two(m % 60)} Uhr`,
  (m) => `${two(hour(m))}.${two(m % 60)}`,
  (m) => `${two(hour(m))}${two(m % 60)}`,
  (m) => `${hour(m) % 12 || 12}:${two(m % 60)} ${hour(m) < 12 ? 'AM' : 'PM'}`,
];

const DATES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { weekday: 'short' },
  { weekday: 'long' },
];
const formats = new Map<string, Intl.DateTimeFormat>();

function dateText(day: number, language: Language, style: number): string {
  const key = language + style;
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(language, { ...DATES[style], timeZone: 'UTC' }));
  return formats.get(key)!.format(Date.UTC(2026, 0, 1 + day));
}

const dressing = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t'),
  newline: fc.constantFrom('\n', '\r\n'),
  title: fc.boolean(),
  shout: fc.boolean(),
});
type Value<A> = A extends fc.Arbitrary<infer T> ? T : never;

function toText(rows: string[][], { delimiter, newline, title, shout }: Value<typeof dressing>): string {
  const lines = rows.map((cells) =>
    cells.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter),
  );
  const text = [...(title ? ['Plan for week 12', ''] : []), ...lines].join(newline);
  return shout ? text.toUpperCase() : text;
}

export const depotStyle = fc.record({
  dressing,
  language: fc.constantFrom(...(Object.keys(LANGUAGES) as Language[])),
  clock: fc.nat(CLOCKS.length - 1),
  date: fc.nat(DATES.length - 1),
  firstDay: fc.nat(365),
  endFirst: fc.boolean(),
  layout: fc.constantFrom(
    'whole',
    'named',
    'beside',
    'two rows',
    'start day',
    'offsets',
    '+1',
    'D+1',
    'hours',
    'bare',
  ),
});

/** `stays` are in minutes from the first midnight. Gives nothing if the layout cannot express them. */
export function writeDepot(stays: number[][], style: Value<typeof depotStyle>): string | undefined {
  const [vehicle, arrival, departure, date, time] = LANGUAGES[style.language];
  const clock = CLOCKS[style.clock];
  const day = (m: number): string => dateText(style.firstDay + dayOf(m), style.language, style.date);
  const marked = (mark: string) => (m: number) => [clock(m) + (dayOf(m) ? mark + dayOf(m) : '')];
  const isShort = stays.every(([start, end]) => end - start < DAY);
  const isOneNight = stays.every(([start, end]) => start > DAY / 2 && end < 1.5 * DAY);
  if ((style.layout === 'start day' && !isShort) || (style.layout === 'bare' && !isOneNight))
    return undefined;

  const layouts: Record<
    typeof style.layout,
    [(name: string) => string[], (minute: number, side: number) => string[]]
  > = {
    whole: [(name) => [name], (m) => [`${day(m)} ${clock(m)}`]],
    named: [(name) => [`${name} ${date}`, `${name} ${time}`], (m) => [day(m), clock(m)]],
    beside: [(name) => [name, time], (m) => [day(m), clock(m)]],
    'two rows': [(name) => [name, ''], (m) => [day(m), clock(m)]],
    'start day': [
      (name) => (name === arrival ? [`${name} ${date}`, name] : [name]),
      (m, side) => (side ? [clock(m)] : [day(m), clock(m)]),
    ],
    offsets: [(name) => [name, `${name} day offset`], (m) => [clock(m), String(dayOf(m))]],
    '+1': [(name) => [name], marked('+')],
    'D+1': [(name) => [name], marked(' D+')],
    hours: [(name) => [name], (m) => [`${two(Math.floor(m / 60))}:${two(m % 60)}`]],
    bare: [(name) => [name], (m) => [clock(m)]],
  };
  const [head, cells] = layouts[style.layout];
  const row = (first: string, start: string[], end: string[]): string[] =>
    style.endFirst ? [first, ...end, ...start] : [first, ...start, ...end];
  const rows = [
    row(vehicle, head(arrival), head(departure)),
    ...(style.layout === 'two rows' ? [row('', [date, time], [date, time])] : []),
    ...stays.map(([start, end], index) => row(`Tram ${index}`, cells(start, 0), cells(end, 1))),
  ];
  return toText(rows, style.dressing);
}

export const ROUTE = ['Valencia', 'Genoa', 'Piraeus', 'Izmir', 'Alexandria'];

export const voyageStyle = fc.record({
  dressing,
  layout: fc.constantFrom('list', 'subtotals', 'outline', 'matrix', 'trimmed matrix', 'pivot'),
  count: fc.constantFrom('Qty', 'Anzahl', 'Cantidad', 'TEU', 'Kpl'),
  sum: fc.constantFrom('Total', 'TTL', 'Summe', 'Razem', ''),
  sumRow: fc.boolean(),
  sumColumn: fc.boolean(),
  zero: fc.constantFrom('', '0', '-'),
  givesRoute: fc.boolean(),
});

/** `cargo` has an origin, a destination and a count in each row, sorted. */
export function writeVoyage(cargo: number[][], style: Value<typeof voyageStyle>): string {
  const { layout, sum, sumRow, sumColumn } = style;
  const total = (from?: number, to?: number): number =>
    cargo.reduce((all, [a, b, count]) => all + ((from ?? a) === a && (to ?? b) === b ? count : 0), 0);
  if (layout === 'list' || layout === 'subtotals' || layout === 'outline') {
    const rows = cargo.flatMap(([from, to, count], i) => [
      [layout === 'outline' && cargo[i - 1]?.[0] === from ? '' : ROUTE[from], ROUTE[to], String(count)],
      ...(layout !== 'list' && cargo[i + 1]?.[0] !== from
        ? [[`${ROUTE[from]} ${sum}`.trim(), '', String(total(from))]]
        : []),
    ]);
    return toText(
      [['POL', 'POD', style.count], ...rows, ...(sumRow ? [[sum, '', String(total())]] : [])],
      style.dressing,
    );
  }
  const labels = (side: 0 | 1): number[] => {
    const all = [...ROUTE.keys()];
    if (layout === 'pivot')
      return all
        .filter((port) => cargo.some((row) => row[side] === port))
        .sort((a, b) => (ROUTE[a] < ROUTE[b] ? -1 : 1));
    return layout === 'matrix' ? all : all.slice(side, side + ROUTE.length - 1);
  };
  const [origins, destinations] = [
    [...labels(0), ...(sumRow ? [undefined] : [])],
    [...labels(1), ...(sumColumn ? [undefined] : [])],
  ];
  const name = (port: number | undefined): string => (port === undefined ? sum : ROUTE[port]);
  const rows = [
    ...(layout === 'pivot' ? [['Sum of Qty', 'Column Labels']] : []),
    [layout === 'pivot' ? 'Row Labels' : '', ...destinations.map(name)],
    ...origins.map((from) => [
      name(from),
      ...destinations.map((to) => String(total(from, to) || style.zero)),
    ]),
  ];
  return toText(rows, style.dressing);
}
