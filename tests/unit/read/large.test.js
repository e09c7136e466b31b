import { readNetwork, solve } from '$lib/index';
import { isSameByNames } from '$lib/network/likeness';
import { countArcs } from '$lib/network/network';
import { readFlatDot } from '$lib/read/graph-files/flat-dot';
import { arcLines } from '$lib/write/csv';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms';

const SIZE = 4500;
const LISTS = [
  'edge list with ids and lengths',
  'arrows',
  'dict of dicts',
  'contest',
  'node-link JSON',
  'DOT',
  'GraphML',
  'GML',
  'DIMACS',
  'Matrix Market',
  'Pajek',
  'TNTP'
];

/** A chain whose narrowest arc is 7, with shortcuts that are narrower still. */
const names = Array.from({ length: SIZE }, (_, i) => `${i + 1}`);
const arcs = names
  .slice(1)
  .flatMap((_, i) => [
    [i, i + 1, 7 + (i % 90)],
    ...[2, 3].filter((leap) => i + leap < SIZE).map((leap) => [i, i + leap, 1 + (i % 5)])
  ]);

test.each(LISTS)('%s may have more vertices than a matrix', async (form) => {
  const { network } = await readNetwork(FORMS[form].write({ names, arcs }));
  const [from, to] = ['1', `${SIZE}`].map((name) => network.labels.indexOf(name));
  expect([network.size, solve(network, from, to).capacity]).toEqual([SIZE, 7]);
  expect(countArcs(network) % arcs.length).toBe(0);
  expect(() => network.capacities).toThrow('4,000');
});

test('long GraphML, which is read in pieces, gives the same network and the same lines', async () => {
  const text = `\n${FORMS.GraphML.write({ names: names.map((name) => `Ржев ${name}`), arcs })}`;
  const padded = text.replaceAll('<node', `${' '.repeat(900)}<node`);
  expect(await readNetwork(Buffer.from(padded)).then(({ network }) => network.rows)).toEqual(
    (await readNetwork(text)).network.rows
  );
  const line = text.split('\n').length;
  await expect(readNetwork(Buffer.from(padded.replace('</graph>', '</edge>')))).rejects.toThrow(
    `line ${line}:`
  );
});

test('its download reads back whole, with its unit, its lone vertices and its arcs with no capacity', async () => {
  const rows = arcs.map(([i, j, capacity]) => `"t, ${i}","t, ${j}",${capacity}`);
  const text = ['from,to,capacity (t)', ...rows, 'lone,lone,0', '=sum,"t, 1",?'].join('\n');
  const { network } = await readNetwork(text);
  const { network: again } = await readNetwork([...arcLines(network)].join(''));
  expect([network.size, network.unit, network.unrated.length]).toEqual([SIZE + 2, 't', 1]);
  expect(isSameByNames(again, network)).toBe(true);
});

test('TNTP’s zones are those below its first through node', async () => {
  const tntp = (first) =>
    `<NUMBER OF NODES> 4\n<FIRST THRU NODE> ${first}\n1 2 28;\n2 4 28;\n1 3 9;\n3 4 9;`;
  const [free, zoned] = await Promise.all([1, 3].map((first) => readNetwork(tntp(first))));
  expect([free, zoned].map(({ network }) => solve(network, 0, 3).capacity)).toEqual([28, 9]);
  expect(zoned.notes.join()).toMatch(
    '2 zones: a route may start or end in one, but not pass through'
  );
  expect(free.notes.join()).not.toMatch('zone');
});

describe('long flat DOT', () => {
  const padded = (text) => text.replace('{', `{${' '.repeat(500_000)}`);
  const isFlat = (text) => readFlatDot(text, { vertex() {}, edge() {} });

  test.each([
    [
      true,
      'digraph G { rankdir=LR; a -> b [capacity=5]; "b" -> "Old Mill" [capacity="7.5", color=red] }'
    ],
    [
      true,
      'graph { edge [weight=3] // usual\n 1 -- 2; edge [weight=4]; 2 -- 3 [weight=1e2]\n3 -- 4 }'
    ],
    [
      true,
      'digraph { node [pos="0,0"]; n1 [label="Mill", pos="3,4"]; n1 -> n2 [label=5, dir=back]; n2 -> n3 [label=6 dir=both]; n1 -> n3 [label=9, style=invis] }'
    ],
    [true, 'strict digraph { a -> b [weight=5]; b -> a [weight=2] }'],
    [false, 'strict graph { a -- b [weight=5]; b -- a [weight=2] }'],
    [false, 'digraph { a -> b -> c [weight=5] }'],
    [false, 'digraph { a -> {b c} [weight=5] }'],
    [false, 'digraph { subgraph s { a -> b [weight=5] } }'],
    [false, 'digraph { a:n -> b [weight=5] }'],
    [true, 'digraph { a -> b [label="x]"][weight=5] }'],
    [true, '/* Created by igraph */\ndigraph {\n  0;\n  0 -> 1 [\n    weight=5\n  ];\n}'],
    [
      true,
      'digraph { node [label="\\N"]; n1 [label="Old \\"Mill\\"\\n\\N"]; n1 -> "a\\\\" [w=5] }'
    ],
    [true, 'digraph { a -> b // the old bridge\n [w=9]; b /* -> d */ -> c [/* w=1 ] */ w=6] }'],
    [true, 'digraph { a -> b [w=9] // b -> c [w=1]\n# c -> d [w=2]\n/** x **/ } // a -> c'],
    [true, 'digraph { graph [bb="0,0,5,5"]; "Old \\\nMill" -> b [w=5, pos="e,1,2 \\\n3,4"] }'],
    [false, 'digraph { a -> b [label="5" + "0"] }']
  ])('is read as Graphviz reads it (flat: %s): %s', async (flat, text) => {
    expect(isFlat(text)).toBe(flat);
    expect(await readNetwork(padded(text))).toEqual(await readNetwork(text));
  });
});
