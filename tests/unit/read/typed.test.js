import { describe, expect, test } from 'vitest';
import { arcsIn, choicesIn, faultOf, reading } from './reading';

const ONE_WAY = 'A>B 9, B>C 6';

describe('typed arcs', () => {
  test.each([
    'A -> B 9\nB -> C 6',
    'A -> B: 9\nB -> C: 6',
    'A->B=9; B->C=6',
    'A→B (9), B→C (6)',
    'A => B, 9\nC <- B, 6',
    'My bridges:\n1. A --> B 9 t\n2. B --> C 6 t',
    '- A -> B - 9\n- B -> C - 6  # rebuilt',
    'A -> B [capacity=9, len=2];\nB -> C [capacity=6, len=3];',
    'A -> B with capacity 9\nB -> C with capacity 6',
    'A -> B 12 km 9 t\nB -> C 3 km 6 t',
    'A > B 9\nB > C 6',
    '(A, B, 9)\n(B, C, 6)',
    'A -9-> B\nB --6--> C',
    'from A to B: 9\nfrom B to C: 6',
    'A\t->\tB\t9\nB\t->\tC\t6',
    'c(A, B) = 9\nc(B, C) = 6',
    '(A,B): 9\n(B,C): 6',
    "A B {'weight': 9}\nB C {'weight': 6, 'name': 'old, low'}",
    'A,B,"{\'weight\': 9}"\nB,C,"{\'weight\': 6}"',
    'A B capacity=9\nB C capacity=6',
    "G = nx.DiGraph()\nG.add_edge('A', 'B', capacity=9)\nG.add_edge('B', 'C', capacity=6)",
    'A: B 9\nB: C 6\nC:'
  ])('%j', async (input) => expect(await arcsIn(input)).toBe(ONE_WAY));

  test.each([
    'A -- B 9\nB -- C 6',
    'A <-> B: 9\nB ↔ C: 6',
    'A - B 9\nB – C 6',
    'A-B 9\nB-C 6',
    'A-B: 9, B-C: 6',
    "G = nx.Graph()\nG.add_edge('A', 'B', weight=9)\nG.add_edge('B', 'C', weight=6)"
  ])('two-way: %j', async (input) => expect(await arcsIn(input)).toBe('A=B 9, B=C 6'));

  test.each([
    [
      'Old Mill -> Mo i Rana 9\nMo i Rana -- Saint-Denis 7,5',
      'Mo i Rana=Saint-Denis 7.5, Old Mill>Mo i Rana 9'
    ],
    ['Gate 1 -> Gate 2 9\nGate 2 -> Gate 3 6', 'Gate 1>Gate 2 9, Gate 2>Gate 3 6'],
    ['Ash - Birch 40t (12 km)\nBirch - Elm 7.5 t (5 km)', 'Ash=Birch 40, Birch=Elm 7.5'],
    ['A -> B 9\nB -> C 6 (both ways)', 'A>B 9, B=C 6'],
    [
      'A to B, 12 km, limit 40 t\nB to C, 5 km, limit 7 t\nA to C, 3 km, limit unknown',
      'A>B 40, B>C 7'
    ],
    ['A - Old Mill up to 9 t\nOld Mill - C: max 6 t', 'A=Old Mill 9, C=Old Mill 6'],
    ['Клин -> Тверь до 9 т\nТверь -> Ржев 6 т, в обе стороны', 'Клин>Тверь 9, Ржев=Тверь 6'],
    ['Road-bridge limits for 2024\nA-B 9\nB-C 6', 'A=B 9, B=C 6'],
    [
      'Saint-Denis Paris 9\nParis Aix-en-Provence 6',
      'Paris>Aix-en-Provence 6, Saint-Denis>Paris 9'
    ],
    ['A -> "Lane up to 5" 9', 'A>Lane up to 5 9'],
    ['A -> Gate 4: 9', 'A>Gate 4 9'],
    ['"A, east" -> "B: 2" 9', 'A, east>B: 2 9'],
    ['1 -> 2 9\n2 -> 3 6\n1 - 3 4', '1=3 4, 1>2 9, 2>3 6'],
    ['1-2 9\n2-3 6\n1-3 4', '1=2 9, 1=3 4, 2=3 6'],
    ['A: B 9, C 4\nB: C(6)', 'A>B 9, A>C 4, B>C 6'],
    ['A -> B(9), C(4)', 'A>B 9, A>C 4'],
    ['0: (1, 9) (2, 4)\n1: (2, 6)', '0>1 9, 0>2 4, 1>2 6'],
    ['addEdge(adj, 0, 1, 9);\naddEdge(adj, 1, 2, 6);', '0>1 9, 1>2 6']
  ])('%j', async (input, arcs) => expect(await arcsIn(input)).toBe(arcs));

  test.each([
    [
      'Berlin - Mitte,Hamburg,5\nBerlin - Ost,Hamburg,7',
      'Berlin - Mitte>Hamburg 5, Berlin - Ost>Hamburg 7'
    ],
    ['Jon-Snow Arya 5\nJon-Snow Ned-Stark 7', 'Jon-Snow>Arya 5, Jon-Snow>Ned-Stark 7'],
    ['from,to,cap,note\na,b,5,north -> south', 'a>b 5'],
    ['A - 2 - 2\nB - - 2 -\nC - 3 - 1\nD - 3 - -', 'A>B 2, A>D 2, B>C 2, C>B 3, C>D 1, D>B 3'],
    ['A - 5 3\nB 2 - -\nC - - -', 'A>B 5, A>C 3, B>A 2'],
    ['0 - 5 3\n2 0 - -\n1 - 0 4\n7 - 2 0', '1>3 5, 1>4 3, 2>1 2, 3>1 1, 3>4 4, 4>1 7, 4>3 2']
  ])('a table with dashes or arrows in it stays a table: %j', async (input, arcs) =>
    expect(await arcsIn(input)).toBe(arcs)
  );

  test.each([
    ['A -> B 9\nB -> C -> D 6\nD -> E 1', /Line 2/],
    ['A -> B 9\nB C 6\nC -> D 1', /Line 2/],
    ['A -> B 9\nB -> Pier 2 6', /Line 2.*colon/],
    ['A -> B 9\nB -> C 1O', /Line 2: “1O”/],
    ['A - B: 9\nC - B: no limit', /Line 2: “no limit” needs a number/],
    ['A - B (9)\nB - C (unlimited)', /Line 2: “unlimited” needs a number/],
    ['A - B (9)\nC - B (no sign)', /Line 2: “no sign” is not a number/],
    ['A - B 9\nC - B no limit', /Line 2: “no limit” needs a number/],
    ['A -> B closed\nB -> C 6', /Line 1: “closed” is not a number/],
    ['A -> B\nB -> C', /no capacities/],
    ['A B {}\nB C {}', /no capacities/]
  ])('a fault is placed: %j', async (input, message) =>
    expect((await faultOf(input)).message).toMatch(message)
  );
});

describe('data structures', () => {
  test.each([
    "graph = {\n  'A': {'B': 9},\n  'B': {'C': 6},  # narrow\n  'C': {}\n}",
    '{"A": {"B": {"weight": 9}}, "B": {"C": {"weight": 6}}}',
    "{'A': {'B': {0: {'weight': 9}, 1: {'weight': 2}}}, 'B': {'C': {0: {'weight': 6}}}}",
    "{'A': [('B', 9)], 'B': [('C', 6)], 'C': []}",
    "{'A': [(9, 'B')], 'B': [(6, 'C')]}",
    "defaultdict(list, {'A': [['B', 9]], 'B': [['C', 6]]})",
    "{('A', 'B'): 9, ('B', 'C'): 6}",
    '{"from": "A", "to": "B", "cap": 9}\n{"from": "B", "to": "C", "cap": 6}\n',
    '{"data": [["\\u0041", "B", 9], ["B", "C", 6]]}',
    '{"directed": true, "graph": [], "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "adjacency": [[{"id": "B", "weight": 9}], [{"id": "C", "weight": 6}], []]}',
    'const graph = { A: [{ to: "B", weight: 9 }], B: [{ node: "C", weight: 6 }] };',
    "[('A', 'B', {'weight': 9}), ('B', 'C', {'weight': 6})]",
    '[{"from": "A", "to": "B", "capacity": 9}, {"from": "B", "to": "C", "capacity": 6}]',
    "pd.DataFrame({'from': ['A', 'B'], 'to': ['B', 'C'], 'cap': [9, 6]})",
    "{'A': [0, 9, 0], 'B': [0, 0, 6], 'C': [0, 0, 0]}",
    "pos = {'A': (0, 1), 'B': (2, 3)}\ngraph = {'A': {'B': 9}, 'B': {'C': 6}}",
    '{"graph": {"A": {"B": 9}, "B": {"C": 6}}, "title": "Bridges"}',
    '{"labels": ["A", "B", "C"], "matrix": [[0, 9, 0], [0, 0, 6], [0, 0, 0]]}',
    '{"nodes": ["A", "B", "C"], "edges": [["A", "B", 9], ["B", "C", 6]]}',
    '{"directed": true, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "edges": [{"source": "A", "target": "B", "weight": 9, "key": 0}, {"source": "B", "target": "C", "weight": 6, "key": 0}]}',
    '{"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}], "links": [{"source": 0, "target": 1, "value": 9}, {"source": 1, "target": 2, "value": 6}]}',
    '{"nodes": [{"id": 7, "label": "A"}, {"id": 8, "label": "B"}, {"id": 9, "label": "C"}], "edges": [{"from": 7, "to": 8, "label": "9"}, {"from": 8, "to": 9, "label": "6"}]}',
    '{"elements": {"nodes": [{"data": {"id": "A"}}, {"data": {"id": "B"}}, {"data": {"id": "C"}}], "edges": [{"data": {"id": "e1", "source": "A", "target": "B", "weight": 9}}, {"data": {"id": "e2", "source": "B", "target": "C", "weight": 6}}]}}'
  ])('%s', async (input) => expect(await arcsIn(input)).toBe(ONE_WAY));

  test.each([
    ['adj = [\n  [(1, 9), (2, 4)],\n  [(2, 6)],\n  [],\n]', '0>1 9, 0>2 4, 1>2 6'],
    [
      '{"data": [], "directed": false, "elements": {"edges": [{"data": {"source": "A", "target": "B", "weight": 9}}]}}',
      'A=B 9'
    ],
    ['[[(9, 1)], [(6, 2)], []]', '0>1 9, 1>2 6'],
    ['[[(2, 9)], [(3, 6)], [(1, 4)]]', '1>2 9, 2>3 6, 3>1 4'],
    ['[[], [(2, 9)], [(1, 6)]]', '1>2 9, 2>1 6'],
    ['vector<vector<pair<int,int>>> adj = {{{1, 9}}, {{2, 6}}, {}};', '0>1 9, 1>2 6'],
    ['{0: [(1, 9), (2, 4)], 1: [(0, 7), (2, 6)]}', '0>1 9, 0>2 4, 1>0 7, 1>2 6'],
    ["{'A': [('B', 9), ('C', 4)], 'B': [('A', 9), ('C', 6)]}", 'A=B 9, A>C 4, B>C 6'],
    [
      '{"directed": false, "nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1, "weight": 9}]}',
      '0=1 9'
    ]
  ])('%s', async (input, arcs) => expect(await arcsIn(input)).toBe(arcs));

  test('pairs that fit either way round are asked about', async () =>
    expect(await choicesIn('[[(1, 2)], [(2, 0)], [(0, 1)]]')).toEqual([
      '0>1 2, 2>0 1',
      '0>2 1, 1>0 2'
    ]));

  test('two graphs are asked about', async () =>
    expect(await choicesIn("may = {'A': {'B': 9}}\njune = {'A': {'B': 6}}")).toEqual([
      'A>B 9',
      'A>B 6'
    ]));

  test('D3’s links do not say their direction, so both ways are offered', async () => {
    const { doubts, network } = await reading(
      '{"nodes": [{"id": "A", "x": 0, "y": 0}, {"id": "B", "x": 4, "y": 2}], "links": [{"source": "A", "target": "B", "value": 9}]}'
    );
    expect(doubts).toEqual([{ undirected: true }]);
    expect(network.positions.aspect).toBe(2);
  });

  test.each([
    ["{'A': {'B': 9},\n 'B': {'C' 6}}", /line 2/],
    ["{'A': {'B': 9},\n 'B': {'C': 6}", /ends too soon/],
    ["{'A': ['B', 'C'], 'B': ['C']}", /no capacities/],
    ["{'A': {'B': float('inf')}}", /“A” to “B”.*infinite/],
    [
      '{"nodes": [{"id": "A"}], "links": [{"source": "A", "target": "Z", "weight": 1}]}',
      /“Z”.*not one of/
    ],
    ['{"name": "widest-route"}', /no network/],
    [`{"a": ${'['.repeat(200)}`, /nested/]
  ])('a fault is named: %j', async (input, message) =>
    expect((await faultOf(input)).message).toMatch(message)
  );
});

describe('contest input', () => {
  const ARCS = '1 2 40\n2 3 12\n1 4 22\n4 3 35';

  test.each([
    [`4 4\n${ARCS}\n1 3`, ['1', '3']],
    [`4 4\n${ARCS}\n1 3 80\n0 0`, ['1', '3']],
    [`4 4\n${ARCS}\n2\n3 1\n2 4`, ['3', '1']],
    [`4 4 2\n${ARCS}\n3 1\n2 4`, ['3', '1']],
    [`4 4 2 3\n${ARCS}`, ['2', '3']],
    [`4 4\n2 3\n${ARCS}`, ['2', '3']],
    [`1\n4 4\n${ARCS}\n1 3`, ['1', '3']],
    [`4\n4\n${ARCS}\n1 3`, ['1', '3']],
    [`4 4\n${ARCS}`, undefined]
  ])('%j', async (input, ends) =>
    expect(await reading(input).then((read) => [read.arcs, read.ends])).toEqual([
      '1>2 40, 1>4 22, 2>3 12, 4>3 35',
      ends
    ])
  );

  test('counts the other way round lose no arc', async () =>
    expect(await arcsIn(`5 4\n${ARCS}\n2 4 9`)).toContain('2>4 9'));

  test.each(['-7', '1.5'])('%s is no count', (count) =>
    faultOf(`5\n${count}\n2 a 4`, { format: 'contest' })
  );

  test('with names', async () =>
    expect(await reading('3 2\nAlby Brig 110\nBrig Cham 70\nCham Alby\n0 0')).toMatchObject({
      arcs: 'Alby>Brig 110, Brig>Cham 70',
      ends: ['Cham', 'Alby']
    }));

  test('three arcs under their counts are no matrix, and a vertex with no arcs counts', async () => {
    expect(await arcsIn('3 3\n1 2 5\n2 3 7\n1 3 4')).toBe('1>2 5, 1>3 4, 2>3 7');
    expect((await reading('4 2\n0 1 5\n1 2 7\n0 3')).network.labels).toEqual(['0', '1', '2', '3']);
  });

  test('a matrix under its size, with a query', async () =>
    expect(await reading('3\n0 5 0\n0 0 7\n0 0 0\n1 3')).toMatchObject({
      arcs: '1>2 5, 2>3 7',
      ends: ['1', '3']
    }));

  test('several cases are asked about', async () =>
    expect(await choicesIn('2 1\n1 2 5\n1 2\n3 2\n1 2 6\n2 3 7\n1 3\n0 0')).toEqual([
      '1>2 5',
      '1>2 6, 2>3 7'
    ]));

  test('three counts may be an arc', async () =>
    expect(await choicesIn('3 4 1\n1 2 5\n2 3 7\n1 3 4\n3 1 2\n1 3 9')).toEqual([
      '1>2 5, 1>3 9, 2>3 7, 3>1 2, 3>4 1',
      '1>2 5, 1>3 4, 2>3 7, 3>1 2'
    ]));
});

test.each([
  ['Leeds-York 20 t\nYork-Market Weighton 7.5 t\nLeeds-Hull 10 t', 2],
  ['York-Market Weighton 7\nLeeds-York 20\nLeeds-Hull 10', 1],
  ['Москва-Тверь 20т\nТверь-Санкт-Петербург 7,5т\nТверь-Нижний Новгород 9т', 2],
  ['Leeds-York 20\nYork-Market Weighton 7', 2],
  ['Тверь-Ростов-на-Дону 7,5 т', 1]
])('an arc whose hyphen may be a name’s is refused, and never dropped: %j', async (input, line) =>
  expect((await faultOf(input)).message).toMatch(
    new RegExp(`^Line ${line}, .* Put spaces round the dash`)
  )
);

test('a name that is spelt with both ё and е gets a caution', async () =>
  expect((await reading('Тула - Орёл 20\nОрел - Курск 7')).cautions).toEqual([
    expect.stringMatching(/Орел.*Орёл/)
  ]));

test('“max” is never cut out of a name that ends at a colon', async () =>
  expect((await faultOf('A -> Lane max 2: 9')).message).toMatch(/^Line 1, .* put it in quotes/));
