import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

export const NO_DATA = 'The outside data is left out: set CIRCLE_COLORING_DATA to its folder.';

/** The files in a folder of the outside data, in order, or none without that data. */
export function dataFiles(...names: string[]): string[] {
  const root = process.env.CIRCLE_COLORING_DATA;
  const folder = root && path.resolve(root, ...names);
  return folder && existsSync(folder)
    ? readdirSync(folder)
        .sort()
        .map((file) => path.join(folder, file))
    : [];
}
