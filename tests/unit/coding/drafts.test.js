import { Drafts } from '$lib/coding/drafts.svelte';
import { addableTo, stubOf, withEarlier } from '$lib/coding/starters';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const WIDEST = { task: 'widest', language: 'python' };
const KEY = 'widest-route:code:widest:python';
let items;

beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value)
  });
});
afterEach(() => vi.unstubAllGlobals());

function tab() {
  const drafts = new Drafts();
  drafts.load();
  return drafts;
}
const kept = ({ source, earlier }) => [source, ...earlier.map((each) => each.source)];

test('a record of version 1 opens whole', () => {
  items.set(
    KEY,
    '{"version":1,"source":"b","savedAt":7,"passed":"a","earlier":[{"source":"c","savedAt":5}]}'
  );
  expect(tab().of(WIDEST)).toEqual({
    source: 'b',
    savedAt: 7,
    passed: 'a',
    earlier: [{ source: 'c', savedAt: 5 }]
  });
  expect(tab().latest).toEqual(WIDEST);
});

test('each task and language has its own code, and what is replaced is kept', () => {
  const drafts = tab();
  for (const source of ['a', 'ab']) drafts.type(WIDEST, source);
  drafts.type({ ...WIDEST, language: 'javascript' }, 'other');
  drafts.replace(WIDEST, 'model');
  drafts.replace(WIDEST);
  expect(kept(tab().of(WIDEST))).toEqual([undefined, 'model', 'ab']);
  expect(kept(tab().of({ ...WIDEST, language: 'javascript' }))).toEqual(['other']);
});

test('a tab that has not heard of another’s code writes over none of it', () => {
  const [one, other] = [tab(), tab()];
  one.type(WIDEST, 'one');
  one.pass(WIDEST, 'one');
  other.type(WIDEST, 'other');
  expect([kept(tab().of(WIDEST)), tab().of(WIDEST).passed]).toEqual([['other', 'one'], 'one']);
  one.load();
  one.type(WIDEST, 'other, and more');
  expect(kept(tab().of(WIDEST))).toEqual(['other, and more', 'one']);
});

test.each(['{"version":2,"text":"later"}', '{"version":1,"sou'])(
  'a record that cannot be read is put aside: %s',
  (json) => {
    items.set(KEY, json);
    tab().type(WIDEST, 'new');
    expect([items.get(`${KEY}:unread`), tab().of(WIDEST).source]).toEqual([json, 'new']);
  }
);

test('code that storage refuses stays in the tab, which says so until it is taken', () => {
  const drafts = tab();
  drafts.type(WIDEST, 'old');
  const refusal = vi.spyOn(localStorage, 'setItem').mockImplementation(() => {
    throw new Error('full');
  });
  drafts.type(WIDEST, 'new');
  drafts.load();
  expect([drafts.isSaved, drafts.of(WIDEST).source]).toEqual([false, 'new']);
  refusal.mockRestore();
  drafts.type(WIDEST, 'newer');
  expect([drafts.isSaved, tab().of(WIDEST).source]).toEqual([true, 'newer']);
});

test('a starter holds the earlier functions that have passed, each once', () => {
  const passed = ({ task }) =>
    ({ 'first-estimate': 'def first_estimate(): 1', 'way-out': 'def way_out(): 3' })[task];
  const starter = withEarlier(stubOf(WIDEST), WIDEST, passed);
  expect(starter.match(/def \w+/g)).toEqual(['def widest', 'def first_estimate', 'def way_out']);
  expect(addableTo(starter, WIDEST, passed)).toEqual([]);
});
