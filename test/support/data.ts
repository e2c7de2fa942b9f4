import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';

const folder = process.env.CIRCLE_COLORING_DATA;

export const hasData = Boolean(folder && existsSync(folder));

export const dataPath = (...names) => path.resolve(folder, ...names);

/** A suite that reads the outside data. Without the data its body does not run, and its title says why. */
export function describeWithData(title, body) {
  if (hasData) describe(title, body);
  else describe.todo(`${title} (skipped: set CIRCLE_COLORING_DATA to the folder of outside data)`);
}
