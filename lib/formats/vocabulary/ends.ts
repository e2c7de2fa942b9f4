import { wordSet } from '../values/fold';

export interface Family {
  start: string;
  end: string;
  /** What the names say about their values. Chords are the two ends of an edge, in no order. */
  holds?: 'times' | 'ports' | 'chords';
  /** These words mean other things too, so one counts only beside its partner. */
  needsPartner?: true;
}

/** Names that go together, in English, German, French, Spanish, Dutch and Italian. The first family wins over others. */
export const FAMILIES: readonly Family[] = [
  { start: 'start starts started begin beginning beginn', end: 'end ends ended stop finish finished ende' },
  { start: 'anfang abstellbeginn debut inicio comienzo aanvang', end: 'abstellende fin eind einde' },
  { start: 'inizio', end: 'fine', needsPartner: true },
  {
    start:
      'arrival arrivals arrive arrives arrived arriving arr ankunft ank anreise arrivee llegada aankomst binnenkomst arrivo',
    end: `departure departures depart departs departed departing dep dept leave leaves abfahrt abf abreise salida
      vertrek partenza`,
    holds: 'times',
  },
  { start: 'an', end: 'ab', holds: 'times', needsPartner: true },
  { start: 'eta', end: 'etd ets', holds: 'times' },
  { start: 'ata', end: 'atd ats', holds: 'times' },
  { start: 'sta', end: 'std', holds: 'times', needsPartner: true },
  { start: 'etb atb berthing berthed', end: 'unberthing unberthed sailing sailed', holds: 'times' },
  { start: 'pullin pullins runin', end: 'pullout pullouts runout', holds: 'times' },
  {
    start:
      'einfahrt einrucken einruecken einruck einlauf rentree entree entrada inrukken inruk rientro entrata ingresso',
    end: 'ausfahrt ausrucken ausruecken ausruck auslauf sortie uitrukken uitruk uitrijden uscita',
    holds: 'times',
  },
  { start: 'from von desde', end: 'to until till bis nach hasta naar' },
  { start: 'van', end: 'tot naar', needsPartner: true },
  { start: 'de da dal dalle du', end: 'a al alle au vers', needsPartner: true },
  {
    start: 'origin orig origine origen herkunft herkomst',
    end: 'destination dest destino destinazione ziel bestemming',
  },
  {
    start: `pol load loading loadport lade belade verlade chargement embarquement carga embarque laad carico imbarco`,
    end: `pod discharge discharging disch unload unloading dischargeport losch loesch entlade dechargement debarquement
      descarga desembarque los scarico sbarco`,
    holds: 'ports',
  },
  { start: 'in checkin ein', end: 'out checkout aus uit', holds: 'times' },
  { start: 'entry enter', end: 'exit', holds: 'times' },
  { start: 'pickup', end: 'delivery dropoff' },
  { start: 'left', end: 'right' },
  { start: 'source src', end: 'target dst', holds: 'chords' },
  { start: 'u', end: 'v', holds: 'chords' },
  { start: 'i', end: 'j', holds: 'chords' },
  { start: 'node1 vertex1', end: 'node2 vertex2', holds: 'chords' },
];

/** Words that say which part of a start or an end a column holds. Of several, the first here counts. */
export const PARTS = {
  date: wordSet('date datetime datum fecha data dt'),
  day: wordSet('day weekday dow tag wochentag jour dia dag weekdag giorno'),
  hour: wordSet('hour hr stunde'),
  time: wordSet(
    'time timestamp ts clock zeit uhrzeit uhr heure horaire hora tijd tijdstip uur ora orario hhmm',
  ),
  minute: wordSet('minute min minuto minuut'),
  port: wordSet('port hafen puerto haven porto'),
};

/** Beside a word for a day, these make it a number of days to add. */
export const DAY_OFFSETS = wordSet('offset plus shift delta versatz decalage');
/** Beside a word for a day, these change nothing. */
export const DAY_FILLERS =
  wordSet(`no nr num number week semaine semana settimana service operating operation traffic
  calendar op betriebs verkehrs servicio servizio exploitation dienst`);

export const FILLERS =
  wordSet(`at of pos position point index utc local lt ms us ns s sec check gate depot garage yard
  berth scheduled sched planned plan actual act estimated est expected soll ist geplant geplante tatsachliche prevue prevu
  reelle theorique prevista previsto programada real gepland geplande werkelijke effettivo effettiva
  t on am um om op betriebshof cochera deposito remise stelplaats`);

/** As in "heure d'arrivée". Some of them also name an end when they stand alone. */
export const JOINERS = wordSet('de d du la l le der des del di della van the y e et und en and');

/** Headers of a column that says how many midnights a stay passes. */
export const NIGHTS =
  /^(nights|overnight|next ?day|plus ?days?|folgetag|nachte|nuits|lendemain|noches|dia siguiente|nachten|volgende dag|notti|giorno dopo|[djt] 1)$/;

/** Headers that make a row's date that of the evening, also for its times after midnight. */
export const NIGHT_DATES = wordSet(
  'night nacht nuit noche notte service operating betriebs betriebstag servicio servizio exploitation',
);

export const TIME_ZONES = /\b(tz|time ?zone|utc offset|zeitzone|fuseau|zona horaria|tijdzone|fuso)\b/;

/** Beside clock times, a column with one of these words anywhere in its header may tell the days apart. */
export const SURE_DAY_WORDS = wordSet('date day weekday dow datum tag wochentag jour fecha dag giorno');

/** So may one that is named by one of these alone. */
export const CALENDAR_WORDS =
  wordSet(`d j days week wk cw month offset night tage woche kalenderwoche kw monat nacht jours semaine mois nuit dias
  semana mes noche dagen weeknummer maand giorni settimana mese notte`);

/** Periods that ends may be counted within, each with the highest day or hour that such an end is likely to be. */
export const PERIODS = [
  { words: wordSet('week wk cw kw woche kalenderwoche semaine semana weeknummer settimana'), highest: 24 },
  { words: wordSet('month monat mois mes maand mese'), highest: 31 },
];

export const YEAR_WORDS = wordSet('year jahr annee ano jaar anno');

/** What the bracket after an end's name may say about its unit. The words of one set mean the same. */
export const UNITS = [
  'ms milliseconds',
  's sec secs seconds sekunden',
  'min mins minutes minuten minutos minuti',
  'h hr hrs hours std stunden heures horas uren ore',
  'd days tage jours dias dagen giorni',
].map(wordSet);

/** And about its zone. */
export const ZONES = ['utc gmt z', 'local lt lokal ortszeit locale'].map(wordSet);

/** A column of times with one of these words is no part of a start or an end. */
export const OTHER_TIMES =
  wordSet(`duration dwell stay length delay created updated modified booked printed exported
  dauer standzeit duree duracion duur durata`);
