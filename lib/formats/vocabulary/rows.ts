import { wordSet } from '../values/fold';

/** A label with one of these words in it marks a sum. */
export const SUM_WORDS =
  wordSet(`total totals subtotal subtotals ttl sum summe zwischensumme gesamt gesamtsumme insgesamt
  ergebnis gesamtergebnis teilergebnis totaux somme totales suma totaal subtotaal eindtotaal totale totali subtotale somma σ`);

/** These do so only when they stand alone. */
export const LONE_SUM_WORDS = wordSet('all tot som ∑');

/** What a row of units may say about a count. */
export const COUNT_UNITS =
  wordSet(`pcs pc pieces ea each units unit boxes box containers ctrs teu ffe feu no nos number qty
  count # stk st stuck stuks unites uds unidades pz int integer`);

/** And about a start or an end. */
export const END_UNITS =
  /^([([].*\p{L}.*[)\]]|[mnuμ]?s|sec(ond)?s?|min(ute)?s?|h|h(ou)?rs?|days?|[kcm]?m|utc|lt|local( time)?|uhr|uur|24 ?h|(un[/ -]?)?locode|(port )?(code|name)|text|string|[ymdhstjagu]{1,4}([-/.: ]+[ymdhstjagu]{1,4})+|hhmm)$/u;

/** And about any other column. */
export const OTHER_UNITS = wordSet('- t kg mt lb ft feet metres meters % eur usd');
