import { wordSet } from '../values/fold';

/** A column with one of these names is the count. */
export const COUNTS = wordSet(
  'count counts cnt qty quantity containers units boxes copies multiplicity anzahl menge',
);

/** So is one of these, if there is no other and it holds whole numbers. */
export const FURTHER_COUNTS =
  wordSet(`pcs pieces ctrs cntrs ctnrs stuck stueck stk stuckzahl quantite qte conteneurs
  cantidad cant contenedores unidades aantal stuks quantita qta contenitori pezzi`);

/** As in "total number of". */
export const COUNT_FILLERS = wordSet('n no nr num number of total nb nombre numero de di');

/** As in "container count". */
export const COUNTED = wordSet('container containers unit units box vehicle item');

/** A column with one of these words may be the count, or may measure the units in another way. */
export const DOUBTFUL_COUNTS = wordSet(`teu teus feu feus ffe evp moves lifts pallets demand
  vehicles trucks buses trams trailers items slots fahrzeuge`);

/** These often measure something else. */
export const VAGUE_COUNTS = wordSet(
  'total amount volume vol cargo booked loaded laden full empty empties reefers container cntr ctr',
);

/** Counts by the size of container, such as 20' and 40HC. */
export const BOX_SIZE = /^x?(20|40|45)(ft|s|dv|dc|gp|hc|hq|rf)?$/;

/** A column with one of these words counts or measures something else. */
export const OTHER_MEASURES =
  wordSet(`weight wt kg tons tonnes vgm gewicht poids peso rate price cost revenue usd eur
  freight size length distance days hours nights transit temp temperature passenger passengers pax seat seats axle axles
  door doors car cars penalty`);

/** And one with these is a label, unless it also has a word of counting. */
export const LABELS =
  wordSet(`id ref reference booking order voyage voy trip week year line route block run row bay tier
  stack track color type class priority allowed pinned seq code iso phone t`);

/** A column with one of these names tells single containers apart. */
export const UNIT_NAMES = wordSet('container cntr ctr box unit equipment conteneur contenedor contenitore');
