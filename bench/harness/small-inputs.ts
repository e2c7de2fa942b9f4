// Random inputs of 2 to 20 units for every problem, with ties, counts and every option mixed.
import * as library from 'circle-coloring';
import { Random } from '../../dist/core/random';

/** Makes the input of a seed, and returns the call that solves it. */
export type SmallProblem = (seed: number) => (options: { timeLimitMs: number }) => { status: string };

interface Stay {
  start: number;
  end: number;
  count: number;
}

const MOST_UNITS = 20;
const SIZES = [
  [1, 2, 3],
  [12, 18],
  [27.4, 32.1, 42],
];

class Draw extends Random {
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  among<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** On few points, as a voyage; on many, as chords; or all over one point, as a night in a depot. */
  stays(mostCount: number): Stay[] {
    const points = this.among([this.between(3, 12), 1000]);
    const isNight = this.below(3) === 0;
    const stays: Stay[] = [];
    for (let left = this.between(2, MOST_UNITS); left > 0;) {
      const first = this.below(points);
      const second = isNight ? points + this.below(points) : (first + this.between(1, points - 1)) % points;
      const count = Math.min(this.between(1, mostCount), left);
      stays.push({ start: Math.min(first, second), end: Math.max(first, second), count });
      left -= count;
    }
    return stays;
  }

  items(): Stay[] {
    return this.stays(this.among([1, 1, 4]));
  }
}

/** `make` draws an input, and returns its call. */
function problem(
  make: (draw: Draw) => (options: Omit<library.Options, 'method'>) => { status: string },
): SmallProblem {
  return (seed) => {
    const draw = new Draw(seed);
    const touching = draw.among(['disjoint', 'disjoint', 'cross'] as const);
    const solve = make(draw);
    return (options) => solve({ ...options, touching });
  };
}

function fitCall(draw: Draw): (options: Omit<library.Options, 'method'>) => library.Fit {
  const sizes = draw.among(SIZES);
  const stacks = Array.from({ length: draw.between(1, 5) }, () => ({
    capacity: draw.below(5) === 0 ? undefined : Math.ceil(sizes[0] * (2 + 4 * draw.fraction())),
  }));
  const [hasPenalties, hasAllowed] = [draw.below(2) === 0, draw.below(2) === 0];
  const items = draw.items().map((stay, i) => {
    const isPinned = i === 0 && stay.count === 1 && draw.below(4) === 0;
    if (isPinned) return { ...stay, size: sizes[0], pinned: 0 };
    const allowed =
      hasAllowed && draw.below(3) === 0 ? [...stacks.keys()].filter(() => draw.below(2)) : undefined;
    return { ...stay, size: draw.among(sizes), penalty: hasPenalties ? draw.between(1, 9) : 1, allowed };
  });
  return (options) => library.fitSync(items, { ...options, stacks });
}

function restowCall(draw: Draw): (options: Omit<library.Options, 'method'>) => library.Restowage {
  const [items, height, spare] = [draw.items(), draw.between(2, 6), draw.among([0, 0, 1])];
  return (options) => {
    const isAboard = (at: number, { start, end }: Stay): boolean =>
      start <= at && (at < end || (at === end && options.touching === 'cross'));
    const loads = items.map(({ start }) =>
      items.reduce((sum, item) => sum + (isAboard(start, item) ? item.count : 0), 0),
    );
    return library.restowSync(items, {
      ...options,
      height,
      stacks: Math.ceil(Math.max(...loads) / height) + spare,
    });
  };
}

export const SMALL_PROBLEMS: Record<string, SmallProblem> = {
  color: problem((draw) => library.colorSync.bind(undefined, draw.stays(1))),
  fractionalColor: problem((draw) => library.fractionalColorSync.bind(undefined, draw.stays(1))),
  rnaLevels: problem((draw) => {
    const pairs = draw.stays(1).map(({ start, end }) => [start, end] as const);
    return (options) => library.rnaLevelsSync(pairs, options);
  }),
  'stow, height': problem((draw) => {
    const [items, height] = [draw.items(), draw.between(1, 6)];
    return (options) => library.stowSync(items, { ...options, height });
  }),
  'stow, capacity': problem((draw) => {
    const sizes = draw.among(SIZES);
    const items = draw.items().map((stay) => ({ ...stay, size: draw.among(sizes) }));
    const capacity = Math.ceil(Math.max(...sizes) * (1 + 3 * draw.fraction()));
    return (options) => library.stowSync(items, { ...options, capacity });
  }),
  fit: problem(fitCall),
  restow: problem(restowCall),
};
