import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { crosses } from '../../../dist/core/intervals/diagram.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { Random } from '../../../dist/core/random.js';
import { Newcomer } from '../../../dist/problems/coloring/newcomer.js';
import { Stacks, UNCOLORED } from '../../../dist/problems/coloring/stacks.js';
import { sweepColoring } from '../../../dist/problems/coloring/sweep.js';
import { TUNING } from '../../../dist/search/tuning.js';
import { chords, forAll } from '../../support/inputs';

const UNSURE = 1;
const { signposts } = TUNING.tabu;
afterEach(() => (TUNING.tabu.signposts = signposts));

test.each([signposts, 10])(
  'through any moves, the costs are those of every pair, with %i signposts',
  (most) => {
    TUNING.tabu.signposts = most;
    let blockers = 0;
    forAll([chords(40), fc.integer({ min: 1, max: 5 }), fc.nat()], 60, (intervals, colorCount, seed) => {
      const diagram = toDiagram(readIntervals(intervals));
      const random = new Random(seed);
      const weights = diagram.ids.map(() => 1 + random.below(9));
      const stacks = new Stacks(diagram, colorCount, colorCount + 1, weights, sweepColoring(diagram));
      const newcomer = new Newcomer(stacks);
      const weightAgainst = (interval, color) =>
        weights.reduce(
          (sum, w, i) => sum + (stacks.colors[i] === color && crosses(diagram, i, interval) ? w : 0),
          0,
        );
      for (let move = 0; move < 2 * diagram.size; move++) {
        if (move === diagram.size) stacks.colorCount++;
        const [interval, color] = [random.below(diagram.size), random.below(stacks.colorCount)];
        if (stacks.colors[interval] !== UNCOLORED) stacks.remove(interval);
        stacks.setWeight(interval, ++weights[interval]);
        newcomer.become(interval);
        const [estimate, weight] = [newcomer.costs[color], weightAgainst(interval, color)];
        expect(estimate & UNSURE ? estimate >> 1 <= weight : estimate >> 1 === weight).toBe(true);
        expect(newcomer.weigh(color, 1000)).toBe(weight);
        for (let blocker; (blocker = newcomer.evict(color)) >= 0; blockers++)
          expect([stacks.colors[blocker], crosses(diagram, blocker, interval)]).toEqual([UNCOLORED, true]);
        newcomer.review(color);
        expect([newcomer.weigh(color, 1000), weightAgainst(interval, color)]).toEqual([0, 0]);
        stacks.add(interval, color);
      }
    });
    expect(blockers).toBeGreaterThan(200);
  },
);
