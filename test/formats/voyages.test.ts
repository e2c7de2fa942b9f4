import { type ReadOptions, readTable } from 'circle-coloring/formats';
import { describe, expect, test } from 'vitest';
import { read, refusal } from './support';

const route = ['Oslo', 'Kiel', 'Riga', 'Bari'];
const CARGO = '0,1,5 0,2,3 1,2,4 1,3,2 2,3,6';

/** Rows are separated by " / ". Reads as `stow` does. */
function cargo(rows: string, options: ReadOptions = { route }): string {
  return read(rows.replaceAll(' / ', '\n'), { keepZeroCounts: true, ...options })
    .sort()
    .join(' ');
}
function refused(rows: string, options: ReadOptions = { route }): string {
  return refusal(rows.replaceAll(' / ', '\n'), { keepZeroCounts: true, ...options });
}

describe('lists', () => {
  const [oslo, kiel, riga] = ['Oslo,Kiel,5 / Oslo,Riga,3', 'Kiel,Riga,4 / Kiel,Bari,2', 'Riga,Bari,6'];
  const all = `${oslo} / ${kiel} / ${riga}`;

  test.each([
    'Ladehafen,Löschhafen,Stück',
    'Von,Nach,Anzahl Container',
    'Port de chargement,Port de déchargement,Nombre de conteneurs',
    'De,À,Quantité',
    'Puerto de carga,Puerto de descarga,Cantidad',
    'Laadhaven,Loshaven,Aantal',
    'Van,Naar,Aantal containers',
    'Porto di imbarco,Porto di sbarco,Quantità',
    'Departure port,Arrival port,Pcs',
    'POL,POD,Qty / (port),(port),(boxes)',
    'POL,POD,Qty / ,,TEU',
    'POL,POD,Qty / -,-,-',
    'POL,POD,Qty / UN/LOCODE,UN/LOCODE,',
    'Port of,,Qty / Loading,Discharge,',
  ])('the header %s', (header) => expect(cargo(`${header} / ${all}`)).toBe(CARGO));

  test.each([
    `${oslo} / Oslo Ergebnis,,8 / ${kiel} / Kiel Ergebnis,,6 / ${riga} / Riga Ergebnis,,6 / Gesamtergebnis,,20`,
    `${oslo} / Oslo,Sous-total,8 / ${kiel} / Kiel,Sous-total,6 / ${riga} / Total général,Total général,20`,
    `${oslo} / ,,8 / ${kiel} / ,,6 / ${riga} / ,,6 / ,,20`,
    `${oslo} / Oslo,,8 / ${kiel} / Kiel,,6 / ${riga} / Riga,,6`,
    `${all} / Yhteensä,,20`,
    `TOTAL,,20 / ${all}`,
    'Oslo,Kiel,5 / ,Riga,3 / Oslo Total,,8 / Kiel,Riga,4 / ,Bari,2 / Kiel Total,,6 / Riga,Bari,6',
    'Oslo,,8 / ,Kiel,5 / ,Riga,3 / Kiel,,6 / ,Riga,4 / ,Bari,2 / Riga,,6 / ,Bari,6',
  ])('the sums in %s', (rows) => expect(cargo(`POL,POD,Qty / ${rows}`)).toBe(CARGO));

  test.each([
    [`${oslo} / Oslo,Barri,8`, /line 4: POD "Barri" is not on the --route/],
    [`${oslo} / Oslo,,7`, /line 4: POD is empty/],
    [`${oslo} / Oslo,,8 / Oslo,Bari,1`, /line 4: POD is empty/],
    [`${oslo} / ,Bari,1`, /line 4: POL is empty/],
    ['Riga,Bari,6 / Riga,,6', /line 3: POD is empty/],
  ])('%s has a fault, not a sum', (rows, message) =>
    expect(refused(`POL,POD,Qty / ${rows}`)).toMatch(message),
  );

  test.each([
    'TEU',
    'FFE',
    'Moves',
    'Booking qty',
    'Load (TEU)',
    '#',
    "40'HC",
    'No.',
    'Total',
    'Number of reefers',
    'Konteja',
  ])('%s may be the count', (name) => {
    const rows = `POL,POD,${name} / ${all}`;
    expect(refused(rows)).toContain(`"${name}" may hold the number of units`);
    expect(cargo(rows, { route, countColumn: name })).toBe(CARGO);
    expect(cargo(rows, { route, countColumn: false })).toBe('0,1 0,2 1,2 1,3 2,3');
    expect(refused(rows, { route, keepZeroCounts: false })).toMatch(/^accepted/);
  });

  test.each([
    'POL,POD,Weight / Oslo,Kiel,20 / Oslo,Riga,24',
    'No.,POL,POD / 1,Oslo,Kiel / 2,Oslo,Riga',
    'POL,POD,TEU / Oslo,Kiel,1 / Oslo,Riga,1',
    'POL,POD,Bill no. / Oslo,Kiel,71 / Oslo,Riga,12',
    'Container,POL,POD,TEU / ABCU1,Oslo,Kiel,2 / ABCU2,Oslo,Riga,1',
  ])('%s has no count', (rows) => expect(cargo(rows)).toBe('0,1 0,2'));
});

describe('matrices', () => {
  test.each([
    ',Oslo,Kiel,Riga,Bari,Razem / Oslo,,5,3,,8 / Kiel,,,4,2,6 / Riga,,,,6,6 / Bari,,,,,0',
    ',Oslo,Kiel,Riga,Bari,Razem / Oslo,,5,3,,8 / Kiel,,,4,2,6 / Riga,,,,6,6 / Bari,,,,,0 / Razem,0,5,7,8,20',
    ',Kiel,Riga,Bari,Loaded / Oslo,5,3,,8 / Kiel,,4,2,6 / Riga,,,6,6 / Discharged,5,7,8,20',
    ',Kiel,Riga,Bari, / Oslo,5,3,,8 / Kiel,,4,2,6 / Riga,,,6,6 / ,5,7,8,20',
    ',All ports,Kiel,Riga,Bari / Oslo,8,5,3, / Kiel,6,,4,2 / Riga,6,,,6',
    ',Kiel,Riga,Bari,Σ,Total TEU / Oslo,5,3,,8,16 / Kiel,,4,2,6,9 / Riga,,,6,6,12',
    ',,,, / ,Van,Kiel,Riga,Bari,Tot / ,Oslo,5,3,,8 / ,Kiel,,4,2,6 / ,Riga,,,6,6',
    ',Kiel,Riga,Bari,Razem,Remarks / Oslo,5,3,,8,late / Kiel,,4,2,6, / Riga,,,6,6,',
    'Oslo,Kiel,Riga,Bari,TTL / 0,5,3,0,8 / 0,0,4,2,6 / 0,0,0,6,6 / 0,0,0,0,0',
    'Oslo,0,5,3,0 / Kiel,0,0,4,2 / Riga,0,0,0,6 / Bari,0,0,0,0 / Razem,0,5,7,8',
    '0 5 3 0 8 / 0 0 4 2 6 / 0 0 0 6 6 / 0 0 0 0 0 / 0 5 7 8 20',
    'POL,POD,, / ,Kiel,Riga,Bari / Oslo,5,3, / Kiel,,4,2 / Riga,,,6',
    'To \\ From,Oslo,Kiel,Riga / Kiel,5,, / Riga,3,4, / Bari,,2,6',
  ])('%s', (rows) => {
    expect(cargo(rows, {})).toBe(CARGO);
    expect(cargo(rows)).toBe(CARGO);
  });

  test.each([
    'Type,(All) / Sum of Qty,Column Labels / Row Labels,Bari,Kiel,Riga,(blank),Grand Total / Kiel,2,,4,,6 / Oslo,,5,3,,8 / Riga,6,,,,6 / (blank),,,,, / Grand Total,8,5,7,,20',
    'Filter,,,, / Summe - Menge,POD,,, / POL,Bari,Kiel,Riga,Summe Ergebnis / Kiel,2,,4,6 / Oslo,,5,3,8 / Riga,6,,,6 / Summe Ergebnis,8,5,7,20',
    'Somme de Qté,POL,,, / POD,Kiel,Oslo,Riga,Total général / Bari,2,,6,8 / Kiel,,5,,5 / Riga,4,3,,7',
    'POD,Bari,Kiel,Riga,All / POL,,,, / Kiel,2,,4,6 / Oslo,,5,3,8 / Riga,6,,,6 / All,8,5,7,20',
  ])('the pivot table %s', (rows) => {
    expect(cargo(rows)).toBe(CARGO);
    expect(refused(rows, {})).toMatch(/^INVALID_INPUT .*--route/);
  });

  test.each([
    ',Kiel,Riga,Bari,Razem / Oslo,5,3,,8 / Kiel,,4,2,7 / Riga,,,6,6',
    ',Oslo,Kiel,Riga,Bari,TEU / Oslo,,5,3,,16 / Kiel,,,4,2,9 / Riga,,,,6,12 / Bari,,,,,0',
    ',Oslo,Kiel,Riga,Bari / Oslo,,5,3, / Kiel,,,4,2 / Riga,,,,6 / TEU,0,10,14,16',
  ])('%s has a line that is neither a sum nor plainly a port', (rows) => {
    expect(refused(rows, {})).toMatch(/looks like a sum/);
  });

  test('a last port stays one, however much goes there', () => {
    expect(cargo(',Kiel,Riga,Bari / Oslo,1,1,2 / Kiel,,1,1 / Riga,,,6', {})).toBe(
      '0,1,1 0,2,1 0,3,2 1,2,1 1,3,1 2,3,6',
    );
    expect(cargo(',Oslo,Kiel,Riga / Oslo,0,2,2 / Kiel,0,0,0 / Riga,0,0,0', {})).toBe('0,1,2 0,2,2');
    expect(cargo(',Kiel,Riga,Bari / Oslo,5,4,6 / Kiel,,1,1 / Riga,,,2', {})).toBe(
      '0,1,5 0,2,4 0,3,6 1,2,1 1,3,1 2,3,2',
    );
  });
});

describe('a route that calls at a port twice', () => {
  const options = { route: ['Oslo', 'Kiel', 'Riga', 'Kiel', 'Oslo'] };

  test('a unit leaves at the first call after it is loaded', () => {
    expect(cargo('POL,POD / Oslo,Kiel / Kiel,Riga / Riga,Kiel / Riga,Oslo', options)).toBe('0,1 1,2 2,3 2,4');
    expect(cargo('Riga,Oslo / Oslo,Riga', options)).toBe('0,2 2,4');
  });

  test('a row that could mean either call must say which', () => {
    expect(refused('POL,POD / Oslo,Riga / Kiel,Oslo', options)).toMatch(
      /line 3: .*either call.*"Kiel \(1\)" or "Kiel \(2\)"/,
    );
    expect(cargo('POL,POD / Kiel (2),Oslo / Oslo,kiel#2', options)).toBe('0,3 3,4');
  });

  test('a matrix says it by the place of its labels', () => {
    const rows = ',Oslo,Kiel,Oslo / Oslo,0,5,0 / Kiel,0,0,4 / Oslo,0,0,0';
    expect(cargo(rows, {})).toBe('0,1,5 1,2,4');
    expect(cargo('0 5 0 / 0 0 4 / 0 0 0', { route: ['Oslo', 'Kiel', 'Oslo'] })).toBe('0,1,5 1,2,4');
    expect((readTable(rows.replaceAll(' / ', '\n')).axis as (call: number) => string)(2)).toBe('Oslo (2)');
  });
});
