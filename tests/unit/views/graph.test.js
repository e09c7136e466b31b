import { fenceOf } from '$lib/layout/fence';
import { overlap } from '$lib/layout/geometry';
import { layOut } from '$lib/layout/graphviz';
import { discOf } from '$lib/layout/names';
import { ringOf } from '$lib/layout/ring';
import { Scene } from '$lib/layout/scene';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { capacityOf, cellOf, countArcs } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { fixedLabelsOf, labelsOf } from '$lib/views/graph/labels';
import { groundOf, groundPathsOf, marksOf, omissionOf, strokesOf } from '$lib/views/graph/strokes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG_NAMES } from '../../towns';
import { check, cursorsOf, gridProblem, matrixOf, problems, runsFor } from '../helpers';

const [LAPTOP, PHONE] = [
  [670, 440],
  [320, 340]
];

function draw(scene, picture) {
  const fixed = fixedLabelsOf(scene, picture);
  const fence = picture.reached && fenceOf(scene, picture.reached, picture.innerArcs, fixed.names);
  const marks = marksOf(scene, picture);
  return { fence, marks, ...labelsOf(scene, fixed, picture, marks, fence) };
}

/** What must hold of any drawing at any step. */
function expectTruthful(scene, picture) {
  const { fence, names, numbers, notes } = draw(scene, picture);
  const labels = [...names, ...numbers, ...notes];
  const discs = scene.visible.map((vertex) => discOf(scene, vertex, 0));
  expect(
    labels.filter((label, i) =>
      [...labels.slice(0, i), ...discs].some((other) => overlap(label, other))
    )
  ).toEqual([]);
  expect(labels.filter(({ size }) => size < 11)).toEqual([]);
  for (const { line, lines } of numbers)
    expect(lines).toEqual([capacityText(scene.network, capacityOf(scene.network, ...line.arc))]);
  if (fence)
    expect(scene.visible.filter((vertex) => fence.covers(scene.spots[vertex]))).toEqual(
      scene.visible.filter((vertex) => picture.reached.has(vertex))
    );
  return names;
}

test('labels touch nothing, numbers are their arcs’, and the fence holds exactly the reached', () =>
  check(
    fc.property(problems(12), fc.nat(), fc.constantFrom(LAPTOP, PHONE), (problem, step, size) => {
      const run = runsFor(problem).vertex;
      const scene = new Scene(problem.network, ringOf(problem.network), size);
      expectTruthful(scene, run.frameAt(step % (run.length + 1)).picture);
    }),
    150
  ));

test.each([
  [LAPTOP, 5],
  [PHONE, 3]
])('long names are whole at every step: %j', async (size, rows) => {
  const problem = await gridProblem(6, rows, (town) => LONG_NAMES[town]);
  const scene = new Scene(problem.network, await layOut(problem.network), size);
  const run = runsFor(problem).vertex;
  for (const cursor of cursorsOf(run)) {
    const names = expectTruthful(scene, run.frameAt(cursor).picture);
    expect(
      names.map(({ lines, captioned }) => lines.slice(Number(captioned)).join('')).sort()
    ).toEqual(problem.network.labels.toSorted());
  }
});

test('in a crowd the ends and the critical arc are named, and zooming in names more', async () => {
  const problem = await gridProblem(20, 15, (town) => `Town ${town}`);
  const placement = await layOut(problem.network);
  const run = runsFor(problem).iteration;
  const { picture } = run.frameAt(run.length);
  const named = (zoom) =>
    draw(new Scene(problem.network, placement, LAPTOP, zoom), picture).names.map(
      ({ vertex }) => vertex
    );
  expect(named()).toEqual(expect.arrayContaining([0, 299, ...picture.focus]));
  const zoom = { k: 5, x: -2 * LAPTOP[0], y: -2 * LAPTOP[1] };
  expect(named(zoom).sort()).toEqual(
    new Scene(problem.network, placement, LAPTOP, zoom).visible.sort()
  );
});

test('Example 2 makes its argument: the 23 crosses the fence, the 27 does not, and no web lies behind', () => {
  const problem = onTable1(5, 3);
  const scene = new Scene(problem.network, ringOf(problem.network), LAPTOP);
  const { fence, marks, numbers, notes } = draw(scene, runsFor(problem).branch.frameAt(10).picture);
  expect(groundOf(scene)).toEqual([]);
  expect(marks.map(({ line, role }) => `${line.capacity} ${role}`)).toEqual([
    '23 chosen',
    '20 candidate',
    '27 blocked',
    '30 admitted',
    '29 admitted',
    '28 admitted'
  ]);
  const isFenced = (text) => fence.covers(numbers.find(({ lines }) => lines[0] === text).at);
  expect(['23', '27'].map(isFenced)).toEqual([false, true]);
  expect(notes.map(({ lines }) => lines.join(''))).toEqual([
    'the widest way out',
    'leads back in',
    'I₁: reached',
    'G₁: 28\u00a0or\u00a0more'
  ]);
});

test('on a phone, the candidates that the reader must compare have their numbers', async () => {
  const problem = await gridProblem(6, 4);
  const scene = new Scene(problem.network, await layOut(problem.network), [320, 260]);
  const run = runsFor(problem).vertex;
  const { marks, numbers } = draw(scene, run.frameAt(run.marks.at(-1) - 1).picture);
  const candidates = marks.filter(({ role }) => role === 'candidate').map(({ line }) => line);
  expect(candidates.length).toBeGreaterThan(1);
  expect(numbers.map(({ line }) => line)).toEqual(expect.arrayContaining(candidates));
});

test('each marked arc is drawn once, in its own role', () =>
  check(
    fc.property(problems(5), fc.nat(), (problem, step) => {
      const { network } = problem;
      const run = runsFor(problem).branch;
      const { picture } = run.frameAt(step % (run.length + 1));
      const scene = new Scene(network, ringOf(network), LAPTOP);
      const marks = marksOf(scene, picture);
      for (const { arc, role } of marks)
        expect(role).toBe(picture.arcs.get(cellOf(network, arc)) ?? role);
      const drawn = strokesOf(scene, picture, marks).flatMap(({ role, lines }) =>
        lines.match(/M/g).map(() => role)
      );
      expect(drawn.sort()).toEqual(marks.map(({ role }) => role).sort());
      expect(new Set(marks.map(({ line }) => line)).size).toBe(marks.length);
    }),
    60
  ));

test('a two-way road is one line, with a head only where its directions differ', () => {
  const network = matrixOf(2, () => 5);
  const scene = new Scene(network, ringOf(network), LAPTOP);
  const drawn = (roles) => marksOf(scene, { arcs: new Map(roles), threshold: 5 });
  expect(drawn([])).toMatchObject([{ role: 'admitted', headed: false }]);
  expect(drawn([[2, 'live']])).toMatchObject([{ role: 'live', arc: [1, 0], headed: true }]);
  expect(groundPathsOf(scene).heads).toBe('');
});

test('a one-way road shows its direction even when no step is about it', () => {
  const network = matrixOf(2, (i) => i);
  expect(groundPathsOf(new Scene(network, ringOf(network), LAPTOP)).heads).toMatch(/^M[^M]+$/);
});

test('up to 20 arcs are all drawn, and a picture says so exactly when it hides one', () =>
  check(
    fc.property(problems(9), fc.nat(), fc.constantFrom(LAPTOP, PHONE), (problem, step, size) => {
      const run = runsFor(problem).vertex;
      const { picture } = run.frameAt(step % (run.length + 1));
      const scene = new Scene(problem.network, ringOf(problem.network), size);
      const marked = marksOf(scene, picture).map(({ line }) => line);
      const drawn = new Set([...(picture.plain ? [] : groundOf(scene)), ...marked]);
      const hidden = scene.lines.length - drawn.size;
      if (countArcs(problem.network) <= 20) expect(hidden).toBe(0);
      expect(!!textOf(omissionOf(scene, picture))).toBe(hidden > 0);
    })
  ));
