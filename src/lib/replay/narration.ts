import { capacityOf, type Problem } from '$lib/network/network';
import { proviso } from '$lib/network/unrated';
import {
  counted,
  exact,
  grouped,
  indexed,
  listed,
  measured,
  routesText,
  routeText,
  setText
} from '$lib/network/wording';
import type { Step, StepOf } from '$lib/solver/steps';
import type { BranchRun } from './branch-run';
import type { ReachStep } from './reach-run';
import { temptingArcs } from './row-arcs';
import type { Run } from './run';

/** Longer routes are left to the picture. */
export const LONGEST_TOLD = 70;

/** What happens at `cursor`, with its real numbers, and why. */
export const narrate = (run: Run, cursor: number): string =>
  run.detail === 'branch' ? narrateBranch(run, cursor) : run.narrationAt(cursor);

/** The sentences for the steps that every detail has. */
export function narrateShared(run: Run, step?: Step | ReachStep): string {
  switch (step?.kind) {
    case 'maximum':
      return maximum(run.problem, step);
    case 'estimate':
      return newEstimate(run, step);
    case 'no-route':
      return noRoute(run.problem, step.cut);
    default:
      return opening(run.problem);
  }
}

function narrateBranch(run: BranchRun, cursor: number): string {
  const { network, to } = run.problem;
  const step = run.steps[cursor - 1];
  if (!step) return narrateShared(run);
  const estimate = run.estimates[step.iteration - 1];
  switch (step.kind) {
    case 'threshold':
      return threshold(run, step);
    case 'shorten':
      return `The whole tree would have more than ${grouped(step.limit)} branches, so this one enters each vertex only once. It reaches the same vertices, and the answer is the same.`;
    case 'expand':
      return expansion(run, step, run.steps[cursor - 2].kind === 'expand');
    case 'stop':
      return stop(run.problem, step, estimate);
    case 'reached': {
      const held = `The tree is complete, and the fence holds ${indexed('I', step.iteration)} = ${setText(network, step.vertices)}.`;
      return step.vertices.includes(to)
        ? `${held} The target ${network.labels[to]} is inside, so ${exact(estimate)} gets through.`
        : `${held} The target ${network.labels[to]} is outside, so no route carries ${exact(estimate)}.`;
    }
    case 'candidate':
      return candidate(run, step);
    case 'found':
      return found(run.problem, step);
    default:
      return narrateShared(run, step);
  }
}

const opening = ({ network: { labels, zones }, from, to }: Problem): string =>
  `We want the widest route from ${labels[from]} to ${labels[to]}${zones ? ', so every other zone is a dead end' : ''}. Instead of trying routes, we begin with a capacity that no route can beat, and lower it until one gets through.`;

export function noRoute({ network, from, to }: Problem, cut: number[]): string {
  const [start, target] = [network.labels[from], network.labels[to]];
  return `No arc leaves ${setText(network, cut)}, which holds ${start} but not ${target}, so there is no route from ${start} to ${target}${proviso(network)}.`;
}

function maximum({ network, from, to }: Problem, { side, value }: StepOf<'maximum'>): string {
  const name = network.labels[side === 'row' ? from : to];
  if (side === 'row') {
    return value
      ? `Every route leaves ${name} by an arc of its row, and the widest way out is ${exact(value)}, so no route can carry more than ${exact(value)}.`
      : `Row ${name} is empty, so no route can even leave ${name}.`;
  }
  return value
    ? `Every route enters ${name} by an arc of its column, and the widest way in is ${exact(value)}, so no route can carry more than ${exact(value)} either.`
    : `Column ${name} is empty, so no route can enter ${name}.`;
}

function newEstimate(run: Run, { iteration, value, arcs, maxima }: StepOf<'estimate'>): string {
  const [p, before] = [indexed('p', iteration), indexed('I', iteration - 1)];
  if (maxima) {
    return `Both limits hold at once, so the first estimate is the smaller: ${p} = min(${exact(maxima.row)}, ${exact(maxima.column)}) = ${exact(value)}.`;
  }
  return run.rule === 'simple'
    ? `The simple rule takes the next value down in the whole matrix, whether or not it leads out of ${before}: ${p} = ${exact(value)}.`
    : `Every route must cross the fence round ${before}, and the widest way out is ${routeText(run.problem.network, arcs[0])}, so the estimate falls straight to ${p} = ${exact(value)}.`;
}

function threshold(
  { problem, iterations }: BranchRun,
  { iteration, arcs }: StepOf<'threshold'>
): string {
  const { estimate, fresh } = iterations[iteration - 1];
  const why = `A route that carries ${exact(estimate)} can use only arcs of at least ${exact(estimate)}`;
  const set = indexed('G', iteration);
  if (iteration === 1)
    return `${why}, so we keep just those that are wide enough: ${set} has ${counted(arcs.length, 'arc')}.`;
  return `${why}. That lets in ${routesText(problem.network, fresh, 3)}, so ${set} has ${counted(arcs.length, 'arc')}.`;
}

function expansion(run: BranchRun, step: StepOf<'expand'>, continues: boolean): string {
  const { network } = run.problem;
  const { estimate } = run.iterations[step.iteration - 1];
  const [tail, head] = step.route.slice(-2);
  const row = network.labels[tail];
  const taken = `${routeText(network, [tail, head])}, of capacity ${exact(capacityOf(network, tail, head))}`;
  if (step.choices.length === 1) {
    return `Row ${row} has one arc of at least ${exact(estimate)} that leads somewhere new, so the branch takes it: ${taken}.`;
  }
  return continues || head === step.choices[0]
    ? `Row ${row} has ${step.choices.length} arcs of at least ${exact(estimate)} that lead somewhere new, so the route forks. First comes ${taken}.`
    : `That branch is done, so we return to the fork at ${row} and take its next arc: ${taken}.`;
}

function stop({ network }: Problem, step: StepOf<'stop'>, estimate: number): string {
  const last = network.labels[step.route.at(-1)!];
  const blocked = listed(step.blocked.map((vertex) => network.labels[vertex]));
  switch (step.reason) {
    case 'target':
      return `${routeText(network, step.route)} has reached the target with no arc below ${exact(estimate)}, so it need go no further.`;
    case 'dead-end':
      return `Row ${last} has no arc of at least ${exact(estimate)}, so the branch stops: a dead end.`;
    case 'cycle':
      return `With at least ${exact(estimate)}, row ${last} leads only back to ${blocked}, where this branch has already been. That would close a cycle, so it stops.`;
    case 'seen':
      return `With at least ${exact(estimate)}, row ${last} leads only to ${blocked}, which the tree already holds, so the branch stops.`;
  }
}

function candidate({ problem: { network }, estimates }: Run, step: StepOf<'candidate'>): string {
  const [row, set] = [network.labels[step.row], indexed('I', step.iteration)];
  if (!step.value)
    return `No arc of row ${row} crosses the fence round ${set}, so this row has no candidate.`;
  const way = `From row ${row}, the widest way out of ${set} is ${routeText(network, step.arcs[0])}, so its candidate is ${exact(step.value)}.`;
  const [tempting] = temptingArcs(network, step.row, step.value, estimates[step.iteration - 1]);
  return tempting
    ? `${way} The ${exact(capacityOf(network, ...tempting))} does not count: it leads back to ${network.labels[tempting[1]]}, inside the fence.`
    : way;
}

function found({ network }: Problem, { capacity, routes, moreRoutes }: StepOf<'found'>): string {
  const proof = `The fence now marks the proof: no way out beats ${exact(capacity)}, so p* = ${measured(network, capacity)}${proviso(network)}.`;
  const paths = routes.map(({ vertices }) => vertices);
  const isShort = (text: string): boolean => text.length <= LONGEST_TOLD;
  const [all, first] = [routesText(network, paths), routeText(network, paths[0])];
  if (paths.length === 1)
    return `${proof} The only optimal route is ${isShort(all) ? all : 'the one shown'}.`;
  const count = `${moreRoutes ? 'more than ' : ''}${grouped(paths.length)} optimal routes`;
  if (paths.length <= 3 && isShort(all)) return `${proof} There are ${count}: ${all}.`;
  return `${proof} There are ${count}${isShort(first) ? `, such as ${first}` : ''}.`;
}
