import { readdirSync, readFileSync } from 'node:fs';
import { readTable } from 'circle-coloring/formats';
import { expect, test } from 'vitest';
import { dataPath, describeWithData } from '../support/data';
import { read } from './support';

const filesIn = (folder: string): [string, string][] =>
  readdirSync(dataPath(folder)).map((name) => [name, readFileSync(dataPath(folder, name), 'utf8')]);

describeWithData('outside files', () => {
  test.each(['stowage/set_1', 'stowage/set_2'])('the voyages of %s', (folder) => {
    for (const [name, text] of filesIn(folder)) {
      const [, height, availableStacks] = name.match(/\d+/g)!.map(Number);
      expect(readTable(text), name).toMatchObject({ height, availableStacks, notes: [] });
      const matrix = text
        .trim()
        .split('\n')
        .slice(4)
        .map((line) => line.trim().split('\t').map(Number));
      const cells = matrix.flatMap((row, i) => row.flatMap((count, j) => (count ? [[i, j, count]] : [])));
      expect(read(text).join(' '), name).toBe(cells.join(' '));
    }
  });

  test('the load lists', () => {
    for (const [name, text] of filesIn('loadlists')) {
      expect(read(text).map(String), name).toEqual(text.trim().split(/\r?\n/).slice(1));
    }
  });

  test('the pair lists', () => {
    for (const [name, text] of filesIn('pairs')) {
      expect(read(text), name).toEqual(JSON.parse(text).map((pair: number[]) => pair.sort((a, b) => a - b)));
    }
  });
});
