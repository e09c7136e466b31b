import { sideOf } from '$lib/algorithms/rivals/side';
import { descentsOf } from '$lib/course/models/descents';
import { problemOf } from '$lib/course/models/setting';
import { sweepOf } from '$lib/course/models/sweep';
import { fromMatrix } from '$lib/index';
import { onTable1 } from '$lib/network/examples';
import { expect, test } from 'vitest';
import { describeFrame } from '../describe';
import { framesOf, runsFor } from '../helpers';

const told = (timeline) =>
  framesOf(timeline)
    .map((frame, cursor) => `${cursor}. ${describeFrame(timeline.network, frame)}\n`)
    .join('');
const noRoute = fromMatrix([
  [0, 9, 0, 0],
  [3, 0, 0, 0],
  [5, 4, 0, 0],
  [0, 0, 7, 0]
]);

// Links name these steps by their numbers.
test.each([
  ['example-1', onTable1(6, 2), 'simple'],
  ['example-2', onTable1(5, 3), 'paper'],
  ['no-route', { network: noRoute, from: 0, to: 2 }, 'paper']
])('every frame of %s, at every detail', async (name, problem, rule) => {
  const stories = Object.values(runsFor(problem, rule)).map(
    (run) => `Every ${run.detail}\n${told(run)}`
  );
  await expect(stories.join('\n')).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

test('every frame of the lessons’ other algorithms, on the map', async () => {
  const problem = problemOf();
  const all = [
    sideOf(problem, 'dijkstra'),
    sideOf(problem, 'kruskal'),
    sweepOf(problem.network),
    descentsOf(problem)
  ];
  await expect(all.map(told).join('\n')).toMatchFileSnapshot('snapshots/islands.txt');
});
