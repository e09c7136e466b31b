// Whatever is done to one network in two tabs, the screen and the store hold what a plain model does.

import { fromMatrix } from '$lib/index';
import { turned } from '$lib/network/network';
import { setArcs, writeCells } from '$lib/playground/document/edits';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check } from '../helpers';
import { clearStore, Tab } from './tab';

const TOWNS = ['Ash', 'Birch', 'Cedar', 'Dale', 'Elm'];
const ROADS = TOWNS.flatMap((a, i) => TOWNS.slice(i + 1).map((b) => `${a} ${b}`));
/** These are never deleted, so that every town stays. */
const CHAIN = { 'Ash Birch': 40, 'Birch Cedar': 20, 'Cedar Dale': 30, 'Dale Elm': 50 };
const lineOf = (road, tonnes) => `${road.replace(' ', ' -- ')} ${tonnes} t`;

/** The model holds tonnes, and keeps a what-if while its road is away. */
function screenOf({ roads, tried, unit, load, ends }) {
  const inUnit = (tonnes) => tonnes && tonnes * (unit === 'kg' ? 1000 : 1);
  const bothWays = (amounts) =>
    Object.fromEntries(
      Object.entries(amounts).flatMap(([road, tonnes]) => {
        const [a, b] = road.split(' ');
        return road in roads ? [`${a}>${b}`, `${b}>${a}`].map((arc) => [arc, inUnit(tonnes)]) : [];
      })
    );
  const all = { ...bothWays(roads), ...bothWays(tried) };
  const network = fromMatrix(TOWNS.map((a) => TOWNS.map((b) => all[`${a}>${b}`] ?? 0)));
  const [from, to] = ends.map((town) => TOWNS.indexOf(town));
  const answer = from === to ? 0 : bruteForce({ network, from, to }).capacity;
  return { arcs: bothWays(roads), tried: bothWays(tried), unit, need: inUnit(load), ends, answer };
}

/** Where a road's line is in the text, however an edit has written it. */
function spanOf({ text }, road) {
  const [a, b] = road.split(' ');
  const { index, 0: line } = text.match(new RegExp(`\\n?(${a} \\S+ ${b}|${b} \\S+ ${a}) .*`));
  return { end: index + line.length, length: line.length, amount: line.match(/\S+ \S+$/)[0] };
}

const inUnit = (tab, tonnes) => tonnes * (tab.screen.unit === 'kg' ? 1000 : 1);

function draw(tab, road, tonnes) {
  const arc = tab.vertices(...road.split(' '));
  const capacity = inUnit(tab, tonnes);
  return tab.edit(setArcs([arc, turned(arc)].map((way) => ({ arc: way, capacity }))));
}

/** Each changes the model and the tab, or gives false if it does not apply. `seen` is the model as the tab last saw it. */
const ON_INPUT = {
  async retype(model, tab, { road, tonnes }) {
    if (!(road in model.roads)) return false;
    const { end, amount } = spanOf(tab, road);
    await tab.erase(amount.length, end);
    await tab.type(`${tonnes} t`, end - amount.length);
    model.roads[road] = tonnes;
  },
  async addLine(model, tab, { road, tonnes }) {
    if (road in model.roads) return false;
    await tab.type(`\n${lineOf(road, tonnes)}`, tab.text.trimEnd().length);
    model.roads[road] = tonnes;
  },
  async eraseLine(model, tab, { road }) {
    if (!(road in model.roads) || road in CHAIN) return false;
    const { end, length } = spanOf(tab, road);
    await tab.erase(length, end);
    delete model.roads[road];
  },
  async draw(model, tab, { road, tonnes }) {
    await draw(tab, road, tonnes);
    model.roads[road] = tonnes;
  },
  async drawAway(model, tab, { road }) {
    if (!(road in model.roads) || road in CHAIN) return false;
    await draw(tab, road, 0);
    delete model.roads[road];
    delete model.tried[road];
  },
  async retypeCell(model, tab, { road, tonnes }) {
    const cell = tab.vertices(...road.split(' '));
    for (const text of ['', `${inUnit(tab, tonnes)}`])
      await tab.edit(writeCells(cell, [[text]]), `${cell}`);
    model.roads[road] = tonnes;
  },
  async changeUnit(model, tab) {
    model.unit = model.unit === 't' ? 'kg' : 't';
    await tab.choose({ unit: model.unit });
  }
};

const ON_QUESTION = {
  async close(model, tab, { road }, seen) {
    if (!(road in seen.roads) || seen.tried[road] === 0) return false;
    await tab.try(...road.split(' '));
    model.tried[road] = 0;
  },
  async widen(model, tab, { road, tonnes }, seen) {
    if (!(road in seen.roads) || seen.tried[road] === 100 + tonnes) return false;
    await tab.try(...road.split(' '), inUnit(tab, 100 + tonnes));
    model.tried[road] = 100 + tonnes;
  },
  async ask(model, tab, { road }, seen) {
    if (`${seen.ends}` === `${road.split(' ')}`) return false;
    await tab.ask(...(model.ends = road.split(' ')));
  },
  async need(model, tab, { tonnes }, seen) {
    if (seen.load === tonnes) return false;
    await tab.do({ kind: 'need', need: inUnit(tab, (model.load = tonnes)) });
  }
};

const KINDS = [...Object.keys(ON_INPUT), ...Object.keys(ON_QUESTION), ...Object.keys(ON_QUESTION)];
const commands = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS, 'undo', 'reload', 'focus', 'copyLink', 'openLink'),
    tab: fc.nat(1),
    road: fc.constantFrom(...ROADS),
    tonnes: fc.integer({ min: 1, max: 99 })
  }),
  { minLength: 10, maxLength: 25 }
);

test('typing, drawing, what-ifs, units, undo, links, two tabs and reloads lose nothing', async () => {
  const done = new Set();
  await check(
    fc.asyncProperty(commands, async (list) => {
      await clearStore();
      const model = { roads: { ...CHAIN }, tried: {}, unit: 't', ends: ['Ash', 'Elm'] };
      const first = await Tab.open();
      await first.paste(
        Object.entries(CHAIN)
          .map((road) => lineOf(...road))
          .join('\n')
      );
      const [tabs, { id }] = [[first, await Tab.open()], first];
      const seen = [structuredClone(model), structuredClone(model)];
      let link;

      for (const command of list) {
        const { kind, tab: index, road } = command;
        const tab = tabs[index];
        if (kind in ON_QUESTION) {
          if ((await ON_QUESTION[kind](model, tab, command, seen[index])) === false) continue;
        } else if (kind in ON_INPUT) {
          // Two edits of the input that know nothing of each other make two networks.
          if (seen[index].edits !== model.edits || kind === 'drawAway') await tab.focus();
          if ((await ON_INPUT[kind](model, tab, command)) === false) await tab.focus();
          else model.edits = (model.edits ?? 0) + 1;
        } else if (kind === 'undo') {
          await tab.focus();
          const next = structuredClone(model);
          const deed = command.tonnes % 2 ? ON_INPUT.draw : ON_QUESTION.close;
          if ((await deed(next, tab, command, model)) !== false) {
            expect((await tab.do({ kind: 'undo' })).screen).toEqual(screenOf(model));
            expect((await tab.do({ kind: 'redo' })).screen).toEqual(screenOf(next));
            await tab.do({ kind: 'undo' });
            model.edits = (model.edits ?? 0) + 1;
          }
        } else if (kind === 'reload') tabs[index] = await tab.reload();
        else await tab.focus();
        if (kind === 'copyLink') link = { hash: await tab.link(), screen: tab.screen };
        if (kind === 'openLink' && link)
          expect((await Tab.open(link.hash, id)).screen).toEqual(link.screen);

        done.add(kind);
        seen[index] = structuredClone(model);
        expect(tabs[index].screen, `after ${kind} on ${road}`).toEqual(screenOf(model));
      }
      const later = await Tab.open();
      expect(later.library.entries).toHaveLength(1);
      expect(later.screen).toEqual(screenOf(model));
    }),
    100
  );
  expect(done.size).toBe(new Set(KINDS).size + 5);
});
