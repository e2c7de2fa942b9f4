// Components are colored apart, and the whole needs as many colors as the worst of them.
import { copyOf, integers, largest, pick } from '../../core/arrays';
import { components } from '../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';

/** Its answer is the color of each id. */
export type ColoringRace = Race<Int32Array>;

/** The best colors of all parts, by id, and how many parts use each number of colors. */
interface Whole {
  colors: Int32Array;
  partsUsing: Int32Array;
}

export class Part {
  colorCount: number;

  constructor(
    readonly diagram: Diagram,
    public colors: Int32Array,
    private readonly whole: Whole,
    readonly race: ColoringRace,
  ) {
    this.colorCount = largest(colors) + 1;
    whole.partsUsing[this.colorCount]++;
  }

  /** Whether the gap is more than a small step on either side would close. */
  get isFarOff(): boolean {
    return this.colorCount > this.race.lower + TUNING.schedule.nearGap;
  }

  /** Whether it still stands between the bounds. Takes up any better coloring from another thread. */
  isOpen(): boolean {
    const { race } = this;
    if (race.shouldStop()) return false;
    if (race.upper < this.colorCount) this.keep('another thread', pick(race.answer!, this.diagram.ids));
    return this.colorCount > race.lower;
  }

  /** Keeps a better coloring, and offers the whole if this was the worst part. */
  keep(phase: string, colors: Int32Array): void {
    const count = largest(colors) + 1;
    if (count >= this.colorCount) return;
    this.whole.partsUsing[this.colorCount]--;
    this.whole.partsUsing[(this.colorCount = count)]++;
    this.colors = copyOf(colors);
    const { ids } = this.diagram;
    for (let i = 0; i < ids.length; i++) this.whole.colors[ids[i]] = colors[i];
    const { colors: all, partsUsing } = this.whole;
    if (partsUsing.findLastIndex((parts) => parts > 0) >= this.race.upper) return;
    this.race.offerAnswer(phase, copyOf(all), largest(all) + 1);
  }
}

/** The rest keep their order. */
function withoutUnusedColors(colors: Int32Array): Int32Array {
  const places = integers(largest(colors) + 1);
  for (let i = 0; i < colors.length; i++) places[colors[i]] = 1;
  for (let color = 0, used = 0; color < places.length; color++) if (places[color]) places[color] = used++;
  return pick(places, colors);
}

/** The components on which `colors` uses more than the bound. */
export function openParts(diagram: Diagram, colors: Int32Array, race: ColoringRace): Part[] {
  const whole = { colors: integers(diagram.size), partsUsing: integers(largest(colors) + 2) };
  diagram.ids.forEach((id, i) => (whole.colors[id] = colors[i]));
  const parts: Part[] = [];
  const { items, offsets } = components(diagram);
  for (let c = 0; c + 1 < offsets.length; c++) {
    let used = 0;
    for (let at = offsets[c]; at < offsets[c + 1]; at++) used = Math.max(used, colors[items[at]] + 1);
    if (used <= race.lower) continue;
    const members = items.subarray(offsets[c], offsets[c + 1]);
    // A small component with a few high colors would hide all progress on a large one until its own turn.
    const own = withoutUnusedColors(pick(colors, members));
    members.forEach((member, i) => (whole.colors[diagram.ids[member]] = own[i]));
    if (largest(own) >= race.lower) parts.push(new Part(subdiagram(diagram, members), own, whole, race));
  }
  const count = largest(whole.colors) + 1;
  if (count < race.upper) race.offerAnswer('components', copyOf(whole.colors), count);
  return parts;
}
