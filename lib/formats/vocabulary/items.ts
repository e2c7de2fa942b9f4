import { wordSet } from '../values/fold';

const LENGTH = `length len laenge lange longueur longitud largo lengte lunghezza size groesse grosse taille tamano
  grootte dimensione`;

/** The headers of the columns that `fit` reads, once `QUALIFIERS` are taken out. */
export const ITEM_FIELDS = {
  size: wordSet(`${LENGTH} lengths sizes loa fahrzeuglange zuglange wagenlange voertuiglengte`),
  penalty: wordSet('penalty penalties strafe strafkosten penalite penalizacion boete penalita'),
  allowed: wordSet(`allowed permitted erlaubt erlaubte zulassig zulassige autorise autorisees autorises
    permitido permitidas permitidos toegestaan toegestane consentiti ammessi`),
  pinned: wordSet('pinned pin fixed fest festes fixiert fixe imposee fijo fija vast fisso'),
};

export const STACK_NAMES =
  wordSet(`track tracks stack stacks lane lanes road roads siding sidings gleis gleise spur
  stapel voie voies via vias spoor sporen binario binari name naam nom nombre nome id no nr number`);

export const CAPACITIES =
  wordSet(`${LENGTH} capacity cap height slots places metres meters kapazitat kapazitaet
  nutzlange nutzlaenge gleislange capacite capacidad capaciteit spoorlengte capacita`);

/** Words that may stand beside any of these. */
export const QUALIFIERS =
  wordSet(`vehicle unit train tram bus item overall usable useful max maximum utile util
  nuttige in to on of de du del m mm cm ft feet`);

/** Units of sizes and capacities. The first word of each is its symbol. */
export const SIZE_UNITS = [
  'm meter meters metre metres metern metri metros',
  'cm',
  'mm',
  "ft feet foot '",
  'kg',
  't ton tons tonne tonnes tonnen',
  'lb lbs',
].map(wordSet);
