// Depots for `fit`. Times are minutes from the first midnight, and lengths are metres.
import type { FitItem, Stack } from 'circle-coloring';
import { Random } from '../../dist/core/random';

export interface Depot {
  items: FitItem[];
  stacks: Stack[];
}

type Vehicle = Pick<FitItem, 'allowed'> & { size: number };

const [HOUR, DAY] = [60, 1440];

function between(random: Random, least: number, most: number): number {
  return least + (most - least) * random.fraction();
}

/** Unequal tracks that the fleet fills to 85 to 105%. A fifth of it may use only a quarter to a half of them. */
function fleet(
  random: Random,
  count: number,
  lengths: number[],
  tracks: number,
): { vehicles: Vehicle[]; stacks: Stack[] } {
  const names = Array.from({ length: tracks }, (_, i) => `track ${i + 1}`);
  const someTracks = (): string[] =>
    random.shuffle(names.slice()).slice(0, Math.round(tracks * between(random, 0.25, 0.5)));
  const vehicles = Array.from({ length: count }, (_, i): Vehicle => ({
    size: lengths[random.below(lengths.length)],
    ...(i % 5 === 0 && { allowed: someTracks() }),
  }));
  const room = vehicles.reduce((total, { size }) => total + size, 0) / between(random, 0.85, 1.05);
  // The proportions of the tracks at Kleine Binckhorst in The Hague.
  const shares = names.map(() => between(random, 202, 480));
  const whole = shares.reduce((total, share) => total + share, 0);
  return {
    vehicles,
    stacks: names.map((name, i) => ({ name, capacity: Math.round((room * shares[i]) / whole) })),
  };
}

const moment = (random: Random, day: number, from: number, to: number): number =>
  day * DAY + Math.floor(between(random, from, to) * HOUR);
const arrival = (random: Random, day: number): number => moment(random, day, 18, 25);
const departure = (random: Random, day: number): number => moment(random, day, 4.5, 9);

function night(random: Random, { vehicles, stacks }: ReturnType<typeof fleet>): Depot {
  return {
    items: vehicles.map((vehicle) => ({ ...vehicle, start: arrival(random, 0), end: departure(random, 1) })),
    stacks,
  };
}

const trams = (random: Random): ReturnType<typeof fleet> => fleet(random, 60, [27.4, 36.5, 43.2], 13);

export function tramNight(seed: number): Depot {
  const random = new Random(seed);
  return night(random, trams(random));
}

export function busNight(seed: number): Depot {
  const random = new Random(seed);
  return night(random, fleet(random, 300, [12, 18], 40));
}

/** On weekdays a quarter of the trams come back between the peaks. A fifth stay from Friday to Monday. */
export function tramWeek(seed: number): Depot {
  const random = new Random(seed);
  const { vehicles, stacks } = trams(random);
  const FRIDAY = 4;
  const items: FitItem[] = [];
  for (const vehicle of vehicles) {
    const rests = random.fraction() < 0.2;
    for (let day = 0; day <= (rests ? FRIDAY : 6); day++) {
      if (day <= FRIDAY && random.fraction() < 0.25) {
        items.push({ ...vehicle, start: moment(random, day, 8.5, 11), end: moment(random, day, 14, 18.5) });
      }
      items.push({
        ...vehicle,
        start: arrival(random, day),
        end: departure(random, rests && day === FRIDAY ? 7 : day + 1),
      });
    }
  }
  return { items, stacks };
}

export const DEPOTS = { tramNight, busNight, tramWeek };
