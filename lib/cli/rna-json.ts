import { dotBracket } from '../formats/rna/write';
import type { LeveledStructure } from '../pictures/arc-diagram';

export function toRnaJson({ structure, result }: LeveledStructure): object {
  const { levelCount, levelSizes, status, lowerBound } = result;
  const { name, pairs } = structure;
  return {
    name,
    pairCount: pairs.length,
    levelCount,
    levelSizes,
    dotBracket: dotBracket(structure, result),
    status,
    lowerBound,
  };
}
