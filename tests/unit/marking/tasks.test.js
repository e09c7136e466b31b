import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import { runOf } from '$lib/algorithms/kotov/run';
import { fromMatrix } from '$lib/index';
import { askedFrame } from '$lib/marking/asked-frame';
import { Attempt, branchByArc, branchByVertex } from '$lib/marking/attempt.svelte';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { predictionAt } from '$lib/marking/predictions';
import { generateProblem } from '$lib/marking/problems';
import { faultsOf, tallyOf, transcriptOf } from '$lib/marking/transcript';
import { islands, onTable1 } from '$lib/network/examples';
import { arcsOf, capacityOf, cellOf } from '$lib/network/network';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, check, cursorsOf, problems, runsFor } from '../helpers';
import { sit, transcriptAfter } from './sitting';

const shownThrough = (run) => transcriptAfter(run, Array(400).fill('show'));
const texts = (paths) => paths.map(String).sort();

/** The fewest clicks with a matrix cell for each pick: one more if the pick needs a return to a fork. */
function clicksFor(run) {
  const { transcript } = sit(run);
  let clicks = 0;
  for (const { task, moves } of transcript.turns) {
    const found = [...(task.given ?? [])];
    let current = found[0];
    for (const { move } of moves) {
      clicks++;
      if (task.kind !== 'tree' || move === 'done') continue;
      if (`${branchByArc({ task, found }, current, move.slice(-2))}` !== `${move}`) clicks++;
      found.push((current = move));
    }
  }
  return clicks;
}

test('a learner who knows the method is never marked wrong', () =>
  check(
    fc.property(problems(4), (problem) => {
      const { fault, transcript } = sit(runOf(problem));
      expect(fault).toBeUndefined();
      expect(tallyOf(transcript).clean).toBe(transcript.turns.length);
    })
  ));

test('the picks of a task are accepted in any order, and being shown each step ends the work', () =>
  check(
    fc.property(problems(6), fc.gen(), (problem, draw) => {
      const run = runOf(problem);
      expect(shownThrough(run).open).toBeUndefined();
      const moves = [];
      for (let open; (open = transcriptAfter(run, moves).open);) {
        const ready = open.task
          .rest(open.found)
          .filter((path) => !open.task.mark(path, open.found));
        moves.push(ready.length ? draw(fc.constantFrom, ...ready) : 'done');
        expect(transcriptAfter(run, moves).made).toBe(moves.length);
      }
      expect(tallyOf(transcriptAfter(run, moves)).mistakes).toBe(0);
    }),
    150
  ));

test('a tree that is grown on from the last is the solver’s tree, and holds the optimal routes', () =>
  check(
    fc.property(problems(5), (problem) => {
      const run = runOf(problem);
      const trees = shownThrough(run).turns.filter(({ task }) => task.kind === 'tree');
      if (trees.some(({ task }) => branchesOf(run, task.iteration).length > 8)) return;
      for (const { task, found } of trees) {
        const leaves = found.filter(
          (path) => !found.some((other) => `${other.slice(0, -1)}` === `${path}`)
        );
        expect(texts(leaves)).toEqual(
          texts(branchesOf(run, task.iteration).map(({ route }) => route))
        );
      }
      const arrivals = trees.at(-1)?.found.filter((path) => path.at(-1) === problem.to) ?? [];
      expect(texts(arrivals)).toEqual(texts(bruteForce(problem).routes));
    })
  ));

test('an entry is accepted as the next estimate exactly when it ties for the widest way out', () =>
  check(
    fc.property(problems(6), (problem) => {
      const run = runOf(problem);
      for (const { task } of shownThrough(run).turns) {
        if (task.kind !== 'next-estimate') continue;
        const { reached } = run.iterations[task.iteration - 1];
        for (const [i, j] of arcsOf(problem.network)) {
          const ties = capacityOf(problem.network, i, j) === run.estimates[task.iteration];
          expect(!task.mark([i, j], [])).toBe(ties && reached.includes(i) && !reached.includes(j));
        }
      }
    })
  ));

test('any of a row’s tied candidates is accepted', () => {
  const network = fromMatrix([
    [0, 9, 4, 4],
    [0, 0, 2, 2],
    [0, 0, 0, 9],
    [0, 0, 0, 0]
  ]);
  const run = runOf({ network, from: 0, to: 3 });
  for (const first of [2, 3])
    for (const second of [2, 3]) {
      const { turns } = transcriptAfter(run, ['show', 'show', 'show', [1, second], [0, first]]);
      expect(turns[3]).toMatchObject({ task: { kind: 'candidates' }, outcome: 'right' });
    }
});

test('a vertex goes on from the branch in hand, or returns to a fork', () => {
  const run = runOf(onTable1(5, 3));
  const grown = [
    [4, 1, 3],
    [4, 1, 3, 5],
    [4, 1, 3, 5, 2]
  ];
  const { open } = transcriptAfter(run, [...Array(6).fill('show'), ...grown]);
  expect(branchByVertex(open, grown[2], 3, 2)).toEqual([4, 1, 3]);
  expect(branchByVertex(open, grown[0], 2, 2)).toEqual([4, 1, 3, 2]);
  expect(branchByArc(open, grown[2], [3, 2])).toEqual([4, 1, 3, 2]);
});

test('the arcs on offer for the first estimate are the widest, and hold the answer', () =>
  check(
    fc.property(problems(7), (problem) => {
      const { task } = transcriptAfter(runOf(problem), []).open;
      const width = (arc) => capacityOf(problem.network, ...arc);
      const offered = texts(task.highlights[0][1]);
      const narrowest = Math.min(...task.highlights[0][1].map(width));
      const wider = arcsOf(problem.network).filter((arc) => width(arc) > narrowest);
      expect(offered).toEqual(expect.arrayContaining(texts([...wider, ...task.rest([])])));
    })
  ));

test('going on from the target is named as that, whatever the arc', () => {
  const moves = [...Array(6).fill('show'), [4, 1, 3], [4, 1, 3, 2], [4, 1, 3, 2, 1]];
  const { open } = transcriptAfter(runOf(onTable1(5, 3)), moves);
  expect(open.moves.at(-1).fault.suspects).toEqual(['past-target']);
});

test('a two-way bridge is offered with both its arcs', () => {
  const { open } = transcriptAfter(runOf({ network: islands, from: 0, to: 5 }), ['show']);
  const [[, arcs]] = open.task.highlights;
  expect(new Set(arcs.map(([i, j]) => `${j},${i}`))).toEqual(new Set(arcs.map(String)));
});

describe('step 2° with two-way arcs', () => {
  const run = runOf({ network: islands, from: 0, to: 5 });
  // The estimate has just fallen to the 32 from the Mill to the Chapel.
  const lowered = Array(5).fill('show');
  const attemptAfter = (moves) =>
    Object.assign(new Attempt(run, () => practiceTasks(run)), { moves });

  test('does not ask for the way back of the arc that set the estimate', () => {
    const attempt = attemptAfter(lowered);
    expect(attempt.frame.picture.arcs.get(cellOf(islands, [2, 1]))).toBe('fresh');
    attempt.make('done');
    const { turns } = transcriptAfter(run, attempt.moves);
    expect([turns[5].task.kind, turns[5].outcome]).toEqual(['threshold', 'right']);
    expect(turns.flatMap(faultsOf)).toEqual([]);
  });

  test('takes one entry of a pair for both', () => {
    const attempt = attemptAfter(['show']);
    attempt.pickArc([1, 0]);
    expect(texts(transcriptAfter(run, attempt.moves).open.found)).toEqual(['0,1', '1,0']);
  });

  test('replays to its end a stored attempt that was charged for the way back', () => {
    const moves = [...lowered, 'done', [2, 1], 'done', ...Array(10).fill('show')];
    const { open, made } = transcriptAfter(run, moves);
    expect([open, made]).toEqual([undefined, moves.length]);
  });
});

// The manual quotes these.
test('the clicks that seeds 1 to 20 take at each level', () => {
  const seeds = Array.from({ length: 20 }, (_, index) => index + 1);
  const totals = [1, 2, 3].map((level) =>
    seeds.reduce((sum, seed) => sum + clicksFor(runOf(generateProblem(seed, level))), 0)
  );
  expect(totals).toEqual([355, 486, 443]);
});

test('Predict’s picture marks no part of the answer, and its own answer is accepted', () =>
  check(
    fc.property(problems(6), fc.constantFrom('paper', 'simple'), (problem, rule) => {
      const { branch, vertex } = runsFor(problem, rule);
      for (const run of [branch, vertex])
        for (const cursor of cursorsOf(run).slice(0, -1)) {
          const task = predictionAt(run, cursor);
          if (!task) continue;
          const after = (moves) => transcriptOf([task].values(), moves, problem.network);
          const { picture, scale } = askedFrame(run, after([]).turns, {});
          expect([...picture.arcs.values()]).not.toContain('chosen');
          expect(picture.focus && task.kind !== 'threshold').toBeFalsy();
          expect(scale.points.map(({ role }) => role)).not.toContain('candidate');
          const transcript = after([...task.rest(task.given ?? []), 'done']);
          expect(tallyOf(transcript).clean).toBe(1);
        }
    }),
    100
  ));

test('by vertex, an arc is accepted exactly when it is wide enough and crosses the fence', () =>
  check(
    fc.property(problems(6), (problem) => {
      const { network } = problem;
      const run = runsFor(problem).vertex;
      for (const cursor of cursorsOf(run).slice(0, -1)) {
        const task = predictionAt(run, cursor);
        if (task?.kind !== 'branch') continue;
        const { reached, threshold } = run.frameAt(cursor).picture;
        const crosses = (arc) =>
          reached.has(arc[0]) && !reached.has(arc[1]) && capacityOf(network, ...arc) >= threshold;
        for (const arc of arcsOf(network)) expect(!task.mark(arc, [])).toBe(crosses(arc));
        expect(!task.rest([]).length).toBe(!arcsOf(network).some(crosses));
      }
    }),
    100
  ));
