import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { edgeSet, graphOf, lacksNauty, nauty } from '../support/graphs';
import { run, scratchFolder } from './support';

const lines = (text: string) => text.trimEnd().split('\n');

test("color --graph names the user's vertices, and verify accepts its JSON", async () => {
  const file = 'graphs/named-edges.txt';
  const [header, ...rows] = lines((await run(['color', file, '--graph'])).stdout).map((row) =>
    row.split(','),
  );
  expect(header).toEqual(['vertex', 'start', 'end', 'color']);
  const { stdout } = await run(['color', file, '--graph', '--json']);
  const { vertices, intervals, colors } = JSON.parse(stdout);
  expect(vertices).toEqual(['elm', 'ash', 'fir', 'larch', 'maple', 'cedar', 'gum', 'birch']);
  expect(rows).toEqual(vertices.map((name, v) => [name, ...intervals[v], colors[v]].map(String)));
  const result = join(scratchFolder(), 'result.json');
  writeFileSync(result, stdout);
  expect((await run(['verify', file, result, '--graph'])).status).toBe(0);
});

test('a graph that is no circle graph exits with 2, and names the obstruction', async () => {
  const { status, stdout, stderr } = await run(['color', 'graphs/wheel7-inside.txt', '--graph']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/not a circle graph.*: birch, oak, pine, gum, elm, fir, larch, teak\n/);
});

test('a file of many graphs gives one line for each', async () => {
  const input = '>>graph6<<Dhc\nEhfw\nA_\n';
  const plain = await run(['color', '-', '--graph'], { input });
  expect(lines(plain.stdout).map((line) => line.split('\t').slice(0, 3))).toEqual([
    ['Dhc', '3', 'optimal'],
    ['Ehfw', '-', 'not a circle graph'],
    ['A_', '2', 'optimal'],
  ]);
  expect(plain.status).toBe(2);
  const json = await run(['color', '-', '--graph', '--json'], { input });
  expect(lines(json.stdout).map((line) => JSON.parse(line))).toMatchObject([
    { line: 1, colorCount: 3 },
    { line: 2, obstruction: [0, 1, 2, 3, 4, 5] },
    { line: 3, colorCount: 2 },
  ]);
  expect(await run(['color', '-', '--graph'], { input: 'Dhc\nA_\n' })).toMatchObject({ status: 0 });
  expect(await run(['color', '-', '--graph'], { input: 'Dhc\nDh\n' })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test('--spine gives each edge a page', async () => {
  const { stdout } = await run(['color', '-', '--spine', 'a,b,c,d'], { input: 'c a\nb d\n' });
  expect(stdout).toBe('u,v,color\nc,a,0\nb,d,1\n');
});

const chords = random(70, 1);
const input = chords.map((chord) => chord.join(' ')).join('\n');

test('export writes the crossings as DIMACS', async () => {
  const [problem, ...edges] = lines((await run(['export', '-', '--format', 'dimacs'], { input })).stdout);
  const graph = graphOf(chords);
  expect(problem).toBe(`p edge 70 ${graph.edges.length}`);
  expect(new Set(edges)).toEqual(new Set(graph.edges.map(([a, b]) => `e ${a + 1} ${b + 1}`)));
});

test.skipIf(lacksNauty)('nauty reads the graph6 that export writes', async () => {
  const { stdout } = await run(['export', '-', '--format', 'graph6'], { input });
  const [, edges] = lines(nauty('listg', ['-e', '-l0'], stdout)!);
  expect(new Set(edges.match(/\d+ \d+/g))).toEqual(edgeSet(graphOf(chords)));
});

test.each([
  [[], 'give --model'],
  [['--format', 'dimacs', '--model', 'cg'], '--model is for a model'],
])('export %j is refused', async (flags, message) => {
  expect(await run(['export', 'k6-edges.txt', ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('clique prints its rows, or its vertices', async () => {
  expect((await run(['clique', '-'], { input: 'id,start,end\na,1,4\nb,7,8\nc,2,5\nd,3,6\n' })).stdout).toBe(
    'id,start,end\na,1,4\nc,2,5\nd,3,6\n',
  );
  const { stdout } = await run(['clique', '-', '--json'], { input: 'z z a b a b' });
  expect(JSON.parse(stdout)).toEqual({ size: 2, members: [1, 2], vertices: ['a', 'b'] });
});

test.each([
  ['start,end,weight\n1,3,1\n2,5,"2,5"\n4,6,1', [], { weight: 2.5, members: [1] }],
  ['start,end,weight\n1,3,1\n2,5,9\n4,6,1', ['--no-weight-column'], { weight: 2, members: [0, 2] }],
  ['start,end,profit,count\n1,3,1,4\n2,5,3,1', ['--weight-column', 'profit'], { weight: 4, members: [0] }],
  ['p edge 3 2\ne 1 2\ne 2 3\nn 2 5', ['--graph'], { weight: 5, vertices: ['2'] }],
])('independent-set weighs %j with %j', async (text, flags, expected) => {
  const { stdout } = await run(['independent-set', '-', '--json', ...flags], { input: text });
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test('a weight that is no number is refused with its line', async () => {
  const { status, stderr } = await run(['independent-set', '-'], {
    input: 'start,end,weight\n1,3,1\n2,5,heavy',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('line 3: "heavy"')]);
});

test('batch says how a graph was read, and names its vertices as color does', async () => {
  const input = 'x y\ny z\n';
  const single = JSON.parse((await run(['color', '-', '--graph', '--json'], { input })).stdout);
  const { stdout, stderr } = await run(['batch', '-', '--graph'], { input });
  expect(JSON.parse(stdout)).toEqual({ ...single, file: '-', vertices: ['x', 'y', 'z'] });
  expect(stderr).toMatch(/^Read .* 3 vertices and 2 edges/);
});
