import type { Pile } from '../formats/plan/pile';
import { isTimed } from './axis';
import { type BarStyle, LABELLED_HEIGHT, roomFor, TWO_LINE_HEIGHT } from './bars';
import { WIDTH } from './page';
import { linearScale } from './ruler';
import type { Scene, Span } from './scene';

const TIER = { tallest: 22, shortest: 1 };
/** Tiers get thinner to keep all of them within this height. Those with names stay legible up to the second. */
const TIERS_HEIGHT = { usual: 1600, named: 12_000 };
const WIDEST = 4 * WIDTH;
/** The share of the bars that should hold their words. The others get them beside the bar. */
const LETTERED = 0.97;

/** A night fits the page. A week gets taller bars with two lines of text, and as much width as they need. */
export function chartSize(
  scene: Scene,
  piles: readonly Pile<Span>[],
  brief: BarStyle['brief'],
  margins: number,
): { tierHeight: number; width: number } {
  const tiers = piles.reduce((sum, pile) => sum + pile.height, 0);
  const staysLegible =
    tiers * LABELLED_HEIGHT <= TIERS_HEIGHT.named && scene.spans.some(({ label }) => label);
  const shortest = staysLegible ? LABELLED_HEIGHT : TIER.shortest;
  const tierHeight = Math.min(TIER.tallest, Math.max(shortest, TIERS_HEIGHT.usual / tiers));
  if (!isTimed(scene.axis) || tierHeight < LABELLED_HEIGHT) return { tierHeight, width: WIDTH };

  const share = linearScale(scene.positions, 0, 1);
  const blocks = piles.flatMap((pile) => pile.blocks);
  const needed = (lines: 1 | 2): number => {
    const widths = blocks
      .map((block) => (roomFor(block, brief, lines) + 2) / (share(block.span.end) - share(block.span.start)))
      .sort((a, b) => a - b);
    return (widths[Math.floor((widths.length - 1) * LETTERED)] ?? 0) + margins;
  };
  if (needed(1) <= WIDTH) return { tierHeight, width: WIDTH };
  const lines = tiers * TWO_LINE_HEIGHT <= TIERS_HEIGHT.named ? 2 : 1;
  return {
    tierHeight: lines === 2 ? TWO_LINE_HEIGHT : tierHeight,
    width: Math.ceil(Math.min(Math.max(needed(lines), WIDTH), WIDEST)),
  };
}
