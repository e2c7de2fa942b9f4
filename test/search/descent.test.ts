import { expect, test } from 'vitest';
import { Descent } from '../../dist/search/descent.js';

/** Steps until the least of a bowl at 1, whose curvatures span a factor of 1,000. */
function stepsToMinimum(size, memory) {
  const curvature = (i) => 1000 ** (-i / size);
  const bowl = (point, gradient) => {
    point.forEach((x, i) => (gradient[i] = curvature(i) * (x - 1)));
    return point.reduce((value, x, i) => value + (gradient[i] * (x - 1)) / 2, 0);
  };
  const descent = new Descent(bowl, new Float64Array(size), 0.5, memory);
  let steps = 0;
  while (descent.value > 1e-16 && descent.step()) steps++;
  for (const x of descent.point) expect(x).toBeCloseTo(1, 5);
  return steps;
}

// Plain gradient descent would take about 10,000.
test.each([1, 2, 7, 30, 31])('the descent learns the curvature of %i variables', (size) => {
  expect(stepsToMinimum(size, 8)).toBeLessThan(400);
  expect(stepsToMinimum(size, 80)).toBeLessThan(200);
});
