// Finds the known mistake that a program's results fit. Wrong programs differ too much to be compared
// with one model each, so most mistakes are told by where the program is right and where it is not.
import { countArcs, type Problem } from '$lib/network/network';
import { capacitiesAlong, routeCapacity } from '$lib/network/route';
import type { Runner } from '$lib/runtime/call';
import { firstEstimate, nextValueBelow, widestInRow } from '$lib/solver/estimates';
import { greedyRoute } from '$lib/solver/relatives';
import { routesOver } from '$lib/solver/routes';
import { sum } from 'd3-array';
import type { Task } from '../tasks';
import { meaningOf, rightMeaning, type Answer } from './answers';
import { problemOf, type Case } from './cases';
import type { Mistake } from './messages';
import { SHORT_BUDGET, tryOn, type Submission, type Trial } from './trial';

interface Result extends Trial {
  problem: Problem;
  said?: Answer;
  right: Answer;
}

const isWrong = ({ verdict }: Trial): boolean => verdict !== 'pass';

/** Whether some wrong way of solving gives nearly all the wrong answers, and few that the program does not. */
function follows(results: Result[], model: (problem: Problem, given: Case) => Answer): boolean {
  const telling = results
    .map((result) => ({ ...result, modelled: `${model(result.problem, result.given)}` }))
    .filter((result) => isWrong(result) || result.modelled !== `${result.right}`);
  // Where the model finds nothing, a program may as well run into an error.
  const fitting = telling.filter(({ said, modelled }) => `${said ?? 0}` === modelled);
  return fitting.length >= 0.75 * telling.length;
}

/** The widest arc to a new vertex at every turn. At a dead end a program gives up, keeps what it has, or goes back. */
const GREEDY_WALKS: ((problem: Problem) => number)[] = [
  (problem) => {
    const route = greedyRoute(problem);
    return route.at(-1) === problem.to ? routeCapacity(problem.network, route) : 0;
  },
  (problem) => {
    const route = greedyRoute(problem);
    return route.length > 1 ? routeCapacity(problem.network, route) : 0;
  },
  ({ network, from, to }) => {
    const [route, seen] = [[from], new Set([from])];
    while (route.length && route.at(-1) !== to) {
      const [arc] = widestInRow(network, route.at(-1)!, seen).arcs;
      if (arc) {
        route.push(arc[1]);
        seen.add(arc[1]);
      } else route.pop();
    }
    return route.length ? routeCapacity(network, route) : 0;
  }
];

const maximaOf = ({ network, from, to }: Problem): number[] => {
  const { row, column } = firstEstimate(network, from, to);
  return [row.value, column.value];
};

/** Whatever else a program that adds does, it adds up a network that is one route and nothing more. */
function addsUp(results: Result[], source: string): boolean {
  const chains = results.filter(({ problem: { network, from, to } }) => {
    if (network.size < 3 || countArcs(network) !== network.size - 1) return false;
    return [...routesOver(network, from, to, 0)][0]?.length === network.size;
  });
  // With missing arcs or an infinite start among its terms, a sum is larger still. So is much else, unless the program adds.
  const hasSum = /[\w\])]\s*\+=?\s*[a-z_(]/i.test(source);
  const isTotal = ({ said, given, ending }: Result): boolean => {
    const total = sum(given.matrix.flat());
    const isInfinite = ending.kind === 'returned' && /^inf/i.test(ending.value.text);
    return said === total || (hasSum && (Number(said) > total || isInfinite));
  };
  return chains.length > 0 && chains.every(isTotal);
}

/** The route of the least or the greatest sum, among those of a network small enough to list them. */
const bySum =
  (sign: number) =>
  ({ network, from, to }: Problem): number => {
    const total = (route: number[]): number => sign * sum(capacitiesAlong(network, route));
    const [route] = [...routesOver(network, from, to, 0)].sort((a, b) => total(a) - total(b));
    return route ? routeCapacity(network, route) : 0;
  };

/** Whether a program is right on all networks of some kind, and wrong on enough others for that to be no chance. */
function isRightOnlyWhere(results: Result[], holds: (given: Case) => boolean): boolean {
  const [inside, outside] = [true, false].map((is) =>
    results.filter(({ given }) => holds(given) === is)
  );
  return !inside.some(isWrong) && outside.filter(isWrong).length >= 0.1 * outside.length;
}

const isTwoWay = ({ matrix }: Case): boolean =>
  matrix.every((row, i) => row.every((entry, j) => entry === matrix[j][i]));

const hasEvenLengths = ({ matrix }: Case): boolean =>
  new Set(matrix.flat().flatMap((entry) => (entry ? `${entry}`.length : []))).size < 2;

const isJustShort = ({ said, right, problem }: Result): boolean =>
  said === Number(right) - 1 || said === nextValueBelow(problem.network, Number(right));

function mistakeIn(results: Result[], { task, language, source }: Submission): Mistake | undefined {
  const among = (...tasks: Task[]): boolean => tasks.includes(task);
  const isWhole = among('widest', 'route');
  const routed = results.filter(({ right }) => right);
  const tests: [Mistake, () => boolean][] = [
    [
      'firstEstimate',
      () =>
        among('widest') &&
        results.every(({ said, problem }) => said === Math.min(...maximaOf(problem)))
    ],
    [
      'larger',
      () => among('first-estimate') && follows(results, (problem) => Math.max(...maximaOf(problem)))
    ],
    [
      'sums',
      () => among('first-estimate') && follows(results, (problem) => sum(maximaOf(problem)))
    ],
    ['sums', () => among('widest') && addsUp(results, source)],
    ['sums', () => among('route') && [1, -1].some((sign) => follows(results, bySum(sign)))],
    ['greedy', () => isWhole && GREEDY_WALKS.some((walk) => follows(results, walk))],
    [
      'oneStep',
      () =>
        among('reached-set') &&
        follows(results, (_, { matrix, start, p }) =>
          matrix[start].flatMap((entry, j) => (entry >= p || j === start ? j : []))
        )
    ],
    [
      'insideArcs',
      () =>
        among('way-out') &&
        follows(results, (_, { matrix, reached }) => Math.max(...reached.flatMap((i) => matrix[i])))
    ],
    ['noRoute', () => isWhole && !routed.some(isWrong)],
    [
      'textOrder',
      () =>
        language === 'javascript' &&
        /sort(ed)?\(\s*\)/i.test(source) &&
        !results.some((result) => isWrong(result) && hasEvenLengths(result.given))
    ],
    ['twoWay', () => isRightOnlyWhere(results, isTwoWay)],
    // With more than one such test, no single change mends it. It then always stops just short of the answer.
    ['strict', () => among('widest') && routed.every(isJustShort)]
  ];
  return tests.find(([, fits]) => fits())?.[0];
}

const MOST_MENDED = 16;
const SAMPLE = 120;

/** The program with one comparison changed to take equal numbers the other way. A loop's bounds are left alone. */
function* mendings(source: string): Generator<string> {
  for (const { 0: sign, index } of source.matchAll(/(?<![=<>-])(<=?|>)(?![=<>])/g)) {
    const before = source.slice(source.lastIndexOf('\n', index) + 1, index);
    if (/for\s*\([^)]*$|#|\/\/ /.test(before)) continue;
    yield `${source.slice(0, index)}${sign[1] ? sign[0] : `${sign}=`}${source.slice(index + sign.length)}`;
  }
}

/** The method with > for ≥ never ends, and so has no results to go by. But that one change mends it. */
async function isMendedByEquality(
  run: Runner,
  submission: Submission,
  cases: Case[]
): Promise<boolean> {
  for (const source of [...mendings(submission.source)].slice(0, MOST_MENDED)) {
    let isMended = true;
    for (const given of cases) {
      const { verdict } = await tryOn(run, { ...submission, source }, given, SHORT_BUDGET);
      if (!(isMended = verdict === 'pass')) break;
    }
    if (isMended) return true;
  }
  return false;
}

/** `trials` are of the first of `cases`, or of them all. */
export async function diagnose(
  run: Runner,
  submission: Submission,
  cases: Case[],
  trials: Trial[]
): Promise<Mistake | undefined> {
  const { task } = submission;
  const results = trials.map((trial) => ({
    ...trial,
    problem: problemOf(trial.given),
    said:
      trial.ending.kind === 'returned'
        ? meaningOf(task, trial.given, trial.ending.value)
        : undefined,
    right: rightMeaning(task, trial.given)
  }));
  const isComplete = !trials.some(({ verdict }) => verdict === 'stopped');
  const mistake = isComplete ? mistakeIn(results, submission) : undefined;
  if (mistake) return mistake;
  const failing = results.filter(isWrong).slice(0, 20);
  const sample = [...failing.map(({ given }) => given), ...cases.slice(0, SAMPLE)];
  return (await isMendedByEquality(run, submission, sample)) ? 'strict' : undefined;
}
