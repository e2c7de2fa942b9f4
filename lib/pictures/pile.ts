import type { Span } from './scene';

/** Equal units that sit directly on one another. */
export interface Block {
  span: Span;
  /** The number of units below it. */
  tier: number;
  units: number;
}

export interface Pile {
  blocks: Block[];
  height: number;
}

/** Plays one stack's loading order, to find where each unit sits. */
export function pileUp(loadingOrder: readonly Span[]): Pile {
  const blocks: Block[] = [];
  const held: Span[] = [];
  let height = 0;
  for (const span of loadingOrder) {
    while (held.length > 0 && held[held.length - 1].end <= span.start) held.pop();
    const previous = blocks.at(-1);
    if (previous?.span === span) previous.units++;
    else blocks.push({ span, tier: held.length, units: 1 });
    height = Math.max(height, held.push(span));
  }
  return { blocks, height };
}
