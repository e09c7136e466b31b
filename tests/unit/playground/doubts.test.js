import { textOf } from '$lib/messages/message';
import { measuredExactly } from '$lib/network/number-style';
import { underWhatIfs } from '$lib/network/what-if';
import { otherAnswers } from '$lib/playground/jobs/other-answers';
import { solve } from '$lib/solver/solve';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { check } from '../helpers';
import { workbook } from '../read/workbook';
import { clearStore, Tab } from './tab';

beforeEach(clearStore);

function answerIn({ editor }) {
  const { network, from, to, whatIfs } = editor.problem;
  return solve(underWhatIfs(network, whatIfs), from, to).capacity;
}

function raisedIn(tab) {
  const { doc, file, options, findings } = tab.editor;
  const reading = { source: file?.blob ?? doc.text, options, doubts: findings?.doubts ?? [] };
  return otherAnswers(doc, answerIn(tab), reading);
}

const said = async (tab) =>
  (await raisedIn(tab)).map(({ sentence }) => textOf(sentence).replaceAll('\u00a0', ' '));

const ROADS = 'from,to,limit\nDepot,Ford,30 t\nSite,Ford,26 t\nDepot,Site,7.5 t';

test('a doubt is raised only for a question that it would change, and not after a choice', async () => {
  const tab = await (await Tab.open()).paste(ROADS);
  await tab.ask('Depot', 'Site');
  expect(await said(tab)).toEqual([
    'Read as one-way. If these arcs run both ways, the answer is 26 t.'
  ]);
  expect(await said(await tab.reload())).toHaveLength(1);
  expect(await said(await tab.ask('Depot', 'Ford'))).toEqual([]);

  const [{ present }] = await raisedIn(await tab.ask('Depot', 'Site'));
  await tab.choose(present);
  expect([answerIn(tab), await said(tab), await said(await tab.reload())]).toEqual([7.5, [], []]);
});

test('a workbook’s doubts outlast the file', async () => {
  const rows = [
    ['from', 'to', 'weight', 'tonnes'],
    ['a', 'b', 1, 40],
    ['b', 'c', 2, 18]
  ];
  const tab = await (await Tab.open()).openFile([workbook({ Roads: rows })], 'roads.xlsx');
  const expected = [
    'Read the capacities from “weight”. If they are in “tonnes”, the answer is 18 t.'
  ];
  expect([await said(tab), await said(await tab.reload())]).toEqual([expected, expected]);
});

test('an arc that is tried wider than all the others is not taken for one with no limit', async () => {
  const tab = await (await Tab.open()).paste('a -> b 5\nb -> c');
  expect(await said(await tab.try('a', 'b', 500))).toEqual([
    expect.stringMatching('the answer is 500.')
  ]);
});

test('two-way and no limit are raised together where neither matters alone', async () => {
  const tab = await (await Tab.open()).paste('from,to,limit\na,b,18\nc,a,26\nc,b,');
  const [doubt, ...others] = await raisedIn(await tab.ask('a', 'b'));
  expect([textOf(doubt.sentence), others]).toEqual([
    expect.stringMatching(/both ways.*no limit, the answer is 26/),
    []
  ]);
  expect(answerIn(await tab.choose(doubt.other))).toBe(26);
});

const row = fc.tuple(
  fc.nat(3),
  fc.nat(3),
  fc.constantFrom('', 2, 5, 7, 9, 9999),
  fc.integer({ min: 1, max: 3 })
);

test('the answer that a sentence promises is the one that its switch gives, and a silent doubt changes none', () =>
  check(
    fc.asyncProperty(fc.array(row, { maxLength: 5 }), fc.boolean(), async (rows, isClosed) => {
      const lines = rows.map(([i, j, ...rest]) => ['abcd'[i], 'abcd'[j], ...rest]);
      const text = ['from,to,capacity,lanes', 'a,b,4,2', ...lines, 'd,c,6,1'].join('\n');
      const tab = await (await Tab.open()).paste(text);
      await tab.ask('b', 'c');
      if (isClosed) await tab.try('a', 'b');
      const [before, raised] = [answerIn(tab), await raisedIn(tab)];
      const all = [...tab.editor.findings.doubts, ...raised.filter(({ other }) => other.missing)];
      for (const { about, other } of all) {
        await tab.choose(other);
        const { outcome } = raised.find((each) => each.about === about)?.sentence.values ?? {};
        const now = answerIn(tab);
        const told =
          { noRoute: 0, unlimited: Number(other.missing) }[outcome] ?? outcome?.answer ?? before;
        expect(outcome?.answer ? measuredExactly(tab.editor.doc.network, now) : now, text).toBe(
          told
        );
        tab.editor.choose({}, {});
        await tab.settled();
      }
    }),
    60
  ));
