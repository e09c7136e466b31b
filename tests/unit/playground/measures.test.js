// A network's unit, and its arcs with no capacity, go wherever the network does.

import { analyse } from '$lib/algorithms/kotov/analysis';
import { readNetwork } from '$lib/index';
import { writeLink } from '$lib/links/write-link';
import { textOf } from '$lib/messages/message';
import { unratedNames } from '$lib/network/wording';
import { documentOf } from '$lib/playground/document/document';
import { addVertex, removeVertex, writeCells } from '$lib/playground/document/edits';
import { withRole } from '$lib/playground/reading/PreviewTable.svelte';
import { csvLines } from '$lib/write/csv';
import { traceJson } from '$lib/write/json';
import { latexOf } from '$lib/write/solution/latex';
import { markdownOf } from '$lib/write/solution/markdown';
import { solutionOf } from '$lib/write/solution/solution';
import { expect, test } from 'vitest';
import { linked, runsFor } from '../helpers';
import { arcsIn, reading } from '../read/reading';

const ARCS = 'a -> b 7.5\nb -- c\nb -> d 9';
const problemOf = async (to, unit = 't', text = ARCS) => ({
  network: (await readNetwork(text, { unit })).network,
  from: 0,
  to
});

test.each(['t', 'a,b "c";', '<b>&#%'])(
  'a link and a CSV keep them, with the unit %j',
  async (unit) => {
    const chain = Array.from({ length: 40 }, (_, i) => `\nv${i} -> v${i + 1}: 5`).join('');
    for (const text of [ARCS, ARCS + chain]) {
      const problem = await problemOf(3, unit, text);
      const link = await writeLink({ ...problem, rule: 'paper', step: 0 });
      expect((await linked(link)).network).toEqual(problem.network);
      expect((await readNetwork([...csvLines(problem.network)].join(''))).network).toEqual(
        problem.network
      );
    }
  }
);

test.each(['unrated=1-9', 'unrated=1', `unit=${'t'.repeat(25)}`])(
  'a link with %s says that it was left out',
  (field) => expect(linked(`matrix=0,5;0,0&${field}`)).rejects.toThrow(/^Its un.*left out/)
);

test('edits keep them, until a cell is written', async () => {
  const doc = documentOf(await problemOf(3));
  const after = (edit) => {
    const { network } = edit(doc);
    return [network.unit, ...unratedNames(network)];
  };
  expect(after(addVertex())).toEqual(['t', 'b ↔ c']);
  expect(after(removeVertex(0))).toEqual(['t', 'b ↔ c']);
  expect(after(removeVertex(2))).toEqual(['t']);
  expect(after(writeCells([1, 2], [['4', '?']]))).toEqual(['t', 'b → d', 'c → b']);
  expect(writeCells([0, 1], [['500 kg']])(doc).network.capacities[1]).toBe(0.5);
});

test.each([
  [
    3,
    /7\.5\st, leaving out 1 arc with no capacity|leaving out 1 arc with no capacity:.* = 7\.5(\s|\\ \\text\{)t/
  ],
  [2, /no route.*, leaving out 1 arc with no capacity/]
])('every form of the answer says so: %#', async (to, answer) => {
  const problem = await problemOf(to);
  const runs = runsFor(problem);
  const endings = Object.values(runs).map((run) => textOf(run.frameAt(run.length).narration));
  for (const text of [
    ...endings,
    markdownOf(solutionOf(runs.branch)),
    latexOf(solutionOf(runs.branch))
  ])
    expect(text).toMatch(answer);
  expect(JSON.parse(traceJson(problem, analyse(problem, 'paper')))).toMatchObject({
    unit: 't',
    leftOut: [
      [1, 2],
      [2, 1]
    ]
  });
});

test('a column that is given a role hands its own to the column that had it', async () => {
  const input = 'from,to,km,limit\na,b,12,5';
  const { columns } = (await reading(input)).preview;
  expect(await arcsIn(input, withRole(columns, columns[1], 'source'))).toBe('b>a 5');
  expect(await arcsIn(input, withRole(columns, columns[2], 'capacity'))).toBe('a>b 12');
});
