import { choiceOf, compare, rivalsOf } from '$lib/algorithms/rivals/compare';
import { textOf } from '$lib/messages/message';
import { symmetrised } from '$lib/network/build';
import { inUnit } from '$lib/network/edits';
import { onTable1 } from '$lib/network/examples';
import { capacityText } from '$lib/network/number-style';
import { usableFrom, withZones } from '$lib/network/zones';
import { problemOf } from '$lib/playground/document/document';
import { contests, presetDocument } from '$lib/playground/presets';
import { RIVALS, talliesOf } from '$lib/solver/rivals/record';
import { layOutBounds } from '$lib/views/comparison/bounds-layout';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeFrame } from '../describe';
import { bruteForce, check, framesOf, gridProblem, problems } from '../helpers';

const pairs = fc.uniqueArray(fc.constantFrom(...RIVALS), { minLength: 1, maxLength: 2 });
const twoWay = (problem) => ({ ...problem, network: symmetrised(problem.network) });
const lastWords = (timeline) =>
  timeline.frameAt(timeline.length).standings.map(({ frame }) => textOf(frame.narration));

test('the sides stay level by entries read, miss no step, and end on the answer', () =>
  check(
    fc.property(problems(5), pairs, fc.boolean(), (given, rivals, isTwoWay) => {
      const problem = isTwoWay ? twoWay(given) : given;
      const comparison = compare(problem, rivals);
      const frames = framesOf(comparison);
      const { capacity } = bruteForce(problem);
      frames[0].sides.forEach(({ progress, length }, place) => {
        const cursors = frames.map(({ standings }) => standings[place].cursor);
        expect([...new Set(cursors)]).toEqual([...Array(length + 1).keys()]);
        for (const [at, { reads, title, narration }] of frames.entries()) {
          expect(progress[cursors[at] + 1]?.reads ?? Infinity).toBeGreaterThanOrEqual(reads);
          expect(textOf([title, ...narration])).not.toMatch(/undefined|NaN|Infinity/);
        }
        const { picture } = frames.at(-1).standings[place].frame;
        if (capacity && picture.innerArcs) expect(picture.reached).toContain(problem.to);
        const answer = `answer is ${capacityText(problem.network, capacity)}.`;
        expect(lastWords(comparison)[place]).toContain(
          !length ? 'needs two-way arcs' : capacity ? answer : 'there is no route'
        );
      });
      const running = frames[0].sides.filter(({ length }) => length);
      const layout = running.length && layOutBounds(problem.network, running, [400, 100], 60);
      expect(JSON.stringify(layout)).not.toMatch(/NaN|null/);
    }),
    150
  ));

test('every answer has the unit, and owns up to the zones', () => {
  const { network, from, to } = twoWay(onTable1(5, 3));
  const problem = { network: usableFrom(inUnit(withZones(network, [1]), 't'), from), from, to };
  for (const rival of RIVALS)
    expect(lastWords(compare(problem, [rival]))[0]).toMatch(/24\st, passing through no zone\.$/);
});

test('every step on a network with no matrix can be told', async () => {
  const problem = await gridProblem(70, 60);
  for (const rivals of [RIVALS.slice(0, 2), RIVALS.slice(2, 4), RIVALS.slice(4)]) {
    const told = framesOf(compare(problem, rivals)).map(({ narration }) => textOf(narration));
    expect(told.join()).toMatch(/We skip \d+ steps.*answer is \d+/);
  }
});

test('any choice of rivals is kept as algorithms and a rule', () =>
  check(
    fc.property(pairs, (rivals) => {
      const { compare, rule } = choiceOf(rivals);
      expect(rivalsOf(compare, rule)).toEqual(rivals);
    })
  ));

test('Kotov’s method wins and loses on the presets that say so, by a wide margin', () => {
  const [wins, loses] = contests.map((preset) => talliesOf(problemOf(presetDocument(preset))));
  expect(2 * wins.kotov.reads).toBeLessThan(wins.dijkstra.reads);
  expect(loses.kotov.reads).toBeGreaterThan(2 * loses.dijkstra.reads);
});

test('each algorithm’s steps on Example 2 are as recorded', async () => {
  const told = RIVALS.map((rival) => {
    const problem = rival === 'kruskal' ? twoWay(onTable1(5, 3)) : onTable1(5, 3);
    return framesOf(compare(problem, [rival]))
      .map(
        ({ reads, standings }) =>
          `${reads}: ${describeFrame(problem.network, standings[0].frame)}\n`
      )
      .join('');
  });
  await expect(told.join('\n')).toMatchFileSnapshot('snapshots/rivals.txt');
});
