import { onTable1 } from '$lib/network/table1';
import { analyse } from '$lib/playground/jobs/analysis';
import { frameAt } from '$lib/replay/frame';
import { iterationFrameAt } from '$lib/replay/iteration-frame';
import { findCue, runOf } from '$lib/replay/branch-run';
import { layOutGraph, overlap, placeLabels } from '$lib/views/graph-layout';
import { strokesOf } from '$lib/views/graph-strokes';
import { pool } from '$lib/views/heat-map';
import { brief } from '$lib/network/wording';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, matrixOf, networks, problems } from './helpers';

const cursorsOf = (run) => [...Array(run.steps.length + 1).keys()];
const rules = fc.constantFrom('paper', 'simple');

test('the narration of Example 2 reads as it should', async () => {
  const run = runOf(onTable1(5, 3));
  const story = cursorsOf(run).map((cursor) => `${cursor}. ${frameAt(run, cursor).narration}\n`);
  await expect(story.join('')).toMatchFileSnapshot('snapshots/example-2.narration.txt');
});

test('a frame is the same in whatever order frames are asked for, and names only real values', () =>
  check(
    fc.property(problems(5), rules, (problem, rule) => {
      const [one, other] = [runOf(problem, rule), runOf(problem, rule)];
      const forward = cursorsOf(one).map((cursor) => frameAt(one, cursor));
      expect(
        cursorsOf(other)
          .reverse()
          .map((cursor) => frameAt(other, cursor))
          .reverse()
      ).toEqual(forward);
      for (const { title, narration } of forward)
        expect(title + narration).not.toMatch(/undefined|NaN|Infinity/);
    }),
    100
  ));

test('stepping by iteration shows the same reached sets as stepping by branch', () =>
  check(
    fc.property(problems(), rules, (problem, rule) => {
      const analysis = analyse(problem, rule);
      runOf(problem, rule).iterations.forEach(({ estimate, reached }, t) => {
        const frame = iterationFrameAt(problem, analysis, t + 1);
        expect([frame.threshold, frame.reached.toSorted()]).toEqual([estimate, reached]);
      });
    })
  ));

test('a lesson cannot point at a step that does not exist', () => {
  const run = runOf(onTable1(6, 2));
  expect(findCue(run, 'expand/6-3@2')).toBe(12);
  expect(() => findCue(run, 'expand/6-4')).toThrow('no step');
});

test('no label touches another or a vertex', () =>
  check(
    fc.property(networks(12), (network) => {
      const { vertices, curves } = layOutGraph(network);
      const boxes = [...vertices, ...placeLabels(network, vertices, curves)];
      expect(boxes.some((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toBe(
        false
      );
    }),
    40
  ));

test('each arc is drawn once, in its own role and width, with a head if it is marked', () =>
  check(
    fc.property(problems(5), fc.nat(), (problem, step) => {
      const run = runOf(problem);
      const { arcs } = frameAt(run, step % (run.steps.length + 1)).picture;
      const { curves } = layOutGraph(problem.network);
      const strokes = strokesOf(problem.network, curves, arcs, { twoWay: false });
      const drawn = strokes.flatMap(({ role, width, lines, heads }) =>
        lines.split(/(?=M)/).map((line, i) => [role, width, line, heads.split(/(?=M)/)[i] ?? ''])
      );
      const wanted = curves.map(({ cell, width, line, shaft, head }) =>
        arcs.has(cell) ? [arcs.get(cell), width, shaft, head] : [undefined, 1, line, '']
      );
      expect(drawn.sort()).toEqual(wanted.sort());
    }),
    60
  ));

test('a two-way road is one line, with a head only where its directions differ', () => {
  const network = matrixOf(2, () => 5);
  const { curves } = layOutGraph(network);
  const drawn = (roles) => strokesOf(network, curves, new Map(roles), { twoWay: true });
  const there = [1, 'admitted'];
  expect(drawn([there, [2, 'admitted']])).toMatchObject([{ lines: curves[0].line, heads: '' }]);
  expect(drawn([there, [2, 'live']])).toMatchObject([{ role: 'live', heads: curves[1].head }]);
});

test('the heat map keeps a lone wide arc when cells are merged', () => {
  const network = matrixOf(500, (i, j) => (i === 301 && j === 17 ? 99 : 1));
  const { widest, bins, stride } = pool(network, Int32Array.from(network.labels.keys()), {
    k: 1,
    x: 0,
    y: 0,
    side: 100
  });
  expect(widest.indexOf(99)).toBe(Math.floor(301 / stride) * bins + Math.floor(17 / stride));
});

test.each([
  [25.5, '25.5'],
  [25900.20064, '≈25.9K'],
  [1e10, '10B'],
  [0.123456, '≈0.123'],
  [1.5e-9, '1.5e-9']
])('a shortened number says when it is rounded: %d', (value, text) =>
  expect(brief(value)).toBe(text)
);
