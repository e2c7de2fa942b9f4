export { readRna, type ReadRnaOptions } from './read';
export type { RnaStrand, RnaStructure } from './structure';
export { dotBracket, writeDotBracket } from './write';
