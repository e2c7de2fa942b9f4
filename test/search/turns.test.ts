import { expect, test } from 'vitest';

import { asLongAs, finish, Lane, sideBySide } from '../../dist/search/turns.js';

function* logged(log, name, steps, count = Infinity) {
  for (let time = 0; time < count; time++) {
    log.push(name);
    yield steps;
  }
  return name;
}

const NEVER = { shouldStop: () => false };

test('what a lane overspends comes off its next turn', () => {
  const log = [];
  const lane = new Lane(logged(log, 'a', 10, 3));
  const counts = [4, 4, 4, 100, 100].map((steps) => (lane.advance(steps, () => true), log.length));
  expect(counts).toEqual([1, 1, 2, 3, 3]);
});

test('what a lane does in a hurry is free, and ends with its work', () => {
  const log = [];
  const lane = new Lane(logged(log, 'a', 10, 6));
  lane.hurry(() => log.length < 3);
  lane.advance(4, () => true);
  expect(log).toHaveLength(4);
  lane.hurry(() => true);
  expect(log).toHaveLength(6);
});

test('two works share their steps, and the second goes on alone', () => {
  const log = [];
  finish(
    sideBySide(logged(log, 'a', 2, 2), logged(log, 'b', 2, 9), () => 0.25),
    NEVER,
  );
  expect(log.join('')).toBe('abbbabbbbbb');
});

test('work that is no longer wanted has no result', () => {
  const log = [];
  const wantedFor = (count) => asLongAs(() => log.length < count, logged(log, 'a', 1, 3));
  expect([finish(wantedFor(2), NEVER), finish(wantedFor(9), NEVER)]).toEqual([undefined, 'a']);
});
