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
export const VAGUE_COUNTS = wordSet('total amount volume vol');

/** Counts by the size of container, such as 20' and 40HC. */
export const BOX_SIZE = /^x?(20|40|45)(ft|s|dv|dc|gp|hc|hq|rf)?$/;

/** A column with one of these words counts something else, or nothing. */
export const OTHER_NUMBERS =
  wordSet(`id ref reference booking order voyage voy trip week year line route block run row bay
  tier stack track color weight wt kg t tons tonnes vgm gewicht poids peso rate price cost revenue usd eur freight size
  length type class priority penalty allowed pinned distance days transit passenger passengers pax seat seats axle axles
  door doors car cars seq code iso phone temp temperature hours nights`);

/** A column with one of these names tells single containers apart. */
export const UNIT_NAMES = wordSet('container cntr ctr box unit equipment conteneur contenedor contenitore');
