import { rnaLevelsSync } from 'circle-coloring';
import { drawArcDiagram, readRna } from 'circle-coloring/formats';
import { expect, test } from 'vitest';
import { textsOf, titleOf } from './xml';

const solve = (text: string) =>
  readRna(text).map((structure) => ({ structure, result: rnaLevelsSync(structure.pairs) }));

test('has an arc for each pair, the bases, and a legend of brackets', () => {
  const svg = drawArcDiagram(solve('>a <b> & c\nGGGCCC\n([[)]]'));
  expect(textsOf(svg, 'title')).toEqual([
    'a <b> & c: 2 levels, optimal (lower bound 2)',
    '2 with 6, level 1',
    '3 with 5, level 1',
    '1 with 4, level 2',
  ]);
  expect(textsOf(svg).slice(2, 10)).toEqual(['( ) 2 pairs', '[ ] 1 pair', ...'GGGCCC']);
});

test('draws several structures, with or without pairs', () => {
  const svg = drawArcDiagram(solve('>one\n(.)\n>two\n.'));
  expect(titleOf(svg)).toBe('2 RNA structures');
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining([
      'one: 1 level, optimal (lower bound 1)',
      'two: 0 levels, optimal (lower bound 0)',
    ]),
  );
});

test('says when the level sizes are not proved', () => {
  const [{ structure, result }] = solve('([)]');
  expect(titleOf(drawArcDiagram([{ structure, result: { ...result, status: 'feasible' } }]))).toContain(
    'level sizes not proved',
  );
});
