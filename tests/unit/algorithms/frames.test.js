import { descentsOf } from '$lib/course/models/descents';
import { offersOf } from '$lib/course/models/offers';
import { problemOf } from '$lib/course/models/setting';
import { spanningOf } from '$lib/course/models/spanning';
import { sweepOf } from '$lib/course/models/sweep';
import { fromMatrix } from '$lib/index';
import { onTable1 } from '$lib/network/table1';
import { frameAt } from '$lib/replay/frame';
import { expect, test } from 'vitest';
import { describeFrame } from '../describe';
import { cursorsOf, runsFor } from '../helpers';

const told = (network, frames) =>
  frames.map((frame, cursor) => `${cursor}. ${describeFrame(network, frame)}\n`).join('');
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
    (run) =>
      `Every ${run.detail}\n${told(
        problem.network,
        cursorsOf(run).map((cursor) => frameAt(run, cursor))
      )}`
  );
  await expect(stories.join('\n')).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

test('every frame of the lessons’ other algorithms, on the map', async () => {
  const problem = problemOf();
  const all = [
    offersOf(problem),
    spanningOf(problem),
    sweepOf(problem.network),
    descentsOf(problem)
  ];
  await expect(all.map((frames) => told(problem.network, frames)).join('\n')).toMatchFileSnapshot(
    'snapshots/islands.txt'
  );
});
