import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { random } from 'circle-coloring/instances';
import { ROOT, type Running, scratchFolder, startNode } from '../../support/processes';

export const INSTANCES = { 'a.json': random(20, 1), 'b.json': random(30, 2), 'slow.json': random(300, 1) };

/** A folder with the instances above, and `bad.csv`. */
export function inputFolder(): string {
  const folder = scratchFolder();
  for (const [name, pairs] of Object.entries(INSTANCES))
    writeFileSync(path.join(folder, name), JSON.stringify(pairs));
  writeFileSync(path.join(folder, 'bad.csv'), 'start,end\n1,2\n5,5\n');
  return folder;
}

export function command(args: string[], options: Parameters<typeof startNode>[1] = {}): Running {
  return startNode([path.join(ROOT, 'dist/cli/main.js'), ...args], { cwd: inputFolder(), ...options });
}

export function linesOf(stdout: string) {
  const lines = stdout.split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line)).sort((a, b) => a.file.localeCompare(b.file));
}
