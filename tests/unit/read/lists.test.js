import { readNetwork } from '$lib/index';
import { arcsOf, capacityOf } from '$lib/network/network';
import { expect, test } from 'vitest';
import { workbook } from './workbook';

async function arcsIn(input, options) {
  const { network } = await readNetwork(input, options);
  return arcsOf(network)
    .map((arc) => `${arc.map((v) => network.labels[v]).join('>')} ${capacityOf(network, ...arc)}`)
    .sort();
}

const graphml = (direction, extraKey = '') => `<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="n" for="node" attr.name="label"/>
  <key id="c" for="edge" attr.name="speed"><default>7</default></key>${extraKey}
  <graph edgedefault="${direction}">
    <edge source="0" target="1"><data key="c">5</data></edge><edge source="1" target="2"/>
    ${['a', 'b', 'c'].map((name, id) => `<node id="${id}"><data key="n">${name}</data></node>`).join('')}
  </graph>
</graphml>`;

test.each(
  Object.entries({
    'no header': 'a b 5\nb c 7',
    'a header': 'from,to,capacity\na,b,5\nb,c,7',
    'a row of units': 'from,to,capacity,length\n,,t/h,km\na,b,5,30\nb,c,7,20',
    'an unknown header': 'left;right;tonnes\na;b;5\nb;c;7',
    'a commented header': '# source target weight\na b 5\nb c 7',
    'columns in another order': 'Capacity (t),Length,To,From\n5,100,b,a\n7,200,c,b',
    'a column of row numbers': ',source,target,weight\n0,a,b,5\n1,b,c,7',
    'row numbers as R writes them': '"from" "to" "w"\n"1" "a" "b" 5\n"2" "b" "c" 7',
    'prose above and below':
      'Flows from here to there (2020),,,\nfrom,to,ntc,changes\na,b,5,\nb,c,7,"new, since\nMay"\nEnd of list,,,',
    'parallel arcs, loops and gaps': 'from,to,capacity\na,b,5\na,b,2\nb,b,9\nb,c,7\nc,a,',
    tuples: "edges = [('a', 'b', 5), ('b', 'c', 7)]",
    Markdown: '| from | to | capacity |\n|---|---|---|\n| a | b | 5 |\n| b | c | 7 |',
    'a database shell':
      '+------+----+-----+\n| from | to | cap |\n+------+----+-----+\n| a | b | 5 |\n| b | c | 7 |\n+------+----+-----+\n(2 rows)',
    'a workbook': workbook({
      Arcs: [
        ['from', 'to', 'capacity'],
        ['a', 'b', 5],
        ['b', 'c', 7]
      ]
    }),
    DOT: 'digraph G { edge [capacity=7]; a -> b [capacity=5, len=2]; b -> c }',
    'DOT with labels':
      '// made by hand\ndigraph { 0 [label="a"]; 0 -> b [label="5"]; b -> {c} [label=7] }',
    GraphML: graphml('directed')
  })
)('a directed graph with %s', async (_, input) =>
  expect(await arcsIn(input)).toEqual(['a>b 5', 'b>c 7'])
);

test.each([
  ['the option', 'a b 5\nb c 7', { undirected: true }],
  ['a Type column', 'Source,Target,Type,weight,book\ra,b,Undirected,5,1\rb,c,Undirected,7,1'],
  ['DOT', 'graph { a -- b [weight=5]; b -- c [weight=7] }'],
  ['GraphML', graphml('undirected')]
])('undirected by %s', async (_, input, options) =>
  expect(await arcsIn(input, options)).toEqual(['a>b 5', 'b>a 5', 'b>c 7', 'c>b 7'])
);

test.each([
  '10 2 5\n2 3 7',
  '<NUMBER OF NODES> 3\t\n<FIRST THRU NODE> 2\n<END OF METADATA>\n\n~\ttail\thead\tcap\tlen\t;\n\t10\t2\t5\t1\t;\n\t2\t3\t7\t1\t;',
  '3 2\n10 2 5\n2 3 7'
])('numbered vertices are put in order: %#', async (input) => {
  expect((await readNetwork(input)).network.labels).toEqual(['2', '3', '10']);
  expect(await arcsIn(input)).toEqual(['10>2 5', '2>3 7']);
});

test('columns can be chosen by name or number', async () => {
  const input = 'x,y,p,q\na,b,1,5\nb,c,2,7';
  expect(await arcsIn(input, { source: 'y', target: '1', capacity: 'Q' })).toEqual([
    'b>a 5',
    'c>b 7'
  ]);
});

test('the notes name what was dropped', async () => {
  expect((await readNetwork('from,to,capacity\na,b,5\na,b,2\nb,b,9\nc,a,')).notes.slice(1)).toEqual(
    [
      'Left out 1 arc with no capacity: c → a.',
      'Dropped 1 arc from a vertex to itself: b → b.',
      'Merged 1 parallel arc, keeping the widest: a → b.'
    ]
  );
  const tntp = '<NUMBER OF NODES> 2\n<FIRST THRU NODE> 2\n1 2 5 ;';
  expect((await readNetwork(tntp)).notes[1]).toMatch('FIRST THRU NODE 2');
});

test.each([
  ['Mill', 'mill'],
  ['St. Ives', 'St Ives'],
  ['1', '1.0']
])('“%s” and “%s” stay two vertices, with a note', async (first, second) => {
  const { network, notes } = await readNetwork(`from,to,capacity\na,${first},5\n${second},c,7`);
  expect(network.size).toBe(4);
  expect(notes.join()).toContain(`“${second}” beside “${first}”`);
});

test.each([
  ['from,to,limit\n"Old" Mill,the "New" Quay,5', ['"Old" Mill', 'the "New" Quay']],
  ['from, to, limit\n "a, ""b""" , "c" , 5', ['a, "b"', 'c']],
  [
    'road\tfrom\tto\tlimit\tnote\nA1 old\tMill\tQuay\t5\tweak arch\n\tQuay\tMill\t7\t',
    ['Mill', 'Quay']
  ]
])('quotes and spaces within a cell are its own: %j', async (input, labels) =>
  expect((await readNetwork(input)).network.labels).toEqual(labels)
);
