import { type ReadOptions, readTable } from 'circle-coloring/formats';
import { describe, expect, test } from 'vitest';
import { read, refusal } from './support';

const HOUR = 3_600_000;

/** Rows are separated by " / ". The result is in hours from the midnight before the first start. */
function hours(rows: string, options?: ReadOptions): string {
  const stays = read(rows.replaceAll(' / ', '\n'), options);
  const midnight = Math.floor(Math.min(...stays.map(([start]) => start)) / (24 * HOUR)) * 24 * HOUR;
  return stays.map(([start, end]) => `${(start - midnight) / HOUR}-${(end - midnight) / HOUR}`).join(' ');
}
const refused = (rows: string, options?: ReadOptions): string =>
  refusal(rows.replaceAll(' / ', '\n'), options);

describe('one night', () => {
  test.each([
    'Arrival,Departure / 19:30,06:00 / 00:30,05:30',
    '19:30,06:00 / 00:30,05:30',
    'Arrival,Departure / 1930,0600 / 0030,0530',
    'Arrival,Departure / 1930,600 / 30,530',
    '1930,0600 / 0030,0530',
    'start;end / 19.30;06.00 / 00.30;05.30',
    'An;Ab / 19,30;6,00 / 0,30;5,30',
    'In,Out / 7:30 PM,6 AM / 12:30 AM,5:30am',
    'Pull-out,Pull-in / 600a,730p / 530a,1230a',
    'Arrivée;Départ / 19h30;6h / 0 h 30;05H30',
    'Einfahrt;Ausfahrt / 19.30 Uhr;6 Uhr / 0:30 Uhr;5 Uhr 30',
    'Aankomst;Vertrek / 19u30;6.00 uur / 0.30 u;5:30',
    'Entrata;Uscita / ore 19:30;06:00 / 00:30;05:30',
    'Hora de entrada;Hora de salida / 19:30 h;06:00 h / 0030 hrs;0530h',
    'Arrival,Departure / 19:30,30:00 / 24:30,29:30',
    'Arrival,Departure / 19:30,30:00 / 00:30,05:30',
    'Arrival,Departure / 1930,3000 / 0030,0530',
    'Arrival,Departure / 19:30,06:00+1 / 00:30+1,05:30 +1',
    'Arrival,Departure / 19:30,06:00 (+1) / 00:30,05:30',
    'Arrival,Departure / 1930,0600+1 / 0030+1,0530+1',
    'Arrivée,Départ / 19h30 J,06h00 J+1 / J+1 00h30,05h30 (J + 1)',
    'Arrival,Departure / 19:30,06:00 next day / 00:30 +1d,"1 day, 5:30:00"',
    'Arrival,Departure / 19:30-1,06:00 / 00:30,05:30',
    'Arrival,Departure / Day 1 19:30,Day 2 06:00 / Day 2 00:30,05:30 (day 2)',
    'Arrival,Departure / Sun 19:30,Mon 06:00 / Mon 00:30,Mon 05:30',
    'Ankunft;Abfahrt / 13.03. 19:30;14.03. 06:00 / 14.03. 00:30;14.03. 05:30',
    'Arrival,Departure,Remark / 19:30,06:00,next day / 00:30,05:30,',
    'Arrival,Departure,Next day / 19:30,06:00,yes / 00:30,05:30,no',
    'Date,Arrival,Departure / 2026-03-13,19:30,06:00 / 2026-03-13,00:30,05:30',
    'Date,Arrival,Departure / 2026-03-13,19:30,06:00 / 2026-03-14,00:30,05:30',
    'Arrival date,Arrival,Departure / 2026-03-13,19:30,06:00 / 2026-03-14,00:30,05:30',
    'Arrival,Departure date,Departure time / 19:30,2026-03-14,06:00 / 00:30,2026-03-14,05:30',
  ])('%s', (rows) => expect(hours(rows)).toBe('19.5-30 24.5-29.5'));

  test('says where the day was cut', () => {
    expect(readTable('in,out\n22:00,06:00\n09:00,15:00').notes).toEqual([
      expect.stringMatching(/cut at 22:00, as nothing is parked from 15:00 to 22:00/),
    ]);
  });

  test('a day that is read as it stands keeps its times', () => {
    expect(hours('in,out / 05:00,09:00 / 22:00,29:30')).toBe('5-9 22-29.5');
    expect(read('Arrival,Departure\n0800,1000\n0930,1400').join(' ')).toBe('800,1000 930,1400');
    expect(hours('in,out / 09:00+01:00,12:00+02:00 / 10:00Z,11:00Z')).toBe('8-10 10-11');
  });

  test('--day-starts moves the times before it to the next day', () => {
    const rows = 'in,out / 22:00,05:30 / 05:00,23:00 / 00:30,06:00';
    expect(refused(rows)).toMatch(/line 2: .*every time of day.*--day-starts/);
    expect(hours(rows, { dayStarts: '04:00' })).toBe('22-29.5 5-23 24.5-30');
    expect(hours(rows, { dayStarts: '0000' })).toBe('22-29.5 5-23 0.5-6');
    expect(hours('start,end / 22,6 / 1,5', { dayStarts: '12' })).toBe('22-30 25-29');
    expect(refused(rows, { dayStarts: '25:00' })).toMatch(/option dayStarts/);
  });

  test.each([
    'in,out / 09:00,05:00 / 06:00,08:00',
    'in,out / 22:00,06:00 / 06:00,22:00',
    'in,out / 19:30,30:00 / 10:00,14:00 / 01:00,07:00',
    'in,out / 19:30,30:00 / 24:30,29:00 / 01:00,07:00',
    'start,end / 2215,540',
    'Arrival,Departure / 22,6',
    'Date,in,out / 2026-03-13,01:00,07:00 / 2026-03-13,22:00,06:00 / 2026-03-14,01:00,07:00 / 2026-03-14,22:00,06:00',
  ])('%s is refused, and the advice is not --chords', (rows) => {
    expect(refused(rows)).toMatch(/^INVALID_INPUT(?!.*--chords).*--day-starts/);
  });
});

describe('several days', () => {
  test.each([
    'Arrival,Time,Departure,Time / 2026-03-13,19:30,2026-03-15,06:00 / 2026-03-14,20:00,2026-03-15,05:00',
    'Arrival,,Departure, / 2026-03-13,19:30,2026-03-15,06:00 / 2026-03-14,20:00,2026-03-15,05:00',
    'Date,Arrival,Date.1,Departure / 2026-03-13,19:30,2026-03-15,06:00 / 2026-03-14,20:00,2026-03-15,05:00',
    'Date in,ETA,Date out,ETD / 13-Mar,1930,15-Mar,0600 / 14-Mar,2000,15-Mar,0500',
    'In Date,In Hour,Out Date,Out Hour / 13/03/2026,19.5,15/03/2026,6 / 14/03/2026,20,15/03/2026,5',
    "Date d'arrivée;Heure d'arrivée;Date de départ;Heure de départ / ven. 13 mars 2026;19h30;15 mars 2026;6h / 14 mars 2026;20h;15 mars 2026;5h",
    'Aankomstdatum;Aankomsttijd;Vertrekdatum;Vertrektijd / 13 mrt. 2026;19.30;15 maart 2026;06.00 / 14-03-2026;20.00;15-03-2026;05.00',
    'Arrival (date),Arrival (time),Departure (date),Departure (time) / 2026-03-13 00:00:00,1899-12-30 19:30,2026-03-15 00:00:00,1899-12-30 06:00 / 2026-03-14 00:00:00,1899-12-30 20:00,2026-03-15 00:00:00,1899-12-30 05:00',
    'Arrived on,Arrived at,Departed on,Departed at / 20260331,19:30,20260402,06:00 / 20260401,20:00,20260402,05:00',
    'Arrival,Godzina,Departure,Godzina / 2026-03-13,19.30,2026-03-15,06.00 / 2026-03-14,20.00,2026-03-15,05.00',
    'In,,Out, / 19:30,,06:00,+2 / 20:00,+1,05:00,+2',
    'Arrival day,Arrival,Departure day,Departure / 1,19:30,3,06:00 / 2,20:00,3,05:00',
    'Day,Arrival,Day,Departure / Sat,19:30,Mon,06:00 / Sun,20:00,Mon,05:00',
    'Tag;Ankunft;Tag;Abfahrt / Fr;19:30;So;06:00 / Sa;20:00;So;05:00',
    'Day,Arrival,Departure / Day 1,19:30,06:00+2 / Day 2,20:00,05:00+1',
    'Service date,Arrival,Departure / 2026-03-13,19:30,54:00 / 2026-03-14,20:00,29:00',
    'Date,Arrival,Departure,Nights / 2026-03-13,19:30,06:00,2 / 2026-03-14,20:00,05:00,1',
    'Date,DoW,Arrival,Departure,Departure day offset / 2026-03-13,Fri,19:30,06:00,2 / 2026-03-14,Sat,20:00,05:00,1',
    'Arr day,Arr hour,Arr minute,Dep day,Dep hour,Dep minute / 0,19,30,2,6,0 / 1,20,0,2,5,0',
    'id,Ankunft,,Abfahrt, / ,Datum,Uhrzeit,Datum,Uhrzeit / a,13.03.2026,19:30,15.03.2026,06:00 / b,14.03.2026,20:00,15.03.2026,05:00',
    'id,Date,,Time, / ,In,Out,In,Out / a,13.03.2026,15.03.2026,19:30,06:00 / b,14.03.2026,15.03.2026,20:00,05:00',
    'Arrival,Departure,Origin,Destination / 13.03.2026 19.30,15.03.2026 0600,Zoo,Mall / 2026-03-14 20h,2026-03-15 - 5:00,Mall,Zoo',
    'Llegada;Salida / viernes, 13 de marzo de 2026, 19:30;15 mar. 2026 a las 6:00 / 14/3/2026 8:00 p. m.;15/3/2026 5:00 a. m.',
    'Arrivo;Partenza / 31 maggio 2026 alle 19:30;2 giu 2026 ore 6.00 / lunedì 1º giugno 2026 20:00;2-giu-26 05:00',
    'Ankunft;Abfahrt / Mi., 30. Dezember 2026 um 19:30 Uhr;1. Jänner 2027, 6 Uhr / 31. Dez. 2026 20:00;01.01.2027 05:00',
    'Début;Fin / le 31 juil. 2026 à 19h30;2 août 2026 06:00 / 1er aout 2026 20h00;2 AOÛT 2026 5h',
  ])('%s', (rows) => expect(hours(rows)).toBe('19.5-54 44-53'));

  test('a date stands for the empty cells below it', () => {
    expect(hours('Date,in,out / 13.03.2026,8:00,9:00 / ,10:00,11:00 / 14.03.2026,8:00,9:00')).toBe(
      '8-9 10-11 32-33',
    );
    expect(
      refused(
        'Date,in,out / 13.03.2026,8:00,9:00 / 13.03.2026,8:00,9:00 / ,10:00,11:00 / 14.03.2026,8:00,9:00',
      ),
    ).toMatch(/line 4: Date is empty/);
  });

  test('the order of the rows shows that a date names a night', () => {
    const night = (day: number): string => `2026-03-${day},22:00,06:00 / 2026-03-${day},01:00,05:00`;
    expect(hours(`Date,in,out / ${night(13)} / ${night(14)}`)).toBe('22-30 25-29 46-54 49-53');
  });

  test.each([
    ['from,to,Time / 2026-03-13,2026-03-14,08:00 / 2026-03-14,2026-03-15,07:00', 'Time'],
    ['in,out,Days / 08:00,10:00,Mo-Fr / 09:00,11:00,Sa-So', 'Days'],
    ['Week,Day,in,out / 11,Mon,08:00,10:00 / 12,Mon,09:00,11:00', 'Week'],
    ['Month,Day,in,out / 3,1,08:00,10:00 / 4,1,09:00,11:00', 'Month'],
    ['in,out,Inspected / 08:00,10:00,2026-03-13 / 09:00,11:00,2026-03-14', 'Inspected'],
    ['in,out,Half / 7:30,8:00,AM / 7:45,11:00,PM', 'Half'],
    ['TZ,in,out / CET,2026-03-13 08:00,2026-03-13 10:00 / EST,2026-03-13 09:00,2026-03-13 11:00', 'TZ'],
    ['When,in,out / 16 Mar,08:00,10:00 / 17 Mar,09:00,11:00', 'When'],
    ['When,in,out / Day 1,08:00,10:00 / Day 2,09:00,11:00', 'When'],
    ['KW,in,out / 11,Mo 08:00,Mi 09:00 / 12,Di 08:00,Do 09:00', 'KW'],
    ['KW,Day,in,out / 11,Mo,08:00,10:00 / 12,Mo,09:00,11:00', 'KW'],
    ['Date,in,out / 2026-03-09,Mon 08:00,Wed 09:00 / 2026-03-17,Tue 08:00,Thu 09:00', 'Date'],
    ['CW,in,out / 11,08:00,10:00 / 12,09:00,11:00', 'CW'],
    ['Week,in,out / 1,Day 1 08:00,Day 2 10:00 / 2,Day 1 09:00,Day 2 11:00', 'Week'],
    ['Month,start,end / Jan,3,9 / Feb,5,12', 'Month'],
    ['Semaine,start,end / 11,1,3 / 12,2,5', 'Semaine'],
    ['day,start,end / Mon,8,10 / Tue,9,11', 'day'],
    ['day,Arrival,Departure / 1,480,600 / 2,540,660 / 1,570,690', 'day'],
  ])('%s is refused for its column %s, unless that is put aside', (rows, column) => {
    expect(refused(rows)).toMatch(new RegExp(`line 1: "${column}" .*--ignore-column ${column}$`));
    expect(refused(rows, { ignoreColumn: [column] })).toMatch(/^accepted/);
  });

  test.each([
    'from,to,Time / 2026-03-13,2026-03-15,08:00 / 2026-03-14,2026-03-16,07:00',
    'from,to,Duration / 2026-03-13,2026-03-14,24:00 / 2026-03-14,2026-03-16,48:00',
    'Route,from,to / 12A,2026-03-13,2026-03-14 / 101P,2026-03-14,2026-03-16',
    'Unit,Night bus,in,out / SA 1012,yes,08:00,10:00 / SA 1013,no,09:00,11:00',
    'Month,start,end / Jan,3,40 / Feb,35,52',
    'Month built,start,end / Jan,3,9 / Feb,5,12',
    'Year,start,end / 2019,3,9 / 2020,5,12',
    'KW,in,out / 11,Mo 08:00,Mi 09:00 / 11,Di 08:00,Do 09:00',
    'KW,in,out / 11,Mo 09.03.2026 08:00,Mi 11.03.2026 09:00 / 12,Di 17.03.2026 08:00,Do 19.03.2026 09:00',
    '2101-1,1,3 / 2102-1,2,4',
    'in,out,Pcs / 1,3,2.5 / 2,4,',
    'Day,in,out / Mon,08:00,10:00 / Mon,09:00,11:00',
    'Day,Arrival,Departure / 1,480,1600 / 2,1540,1660',
  ])('in %s the further column cannot change the answer', (rows) =>
    expect(refused(rows)).toMatch(/^accepted/),
  );

  test('planned and actual times need a choice, unless one pair is incomplete', () => {
    expect(refused('ETA,ETD,ATA,ATD / 1,3,2,4')).toMatch(/"ETA", "ATA", "ETD", "ATD"/);
    expect(read('ETA,ETD,ATA,ATD\n1,3,2,4\n5,6,5,').join(' ')).toBe('1,3 5,6');
  });
});

test('one line says how the file was read', () => {
  expect(
    readTable('Bus,Day,In,Out,Qty\na,Mon,8:00,9:00,2\nb,Tue,8:00,9:00,1', { name: 'f.csv' }).account,
  ).toBe(
    'Read f.csv: 2 rows, from "Day" + "In" to "Day" + "Out", as clock times on weekdays; counts from "Qty"; passed through: "Bus".',
  );
});

test('an error has its line, column and index as fields', () => {
  expect(() => readTable('id,In,Out\na,1,2\nb,3,x')).toThrow(
    expect.objectContaining({ line: 3, column: 'Out' }),
  );
  expect(() => readTable('[{"start":1,"end":2},\n{"start":3}]')).toThrow(
    expect.objectContaining({ line: 2, column: 'end', index: 1 }),
  );
});

test('dates without their years are not folded onto one year', () => {
  expect(refused('Year,from,to / 2025,13 Mar,15 Mar / 2026,14 Mar,16 Mar')).toMatch(
    /"Year" differs between rows/,
  );
  expect(refused('Year,from,to / 2019,13.03.26,15.03.26 / 2020,14.03.26,16.03.26')).toMatch(/^accepted/);
});

test('ends in different units are refused, and those in one unit are read', () => {
  expect(refused('start (h),end [min] / 1,200')).toMatch(/line 1: .* are in different units/);
  expect(refused('in (UTC),out (local) / 08:00,10:00')).toMatch(/are in different time zones/);
  expect(refused('start (min),end [minutes] / 1,200')).toMatch(/^accepted/);
});

test('a stack that is named where none is given asks for the stacks', () => {
  expect(refused('start,end,allowed / 1,2,North', { stackNames: [] })).toMatch(/line 2: .*give --stacks$/);
});
