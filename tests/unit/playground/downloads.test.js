// Every download that holds a network is opened again. It gives the same answer, or has said that it may not.

import { analyse } from '$lib/algorithms/kotov/analysis';
import { readNetwork, solve } from '$lib/index';
import { textOf } from '$lib/messages/message';
import { MAX_MATRIX } from '$lib/network/limits';
import { underWhatIfs, whatIfsText } from '$lib/network/what-if';
import { partFor } from '$lib/playground/document/document';
import { networkFile } from '$lib/playground/document/network-file';
import { whatIfFigure } from '$lib/playground/figures';
import { leftOutOfCsv, leftOutOfList } from '$lib/playground/sharing/exports';
import { NETWORK_FILE } from '$lib/read/graph-files/network-file';
import { arcLines, csvLines } from '$lib/write/csv';
import { traceJson } from '$lib/write/json';
import { latexOf } from '$lib/write/solution/latex';
import { guardedList } from '$lib/write/lists/rewrite';
import { markdownOf } from '$lib/write/solution/markdown';
import { solutionOf } from '$lib/write/solution/solution';
import { beforeEach, describe, expect, test } from 'vitest';
import { city, cityFiles } from '../../towns';
import { runsFor } from '../helpers';
import { clearStore, Tab } from './tab';

const LIST =
  'from,to,limit (t),note\n=Quay,"Mill, the",5,@x\n=Quay,חיפה,7.25,\nחיפה,Weir,8,-\nWeir,Fen,,';
const CASES = {
  'a matrix': (tab) => tab.paste('0 1.234 2\n3 0 4\n1e-7 6 0'),
  'a list made two-way, in another unit': async (tab) => {
    await tab.paste(LIST);
    await tab.choose({ undirected: true, unit: 'kg' });
    await tab.ask('Mill, the', 'Weir');
  },
  'a drawing with what-ifs and a load': async (tab) => {
    await tab.paste('A -- B 9 t\nB -- C 8 t\nA -- C 3 t\nC -> D 20 t');
    await tab.try('A', 'B');
    await tab.try('A', 'C', 4.5);
    await tab.do({ kind: 'need', need: 6 });
    await tab.do({ kind: 'set', fields: { rule: 'simple', detail: 'vertex' } });
    await tab.do({ kind: 'arrange', positions: { points: [[0, 0], undefined, [9.5, 9], [7, 1]] } });
  },
  'a text with a fault in it': (tab) =>
    tab.paste('a -> b 5\nb -> c 4').then(() => tab.type('\nc -> a -3')),
  zones: (tab) =>
    tab.paste('<NUMBER OF NODES> 4\n<FIRST THRU NODE> 3\n1 2 28;\n2 4 28;\n1 3 9;\n3 4 9;'),
  'a city with zones and coordinates': async (tab) => {
    const files = Object.entries(cityFiles(city(5000), 300));
    await tab.editor.open(...files.map(([name, text]) => new File([text], name)));
    await tab.ask('400', '4600');
  }
};

beforeEach(clearStore);

async function reopened(parts, name) {
  const tab = await (await Tab.open()).openFile(parts, name);
  expect(tab.editor.fault).toBeUndefined();
  return tab;
}

describe.each(Object.entries(CASES))('%s', (_, enter) => {
  let tab;
  beforeEach(async () => enter((tab = await Tab.open())));

  test('the network file reopens whole, and the library reads its network', async () => {
    const { doc } = tab.editor;
    const file = networkFile(doc);
    const again = await reopened([file], 'a.network.json');
    const { text, title } = again.editor.doc;
    const expected = { ...doc, title: doc.title ?? title, ...(doc.unread && { text }) };
    expect(partFor('file', again.editor.doc)).toEqual(partFor('file', expected));
    expect(again.screen).toEqual(tab.screen);

    const { network, notes } = await readNetwork(await file.text());
    expect({ ...network }).toEqual(doc.network);
    expect(notes.some((note) => note.includes('what-if'))).toBe(doc.whatIfs.length > 0);
  });

  test('the CSV and the list give the same answer, unless they say that they may not', async () => {
    const { doc, findings } = tab.editor;
    const lines = (doc.network.rows ? arcLines : csvLines)(doc.network);
    const downloads = [[[...lines], textOf(leftOutOfCsv(doc, false))]];
    if (!doc.unread && doc.text && findings?.preview.shape !== 'matrix')
      downloads.push([[await guardedList(doc)], textOf(leftOutOfList(doc))]);
    for (const [parts, warning] of downloads) {
      const again = await reopened(parts, 'a.csv');
      await again.ask(...tab.screen.ends);
      const isSame = again.screen.answer === tab.screen.answer;
      expect(isSame || warning.includes('another answer'), warning).toBe(true);
    }
  });
});

test.each([
  ['commas', 'from,to,limit,note\n=A,@B,5,"=1+1"\n@B,+C,4,-\n+C,D,-,+cmd|x\nD,"E,=F",3,-2'],
  ['semicolons', 'from;to;limit\n=A;B;5\nB; @C;4'],
  ['typed arcs', '=A -> B 5\nB -> @C 4'],
  ['JSON', '[["=A","B",5],["B","@C",4]]']
])('no cell of a list would run in a spreadsheet, and it reads the same: %s', async (_, text) => {
  const guarded = await guardedList({ text, options: {} });
  expect(guarded.replace('"E,=F"', '')).not.toMatch(/(^|[,;\t]) *"?([=@]|[+-]\p{L})/mu);
  expect((await readNetwork(guarded)).network).toEqual((await readNetwork(text)).network);
});

test('a picture, Markdown, LaTeX and the trace hold the closures', async () => {
  const tab = await Tab.open();
  await CASES['a drawing with what-ifs and a load'](tab);
  const { network, from, to, whatIfs } = tab.editor.problem;
  const problem = { network: underWhatIfs(network, whatIfs), from, to };
  const [condition, analysis] = [whatIfsText(network, whatIfs), analyse(problem, 'paper')];
  const { picture } = whatIfFigure(tab.editor.problem, { problem, analysis });
  expect(picture.closed).toEqual([whatIfs[0]]);
  expect(new Set(picture.arcs.values())).toEqual(new Set(['blocked', 'optimal', 'critical']));
  const { branch } = runsFor(problem);
  expect(markdownOf(solutionOf({ ...branch, problem: { ...problem, condition } }))).toMatch(
    /with A\s↔ B closed and A\s↔ C at 4\.5\st:.* = 4\.5 t/
  );
  expect(latexOf(solutionOf({ ...branch, problem: { ...problem, condition } }))).toContain(
    'with A~$\\leftrightarrow$ B closed'
  );
  const trace = traceJson(problem, analysis, condition);
  expect(JSON.parse(trace).condition).toBe(condition);
  await expect(readNetwork(trace)).rejects.toThrow(/trace of a run.*Network file/);
});

describe('a network file', () => {
  const FILE = {
    format: 'widest-route network',
    version: 1,
    unit: 't',
    vertices: ['a', 'b', 'c'],
    arcs: [
      ['b', 'a', 5],
      ['b', 'c', 4, 'two-way']
    ]
  };
  const fileText = (change) => JSON.stringify({ ...FILE, ...change });

  test('takes the reading options', async () => {
    const { network } = await readNetwork(fileText(), { undirected: true, unit: 'kg' });
    expect(solve(network, 0, 2).capacity).toBe(4000);
  });

  test('goes by its arcs where its text says otherwise, also when it is pasted', async () => {
    const tab = await Tab.open();
    await tab.paste(fileText({ text: 'b -> a 99', options: {}, ends: ['b', 'a'] }));
    expect(tab.screen.answer).toBe(5);
  });

  test.each([
    [fileText().slice(0, -9), /cut short/],
    [fileText({ version: 2 }), /newer version/],
    [fileText({ vertices: ['a', 'a'] }), /vertex 2 has no name of its own/],
    [fileText({ arcs: [['a', 'x', 1]] }), /arc 1 names “x”/],
    [fileText({ arcs: [['a', 'b', -1]] }), /Arc 1: “-1” is negative/],
    [fileText({ matrix: [[0, 1, 1], [0]] }), /row 2 does not fit/],
    [fileText({ coordinates: { points: [[1]] } }), /“coordinates”/],
    [fileText({ whatIfs: [null] }), /what-ifs/]
  ])('that is damaged says where: %#', async (text, message) => {
    const tab = await (await Tab.open()).openFile([text], 'a.json');
    expect(textOf(tab.editor.fault.message)).toMatch(message);
  });
});

test('a network file too large for a matrix counts each absent arc once', async () => {
  const vertices = Array.from({ length: MAX_MATRIX + 1 }, (_, vertex) => `v${vertex}`);
  const arcs = [
    ['v0', 'v1', 5, 'two-way'],
    ['v1', 'v2', 999]
  ];
  const file = JSON.stringify({ ...NETWORK_FILE, vertices, arcs });
  const { notes } = await readNetwork(file, { absent: '999' });
  expect(notes).toContain('Network file of 4,001 vertices and 2 arcs.');
  expect(notes).toContain('Read 999 as no arc (1 time).');
});
