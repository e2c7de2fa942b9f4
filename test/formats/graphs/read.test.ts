import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CircleColoringError, colorSync } from 'circle-coloring';
import { type ReadOptions, readTable } from 'circle-coloring/formats';
import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { graphOf, lacksNauty, nauty, upTo } from '../../support/graphs';

const FOLDER = join(__dirname, '../../fixtures/graphs');

/** The crossings of the chords that were read, by the names of their vertices. */
function crossings(text: string, options: ReadOptions = { graph: true }): string {
  const { rows, intervals } = readTable(text, options);
  const { edges } = graphOf(rows.map((_, i) => [intervals.starts[i], intervals.ends[i]]));
  return edges
    .map((edge) =>
      edge
        .map((v) => rows[v][0])
        .sort()
        .join('-'),
    )
    .sort()
    .join(' ');
}

const pages = (text: string, options: ReadOptions = {}) =>
  colorSync(readTable(text, options).intervals).colorCount;

test.each<{ file: string; args: string[]; expect: { colorCount?: number; refused?: string } }>(
  JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')),
)('$file', ({ file, args, expect: { colorCount, refused } }) => {
  const options = { graph: args[1] === '--graph', spine: args[2]?.split(',') };
  const solve = () => pages(readFileSync(join(FOLDER, file), 'utf8'), options);
  if (colorCount) expect(solve()).toBe(colorCount);
  else expect(solve).toThrow(new RegExp(`^input: .*(?:${refused})`, 'i'));
});

describe('a triangle with a tail, in many forms', () => {
  test.each([
    ['spaces', '1 2\n2 3\n3 1\n3 4'],
    ['comments and mixed tabs', '# a graph\n1\t2\n2 3 # next\n\n3  1\n% more\n3\t4'],
    ['a header', 'Source;Target\n1;2\n2;3\n3;1\n3;4'],
    [
      'a title, an index and a weight',
      'My graph,,,\n,weight,target,source\n0,5,1,2\n1,5,2,3\n2,5,3,1\n3,5,3,4',
    ],
    ['an unknown header', 'this,that\n1,2\n2,3\n3,1\n3,4'],
    ['weights', '1 2 0.5\n2 3 1\n3 1 2\n3 4 1'],
    ['NetworkX data', "1 2 {}\n2 3 {'weight': 1, 'color': 'red'}\n3 1 {}\n3 4 {}"],
    ['a line of sizes', '4 4\n1 2\n2 3\n3 1\n3 4'],
    ['connectors', '1 -- 2;\n2 -- 3;\n3 -> 1;\n3 - 4;'],
    ['whole numbers with a point', '1,2.0\n2,3.0\n3,1.0\n3,4.0'],
    ['a fence and a comment', '```\n// edges\n[[1,2],[2,3],[3,1],[3,4]]\n```'],
    ['dashes', '1-2\n2-3\n3-1\n3-4'],
    ['tuples', '[(1, 2), (2, 3), (3, 1), (3, 4)]'],
    ['an adjacency list', '1: 2 3\n2: 1 3\n3: 1, 2, 4\n4: 3'],
    ["NetworkX's adjacency list", '1 2 3\n2 3\n3 4\n4'],
    ['a matrix with names', ',1,2,3,4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0'],
    ['DIMACS', 'c hello\np col 4 4\ne 1 2\ne 2 3\nc again\ne 3 1\ne 3 4\nn 1 7'],
    ['PACE', 'p tw 4 4\n1 2\n2 3\n3 1\n3 4'],
    ['JSON pairs', '[[1,2],[2,3],[3,1],[3,4]]'],
    ['JSON with a count', '{"vertexCount":5,"edges":[[1,2],[2,3],[3,1],[3,4]]}'],
    [
      'JSON records',
      JSON.stringify({
        nodes: [4, 3, 2, 1].map((id) => ({ id })),
        links: ['12', '23', '31', '34'].map(([source, target]) => ({ source, target })),
      }),
    ],
    ['a word', '1 2 4 3 4 1 2 3'],
  ])('%s', (_, text) => {
    for (const ending of ['\n', '\r\n', '\r'])
      expect(crossings(`${text}\n`.replaceAll('\n', ending))).toBe('1-2 1-3 2-3 3-4');
  });

  test.each([
    'Cx',
    '>>graph6<<\nCx\n',
    ':CcM',
    '0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0',
    '0110\n1010\n1101\n0010',
  ])('%j, from 0', (text) => {
    expect(crossings(text)).toBe('0-1 0-2 1-2 2-3');
  });
});

test('names keep their case and their spaces, and may look like a header', () => {
  expect(crossings('a A\nA b')).toBe('A-a A-b');
  expect(crossings('New York\tRome\nRome\tLe Mans')).toBe('Le Mans-Rome New York-Rome');
  expect(crossings('u v\nv w')).toBe('u-v v-w');
  expect(crossings('u v\na b')).toBe('a-b u-v');
  expect(crossings('c d\np e\ne c')).toBe('c-d c-e e-p');
  expect(crossings('u,v\n1,2')).toBe('1-2');
});

test('a name alone is a vertex, and numbers are listed in order', () => {
  expect(readTable('10 2\n7\n2 1', { graph: true }).rows.map(([name]) => name)).toEqual([
    '1',
    '2',
    '7',
    '10',
  ]);
});

test.skipIf(lacksNauty)('sparse6 gives the same graphs as graph6', () => {
  const dense = [2, 4, 5].map((size) => nauty('geng', [`${size}`])).join('') + nauty('gentreeg', ['8']);
  const [asDense, asSparse] = ['-g', '-s'].map((flag) =>
    nauty('copyg', [flag], dense)!
      .trim()
      .split('\n')
      .map((line) => crossings(line)),
  );
  expect(asSparse).toEqual(asDense);
});

test.each([
  ['p edge 3 3\ne 1 2\ne 2 3', 'line 1: this line states 3 edges, but 2 follow'],
  ['p edge 3 1\ne 0 2', 'line 2: "0" is none of the vertices 1 to 3'],
  ['p edge 3 1\ne 2 2', 'line 2: an edge joins "2" to itself'],
  ['e 1 2\ne 2 3', 'a line "p edge VERTICES EDGES" must come'],
  ['p edge 999999999999 0', 'over the limit of'],
  ['HXL[IU', 'graph6 for 9 vertices has 7 characters, but this line has 6'],
  ['Cx\nCx', 'line 2: this line is a second graph'],
  ['4 3\n1 2\n2 3\n3 4', 'may be no edge, but the numbers of vertices and edges'],
  ['a b\nNew York c', 'line 2: an edge has two names'],
  ['{"nodes":["a"],"edges":[["a","b"]]}', '"b" is none of the 1 vertices'],
  ['# nothing', 'there is no graph in it'],
])('%j is refused as a graph', (text, message) => {
  expect(() => readTable(text, { graph: true })).toThrow(message);
});

describe('a spine', () => {
  const spine = ['b', 'a', 'c', 'd'];

  test('orders the vertices, and keeps the rows', () => {
    const { intervals, columns, rows } = readTable('from,to,note\nc,b,x\na,d,y', { spine });
    expect([[...intervals.starts], [...intervals.ends]]).toEqual([
      [0, 1],
      [2, 3],
    ]);
    expect([columns, ...rows]).toEqual([
      ['from', 'to', 'note'],
      ['c', 'b', 'x'],
      ['a', 'd', 'y'],
    ]);
  });

  test('must name each vertex once', () => {
    expect(() => readTable('a b\nc e', { spine })).toThrow('line 2: the vertex "e" is not in --spine');
    expect(() => readTable('x y\na b', { spine })).toThrow('line 1: the vertex "x" is not in --spine');
    expect(() => readTable('a b', { spine: [...spine, 'a'] })).toThrow('"a" stands twice in --spine');
  });

  test.each([
    '{"spine":[1,3,2,4],"edges":[[1,2],[3,4]]}',
    '{"edges":[["a","b"],["c","d"]],"vertex_order":["a","c","b","d"]}',
    '{"vertices":[1,3,2,4],"edges":[{"u":1,"v":2},{"u":3,"v":4}]}',
    '{"nodes":[1,2,3,4],"order":[1,3,2,4],"edges":[[1,2],[3,4]]}',
    '{"graph":{"nodes":[{"name":"p"},{"name":"q"},{"name":"r"},{"name":"s"}],"links":[{"source":0,"target":2},{"source":1,"target":3}]}}',
    '{"nodes":[1,2,3,4],"edges":[[1,3],[2,4]]}',
    '```json\n/* a book */\n{"order":[1,3,2,4],"edges":[[1,2],[3,4]]}\n```',
  ])('is read from %s', (text) => expect(pages(text)).toBe(2));

  test.each([
    '{"position":{"1":0,"3":1,"2":2,"4":3},"edges":[[1,2],[3,4]]}',
    '{"permutation":[1,3,2,4],"edges":[[1,2],[3,4]]}',
    '{"order":"1 3 2 4","edges":[[1,2],[3,4]]}',
    '{"order":"1 3 2 4","edges":[{"id":"e","source":1,"target":2},{"id":"f","source":3,"target":4}]}',
    '{"line":[1,3,2,4],"edges":[[1,2],[3,4]]}',
    '{"nodes":[{"id":1,"x":0},{"id":2,"x":2},{"id":3,"x":1},{"id":4,"x":3}],"edges":[[1,2],[3,4]]}',
  ])('is asked for by %s', (text) => expect(() => pages(text)).toThrow('give it with --spine'));
});

describe('a word', () => {
  test.each([
    'abcabc',
    'a, b, c, a, b, c',
    'a b c\na b c',
    'a\nb\nc\na\nb\nc',
    'abc abc',
    "['a', 'b', 'c', 'a', 'b', 'c']",
    '["a","b","c","a","b","c"]',
    '# K3\n(a b c a b c)',
  ])('%j', (text) => expect(crossings(text, {})).toBe('a-b a-c b-c'));

  test('gives the chords that it was made of', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 150 }),
        fc.nat(1000),
        fc.constantFrom(' ', ',', '\t', '; '),
        fc.constantFrom('', 'v'),
        (size, seed, between, prefix) => {
          const chords = random(size, seed).sort((a, b) => a[0] - b[0]);
          const word = upTo(2 * size).map(
            (at) => prefix + chords.findIndex((chord) => chord.includes(at + 1)),
          );
          const { starts, ends } = readTable(word.join(between)).intervals;
          expect(upTo(size).map((i) => [starts[i] + 1, ends[i] + 1])).toEqual(chords);
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  test.each(['1 2\n2 3\n3 1', '[[1,2],[2,3],[3,1]]', 'a,1,2\nb,2,3\nc,1,3'])('is not seen in %j', (text) => {
    expect(readTable(text).rows).toHaveLength(3);
    expect(pages(text)).toBe(1);
  });

  test('is not seen in one row that repeats a name', () => {
    expect(readTable('Tram A,Tram A,3,7').rows).toHaveLength(1);
  });

  test.each([
    ['5 5', 'line 1'],
    ['a b c a b', '"c" stands once'],
    ['abcabca', '"a" stands 3 times'],
    ['abab\nabcabc', 'line 2: this line is a second word'],
    ['1 2 1 2\n1 2 2 1', 'line 2: this line is a second word'],
  ])('%j is refused', (text, message) => expect(() => readTable(text)).toThrow(message));
});

test.each([
  ['1\tHi\thi\tINTJ\t_\t_\t2\tdep\t_\t_\n2\tyou\tyou\tPRON\t_\t_\t0\troot\t_\t_\n', 'CoNLL'],
  ['1 Hi hi INTJ _ _ 2 dep _ _\n2 you you PRON _ _ 0 root _ _\n', 'CoNLL'],
  ['// made by hand\nstrict digraph "a b"\n{\n1 -> 3\n2 -> 4\n}', 'DOT'],
  ['graph{1--3}', 'DOT'],
  ['graph [\n node [ id 1 ]\n]', 'GML'],
  ['<?xml version="1.0"?>\n<graphml>', 'GraphML'],
  ['%%MatrixMarket matrix coordinate\n3 3 1\n1 2', 'Matrix Market'],
  ['c x\np edge 4 2\ne 1 3\ne 2 4', 'DIMACS format: give --graph'],
  ['HXL[IUa', 'graph6 format: give --graph'],
  [
    '{"in":{"trains":[{"arrival":1}]},"out":{"requests":[]},"workers":[],"startTime":0,"endTime":9}',
    'depot scenario',
  ],
  ['{"start":0,"end":9,"yard":{"trains":[{"start":1,"end":2}]}}', 'nested lists, "yard.trains"'],
])('%j is refused by name', (text, name) => expect(() => readTable(text)).toThrow(name));

test('a table in JSON may have other objects beside it', () => {
  expect(pages('{"meta":{"by":[{"name":"x"}]},"stays":[{"start":1,"end":3},{"start":2,"end":4}]}')).toBe(2);
});

test('a mutated file gives a table or a CircleColoringError', () => {
  const files = [
    'plain.col',
    'header.g6',
    'named-edges.txt',
    'book-named.csv',
    'linked.json',
    'layout.json',
    'word-names.txt',
  ];
  const texts = files.map((file) => readFileSync(join(FOLDER, file), 'utf8'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(9), fc.constantFrom(...'01 \n,:;"[]{}()-~#ep', '')), {
    minLength: 1,
    maxLength: 4,
  });
  const options = fc.constantFrom<ReadOptions>({}, { graph: true }, { spine: ['oak', 'ash', '1', '2'] });
  fc.assert(
    fc.property(fc.constantFrom(...texts), edits, options, (original, changes, flags) => {
      const text = changes.reduce((old, [place, removed, inserted]) => {
        const at = place % (old.length + 1);
        return old.slice(0, at) + inserted + old.slice(at + removed);
      }, original);
      try {
        const { rows, intervals } = readTable(text, flags);
        expect(intervals.starts).toHaveLength(rows.length);
      } catch (error) {
        expect(error).toBeInstanceOf(CircleColoringError);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
