// Where in an input the arcs stand.

import { seeded } from '$lib/network/random';
import { describe, expect, test } from 'vitest';
import { arcsIn, choicesIn, faultOf, reading } from './reading';

describe('a matrix with its size and its ends round it', () => {
  const ROWS = '0 8 3 0\n0 0 6 2\n0 0 0 9\n4 0 0 0';
  const ARCS = '1>2 8, 1>3 3, 2>3 6, 2>4 2, 3>4 9, 4>1 4';

  test.each([
    '4\n2\n1\n#',
    '4 2 1\n#',
    '4\n#\n2\n1',
    '4 4\n#\n2 1',
    '2 1\n\n#',
    '#\n\n4\n2\n1',
    'Task 3\n4\n2 1\n#',
    'n = 4\n#\nstart = 2\nend = 1',
    '2 1\n4\n#',
    '4 6 2 1\n#',
    '4 # vertices\n#\n2 1 # start and end',
    '#\nstart 2 end 1',
    '4\n#\nfrom 2 to 1',
    'Source: 2\nSink: 1\n#',
    '#\nSource: 2  Sink: 1',
    '#\ns = 2, t = 1',
    'Lab 4, Variant 12\nFind the widest path from vertex 2 to vertex 1.\n#',
    'Lab 4, Variant 12\n#\n2 1',
    'Начальная вершина: 2\nКонечная вершина: 1\n#'
  ])('%j', async (frame) =>
    expect(await reading(frame.replace(/^#$/m, ROWS))).toMatchObject({
      arcs: ARCS,
      ends: ['2', '1']
    })
  );

  test('of three vertices', async () =>
    expect(await reading('3 1 3\n0 5 2\n0 0 7\n1 0 0')).toMatchObject({
      arcs: '1>2 5, 1>3 2, 2>3 7, 3>1 1',
      ends: ['1', '3']
    }));

  test('whose ends count from 0', async () =>
    expect(await reading(`4\n${ROWS}\n0 3`)).toMatchObject({ arcs: ARCS, ends: ['1', '4'] }));

  test.each(['B A\n#', '3\n#\nB\nA'])('whose ends are names: %j', async (frame) =>
    expect(await reading(frame.replace('#', '  A B C\nA 0 5 2\nB 0 0 7\nC 1 0 0'))).toMatchObject({
      arcs: 'A>B 5, A>C 2, B>C 7, C>A 1',
      ends: ['B', 'A']
    })
  );

  test('as a spreadsheet saves it', async () =>
    expect(await reading(`4,,,\n${ROWS.replaceAll(' ', ',')}\n2,1,,`)).toMatchObject({
      arcs: ARCS,
      ends: ['2', '1']
    }));

  test.each([
    ['4\n0 5 0 0\n0 0 7 0\n0 0 0 2\n0 0 0 0', '1>2 5, 2>3 7, 3>4 2'],
    ['4\n0,5,,\n,0,7,\n,,0,2\n3,,,0', '1>2 5, 2>3 7, 3>4 2, 4>1 3'],
    ['3\n0 5 -\n- 0 7\n2 - 0', '1>2 5, 2>3 7, 3>1 2']
  ])('with few arcs: %j', async (input, arcs) => expect(await arcsIn(input)).toBe(arcs));

  test('is no grid for its minus signs', async () =>
    expect((await faultOf('3 1 3\n-1 5 2\n-1 -1 7\n1 -1 -1')).message).not.toMatch('grid'));

  test.each(['-1', '-9999'])('with %s for no arc', async (mark) =>
    expect(await choicesIn(`4\n${ROWS.replaceAll('0', mark)}\n1\n4`)).toEqual([ARCS])
  );

  test('with minus infinity for no arc', async () =>
    expect(await arcsIn(ROWS.replaceAll('0', '-inf'))).toBe(ARCS));

  test('a short row is still named', async () =>
    expect((await faultOf(`4\n1 4\n${ROWS.replace('0 0 6 2', '0 6 2')}`)).message).toMatch(
      /Row 2 \(line 4\) has 3/
    ));
});

test.each(['C,A,B,\n2,0,5,A\n7,0,0,B\n0,1,0,C', 'C A B\n2 0 5 A\n7 0 0 B\n0 1 0 C'])(
  'labels on the right may be in another order than those on top: %j',
  async (input) => expect(await arcsIn(input)).toBe('A>B 5, A>C 2, B>C 7, C>A 1')
);

test('labels on the right may be numbers', async () =>
  expect(await arcsIn('3 1 2\n2 0 5 1\n7 0 0 2\n0 1 0 3')).toBe('1>2 5, 1>3 2, 2>3 7, 3>1 1'));

test('a last column that repeats the first row by chance is no labels', async () =>
  expect(await arcsIn('0 6 7\n1 0 6\n0 1 0\nSource: survey')).toBe(
    '1>2 6, 1>3 7, 2>1 1, 2>3 6, 3>2 1'
  ));

test('of two matrices in a program, the one of capacities is read', async () =>
  expect(await arcsIn('cost = [[0, 1], [2, 0]]\ncapacity = [[0, 5], [7, 0]]')).toBe(
    '1>2 5, 2>1 7'
  ));

describe('arcs across a table', () => {
  test.each([
    '| Arc | ab | ac | bc |\n|---|---|---|---|\n| Capacity | 5 | 3 | 7 |',
    'Дуга (a, b) (a, c) (b, c)\nПропускная способность 5 3 7',
    'Road;a→b;a→c;b→c\nLength;10;20;30\nLimit;5;3;7',
    'ab ac bc\n5 3 7',
    '(a,b) (a,c) (b,c)\n5 3 7',
    '(i;j) (a;b) (a;c) (b;c)\nc 5 3 7',
    'Начало дуги;a;a;b\nКонец дуги;b;c;c\nПропускная способность;5;3;7',
    'Table 2\nfrom\ta\ta\tb\nto\tb\tc\tc\nlimit\t5\t3\t7',
    'arc,capacity\nab,5\nac,3\nbc,7'
  ])('%j', async (input) => expect(await arcsIn(input)).toBe('a>b 5, a>c 3, b>c 7'));

  test('that goes on below', async () =>
    expect(await arcsIn('Arc,a-b,a-c\nLimit,5,3\n\nArc,b-c,c-d\nLimit,7,2')).toBe(
      'a=b 5, a=c 3, b=c 7, c=d 2'
    ));

  test('with a row for each variant', async () =>
    expect(await choicesIn('Variant,1-2,2-3\n1,5,3\n2,6,4')).toEqual([
      '1=2 5, 2=3 3',
      '1=2 6, 2=3 4'
    ]));

  test('two letters are no arc under another heading', () => faultOf('country,limit\nDE,5\nES,7'));
});

describe('several tables', () => {
  const [PLACES, ROADS] = ['a 1 2\nb 3 4\nc 5 6', 'a b 5\nb c 7'];
  const manyPlaces = Array.from({ length: 300 }, (_, i) => `p${i} ${i} 2`).join('\n');

  test.each([
    `id x y\n${PLACES}\n\nfrom to cap\n${ROADS}`,
    `from to cap\n${ROADS}\n\nid x y\n${PLACES}`,
    `[nodes]\n${PLACES}\n[links]\n${ROADS}`,
    `${PLACES}\n\n${ROADS}`,
    `${ROADS}\n\n${PLACES}`,
    `# id x y\n${PLACES}\n# src dst cap\n${ROADS}`,
    `Nodes\na\nb\nc\n\nLinks\n${ROADS}\n\nDemands\na c 90\nb a 40`,
    `# switches\n${PLACES}\n# links\n${ROADS}`,
    `# id x y\n${PLACES}\n#\u00a0src\u00a0dst\u00a0cap\n${ROADS}`,
    `NODES 300\nname x y\n${manyPlaces}\nEDGES 2\nsrc dest bw\n${ROADS}`
  ])('the one of arcs is read, and the other named: %#', async (input) =>
    expect(await reading(input)).toMatchObject({
      arcs: 'a>b 5, b>c 7',
      told: expect.stringMatching(/Read the table that begins on line \d+, and not/)
    })
  );

  test.each([
    [
      `May\nfrom to cap\n${ROADS}\n\nJune\nfrom to cap\na b 9\nb c 1`,
      ['a>b 5, b>c 7', 'a>b 9, b>c 1']
    ],
    ['0 5 0\n0 0 7\n1 0 0\n0 2 0\n0 0 3\n4 0 0', ['1>2 5, 2>3 7, 3>1 1', '1>2 2, 2>3 3, 3>1 4']],
    ['0 5 0\n0 0 7\n1 0 0\n\n0 2 0\n0 0 3\n4 0 0', ['1>2 5, 2>3 7, 3>1 1', '1>2 2, 2>3 3, 3>1 4']]
  ])('two of arcs are asked about: %j', async (input, readings) =>
    expect(await choicesIn(input)).toEqual(readings)
  );

  test.each([
    `North\n${ROADS}\n\nSouth\nc d 2\nd e 4`,
    `from to cap\n${ROADS}\n\nfrom to cap\nc d 2\nd e 4`
  ])('a subtitle or a repeated header parts nothing: %j', async (input) =>
    expect(await arcsIn(input)).toBe('a>b 5, b>c 7, c>d 2, d>e 4')
  );

  test.each([
    'id,x,y,,from,to,cap\na,1,2,,a,b,5\nb,3,4,,b,c,7\nc,5,6,,,,',
    'from,to,cap,,id,x,y\na,b,5,,a,1,2\nb,c,7,,b,3,4\n,,,,c,5,6',
    'from,to,length,,cap\na,b,90,,5\nb,c,80,,7'
  ])('the arcs may have other columns beside them: %j', async (input) =>
    expect(await arcsIn(input)).toBe('a>b 5, b>c 7')
  );

  test('two of arcs side by side are refused for that', async () =>
    expect((await faultOf('from,to,cap,,from,to,cap\na,b,5,,c,d,2')).message).toMatch(
      'side by side'
    ));

  test('no gap, subtitle or comment costs a list any of its arcs', async () => {
    const random = seeded(7);
    const pick = (items) => items[Math.floor(random() * items.length)];
    for (let run = 0; run < 400; run++) {
      const names = pick([
        [...'abcdef'],
        [...'s1234t'],
        [...'123456'],
        ['Mill', 'Inn', 'Ford', 'Quay']
      ]);
      const pairs = names.flatMap((a) => names.filter((b) => a !== b).map((b) => [a, b]));
      const arcs = pairs
        .filter(() => random() < 0.5)
        .map((pair) => [...pair, pick([7, 12, 30, 45])]);
      const [mark, header] = [
        pick([',', ' ', '\t']),
        pick([[], ['from', 'to', 'cap'], ['id', 'from', 'to', 'cap']])
      ];
      const lines = arcs.map((arc, i) => (header[0] === 'id' ? [i + 1, ...arc] : arc).join(mark));
      if (lines.length < 5) continue;
      const parted = lines.flatMap((line, i) =>
        i && random() < 0.25 ? [pick(['', '\nSouth', '# south', header.join(mark)]), line] : line
      );
      const [whole, input] = [lines, parted].map((rows) => [header.join(mark), ...rows].join('\n'));
      expect(await arcsIn(input), input).toBe(await arcsIn(whole));
    }
  });
});

test.each([
  '1 2 7\n2 3 6\n3 4 8\n1 4 2\nSource: 2\nSink: 3',
  'Source: 2\nSink: 3\n1 2 7\n2 3 6\n3 4 8\n1 4 2',
  'from,to,cap\n1,2,7\n2,3,6\n3,4,8\n1,4,2\ns = 2, t = 3',
  '1 -> 2 7\n2 -> 3 6\n3 -> 4 8\n1 -> 4 2\nSource: 2 Sink: 3',
  'Find a route from 2 to 3.\n1 -> 2 7\n2 -> 3 6\n3 -> 4 8\n1 -> 4 2'
])('a line that names the ends of a list is no arc: %j', async (input) =>
  expect(await reading(input)).toMatchObject({
    arcs: '1>2 7, 1>4 2, 2>3 6, 3>4 8',
    ends: ['2', '3'],
    network: { size: 4 },
    told: expect.not.stringContaining('Ignored')
  })
);

test.each([
  's: a(5)\na: t(7)',
  's: a:5\na: t:7',
  's: a=5\na: t=7',
  'from,to,remark,cap\ns,a,route from north to south,5\na,t,lane,7'
])('an arc is no such line: %j', async (input) => expect(await arcsIn(input)).toBe('a>t 7, s>a 5'));

test('“no limit” is no part of a name', async () =>
  expect((await faultOf('Depot -> Mill 44\nMill -> Quay no limit')).message).toMatch(
    /Line 2.*“no limit”/
  ));

test('a first row that repeats the first column by chance is no header', async () =>
  expect(await arcsIn('-,34,12\n12,-,33\n34,35,-')).toBe(
    '1>2 34, 1>3 12, 2>1 12, 2>3 33, 3>1 34, 3>2 35'
  ));

test('numbered vertices may lie between s and t, with no header to say so', async () =>
  expect(await arcsIn('s 1 7\ns 2 12\n1 2 30\n2 t 4')).toBe('1>2 30, 2>t 4, s>1 7, s>2 12'));

test('a row that is put aside as a comment is no arc, even at the top', async () =>
  expect(await arcsIn('# a c 99\na b 5\nb c 7')).toBe('a>b 5, b>c 7'));

describe('nested data', () => {
  const link = { source: 'a', target: 'b', bw: 5 };
  const nodes = [{ data: { id: 'a' } }, { data: { id: 'b' } }];

  test.each(
    [
      { run: 1, lab: { topology: { links: [['a', 'b', { bw: 5 }]], hosts: { a: {}, b: {} } } } },
      { settings: { timeout: 9 }, model: { wires: [link] } },
      [{ name: 'only', links: [link] }],
      { graph: { edges: { e1: link } } },
      { elements: [...nodes, { data: { id: 'ab', ...link } }] },
      [{ group: 'edges', data: link }, ...nodes],
      {
        data: [['name', 'Bridges']],
        elements: { nodes, edges: [{ data: { SUID: 70, ...link } }] }
      },
      { links: [{ destination: 'z', origin: 'y', ...link, meta: { source: 'survey' } }] }
    ].map((data) => JSON.stringify(data))
  )('%s', async (input) => expect(await arcsIn(input)).toBe('a>b 5'));

  test('neighbours may lie under any key', async () =>
    expect(await arcsIn('{"net": {"A": {"B": 9}, "B": {"C": 6}}}')).toBe('A>B 9, B>C 6'));

  test.each(
    [
      [
        { name: 'a', links: [{ to: 'b', bw: 5 }] },
        { name: 'b', links: [] }
      ],
      { a: { x: 1, neighbours: { b: 5 } }, b: { x: 2, neighbours: {} } },
      {
        nodes: [
          ['a', { x: 1 }],
          ['b', { x: 2 }]
        ],
        edges: [['a', 'b', { bw: 5 }]]
      }
    ].map((data) => JSON.stringify(data))
  )('a vertex may be a record: %s', async (input) =>
    expect(await reading(input)).toMatchObject({ arcs: 'a>b 5', network: { labels: ['a', 'b'] } })
  );

  test('ends that go by other names are refused for that', async () =>
    expect((await faultOf('{"links": [{"endpoints": ["a", "b"], "bw": 5}]}')).message).toMatch(
      /Link 1 has no source.*“endpoints”/
    ));

  test.each([
    ['topology:\n  - a: h1\n    b: s1\n    bw: 4', 'YAML'],
    ['A:\n  - B: 5\n  - C: 2\nB:\n  - C: 7', 'YAML'],
    ['[[links]]\nsource = "a"\ntarget = "b"\nbw = 5', 'TOML'],
    ['<net>\n<link from="a" to="b" bw="5"/>\n</net>', 'XML']
  ])('%j is refused by name', async (input, format) =>
    expect((await faultOf(input)).message).toMatch(`the ${format} format`)
  );

  test('two graphs are asked about', async () =>
    expect(
      await choicesIn('{"may": {"edges": [["a", "b", 5]]}, "june": {"edges": [["a", "b", 7]]}}')
    ).toEqual(['a>b 5', 'a>b 7']));

  test.each([
    { topology: { cables: [{ a: 'h1', b: 's1', bw: 4 }] } },
    { topology: { hosts: { h1: { cpu: 2 }, h2: { cpu: 4 } } } },
    { r1: { eth0: { peer: 'r2', bw: 10 } }, r2: { eth0: { peer: 'r1', bw: 10 } } }
  ])('its keys are not made into vertices: %j', async (data) =>
    expect((await faultOf(JSON.stringify(data))).message).toMatch(/no network.*nested/)
  );
});

describe('adjacency lists', () => {
  const far = Array.from({ length: 3000 }, (_, i) => `v${i}`);

  test.each([
    `hub: ${far.map((v) => `${v} 4`).join(', ')}`,
    `hub -> ${far.map((v) => `${v}(4)`).join(', ')}`
  ])('a line may be long: %#', async (line) =>
    expect((await reading(`${line}\nv1: v2 3`)).notes[0]).toMatch('3,001 vertices and 3,001 arcs')
  );

  test.each([
    'node 0: head->1(8) ->2(3) ->null\nnode 1: head->2(5) ->null\nnode 2: head->null',
    '0 -> 1(8) -> 2(3) -> NULL\n1 -> 2(5) -> NULL',
    'adj[0]: -> (1, 8) -> (2, 3)\nadj[1]: -> (2, 5)'
  ])('as programs print them: %j', async (input) =>
    expect(await arcsIn(input)).toBe('0>1 8, 0>2 3, 1>2 5')
  );
});

describe('commas both between the cells and in the numbers', () => {
  test.each([
    ['Mill, Ford, 7,5 t\nFord, Quay, 9 t', 'Ford>Quay 9, Mill>Ford 7.5'],
    ['from, to, capacity\nA, B, 1,250,000\nB, C, 900', 'A>B 1250000, B>C 900'],
    ['"Mill Lane", Ford, 7,5\nFord, Quay, 9', 'Ford>Quay 9, Mill Lane>Ford 7.5'],
    ['0, 1,5, 2\n3,25, 0, 4\n5, 6, 0', '1>2 1.5, 1>3 2, 2>1 3.25, 2>3 4, 3>1 5, 3>2 6']
  ])('%j', async (text, arcs) => expect(await arcsIn(text)).toBe(arcs));

  test('one that may be either mark is asked about', async () =>
    expect(await choicesIn('Mill, Ford, 7,500 kg\nFord, Quay, 9,000 kg')).toEqual([
      'Ford>Quay 9, Mill>Ford 7.5',
      'Ford>Quay 9000, Mill>Ford 7500'
    ]));

  test.each([
    ['1, 2, 5\n2, 3,4\n3, 4, 6\n1, 4, 2', {}, '1>2 5, 1>4 2, 2>3 4, 3>4 6'],
    ['from, to, capacity, length\nA, B, 7,500\nB, C, 9,200', {}, 'A>B 7, B>C 9'],
    ['1,2, 5, 10\n2,3, 4, 20', { capacity: '3' }, '1>2 5, 2>3 4']
  ])('a forgotten space joins nothing: %j', async (text, options, arcs) =>
    expect(await arcsIn(text, options)).toBe(arcs)
  );
});
