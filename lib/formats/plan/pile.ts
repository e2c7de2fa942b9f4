export interface Stay {
  start: number;
  end: number;
}

/** Equal units that sit directly on one another. */
export interface Block<S extends Stay = Stay> {
  span: S;
  /** The number of units below it. */
  tier: number;
  units: number;
}

export interface Pile<S extends Stay = Stay> {
  /** In loading order. */
  blocks: Block<S>[];
  height: number;
}

/** Plays one stack's loading order, to find where each unit sits. */
export function pileUp<S extends Stay>(
  loadingOrder: readonly S[],
  unitsOf: (span: S) => number = () => 1,
): Pile<S> {
  const blocks: Block<S>[] = [];
  const held: Block<S>[] = [];
  let height = 0;
  for (const span of loadingOrder) {
    while (held.length > 0 && held[held.length - 1].span.end <= span.start) held.pop();
    let top = held.at(-1);
    if (top?.span !== span) {
      top = { span, tier: top ? top.tier + top.units : 0, units: 0 };
      held.push(top);
      blocks.push(top);
    }
    top.units += unitsOf(span);
    height = Math.max(height, top.tier + top.units);
  }
  return { blocks, height };
}

/** Of two that start together, the one that stays longer goes in first. */
export function byLoadingOrder(a: Stay, b: Stay): number {
  return a.start - b.start || b.end - a.end;
}
