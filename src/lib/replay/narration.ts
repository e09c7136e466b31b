import { counted, grouped, indexed, listed } from '$lib/messages/format';
import { capacityOf, type Problem } from '$lib/network/network';
import { capacityText, equation, measured } from '$lib/network/number-style';
import { proviso } from '$lib/network/unrated';
import { nameOf, routesText, routeText, setText } from '$lib/network/wording';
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
        ? `${held} The target ${nameOf(network, to)} is inside, so ${capacityText(network, estimate)} gets through.`
        : `${held} The target ${nameOf(network, to)} is outside, so no route carries ${capacityText(network, estimate)}.`;
    }
    case 'candidate':
      return candidate(run, step);
    case 'found':
      return found(run.problem, step);
    default:
      return narrateShared(run, step);
  }
}

const opening = ({ network, from, to }: Problem): string =>
  `We want the widest route from ${nameOf(network, from)} to ${nameOf(network, to)}${network.zones ? ', so every other zone is a dead end' : ''}. Instead of trying routes, we begin with a capacity that no route can beat, and lower it until one gets through.`;

export function noRoute({ network, from, to }: Problem, cut: number[]): string {
  const [start, target] = [nameOf(network, from), nameOf(network, to)];
  return `No arc leaves ${setText(network, cut)}, which holds ${start} but not ${target}, so there is no route from ${start} to ${target}${proviso(network)}.`;
}

function maximum({ network, from, to }: Problem, { side, value }: StepOf<'maximum'>): string {
  const name = nameOf(network, side === 'row' ? from : to);
  if (side === 'row') {
    return value
      ? `Every route leaves ${name} by an arc of its row, and the widest way out is ${capacityText(network, value)}, so no route can carry more than ${capacityText(network, value)}.`
      : `Row ${name} is empty, so no route can even leave ${name}.`;
  }
  return value
    ? `Every route enters ${name} by an arc of its column, and the widest way in is ${capacityText(network, value)}, so no route can carry more than ${capacityText(network, value)} either.`
    : `Column ${name} is empty, so no route can enter ${name}.`;
}

function newEstimate(run: Run, { iteration, value, arcs, maxima }: StepOf<'estimate'>): string {
  const { network } = run.problem;
  const [p, before] = [indexed('p', iteration), indexed('I', iteration - 1)];
  const estimate = capacityText(network, value);
  if (maxima) {
    const [row, column] = [maxima.row, maxima.column].map((most) => capacityText(network, most));
    return `Both limits hold at once, so the first estimate is the smaller: ${equation(`${p} = min(${row}, ${column})`, estimate)}.`;
  }
  return run.rule === 'simple'
    ? `The simple rule takes the next value down in the whole matrix, whether or not it leads out of ${before}: ${equation(p, estimate)}.`
    : `Every route must cross the fence round ${before}, and the widest way out is ${routeText(network, arcs[0])}, so the estimate falls straight to ${equation(p, estimate)}.`;
}

function threshold(
  { problem: { network }, iterations }: BranchRun,
  { iteration, arcs }: StepOf<'threshold'>
): string {
  const { estimate, fresh } = iterations[iteration - 1];
  const why = `A route that carries ${capacityText(network, estimate)} can use only arcs of at least ${capacityText(network, estimate)}`;
  const set = indexed('G', iteration);
  if (iteration === 1)
    return `${why}, so we keep just those that are wide enough: ${set} has ${counted(arcs.length, 'arc')}.`;
  return `${why}. That lets in ${routesText(network, fresh, 3)}, so ${set} has ${counted(arcs.length, 'arc')}.`;
}

function expansion(run: BranchRun, step: StepOf<'expand'>, continues: boolean): string {
  const { network } = run.problem;
  const { estimate } = run.iterations[step.iteration - 1];
  const [tail, head] = step.route.slice(-2);
  const row = nameOf(network, tail);
  const taken = `${routeText(network, [tail, head])}, of capacity ${capacityText(network, capacityOf(network, tail, head))}`;
  if (step.choices.length === 1) {
    return `Row ${row} has one arc of at least ${capacityText(network, estimate)} that leads somewhere new, so the branch takes it: ${taken}.`;
  }
  return continues || head === step.choices[0]
    ? `Row ${row} has ${step.choices.length} arcs of at least ${capacityText(network, estimate)} that lead somewhere new, so the route forks. First comes ${taken}.`
    : `That branch is done, so we return to the fork at ${row} and take its next arc: ${taken}.`;
}

function stop({ network }: Problem, step: StepOf<'stop'>, estimate: number): string {
  const last = nameOf(network, step.route.at(-1)!);
  const blocked = listed(step.blocked.map((vertex) => nameOf(network, vertex)));
  switch (step.reason) {
    case 'target':
      return `${routeText(network, step.route)} has reached the target with no arc below ${capacityText(network, estimate)}, so it need go no further.`;
    case 'dead-end':
      return `Row ${last} has no arc of at least ${capacityText(network, estimate)}, so the branch stops: a dead end.`;
    case 'cycle':
      return `With at least ${capacityText(network, estimate)}, row ${last} leads only back to ${blocked}, where this branch has already been. That would close a cycle, so it stops.`;
    case 'seen':
      return `With at least ${capacityText(network, estimate)}, row ${last} leads only to ${blocked}, which the tree already holds, so the branch stops.`;
  }
}

function candidate({ problem: { network }, estimates }: Run, step: StepOf<'candidate'>): string {
  const [row, set] = [nameOf(network, step.row), indexed('I', step.iteration)];
  if (!step.value)
    return `No arc of row ${row} crosses the fence round ${set}, so this row has no candidate.`;
  const way = `From row ${row}, the widest way out of ${set} is ${routeText(network, step.arcs[0])}, so its candidate is ${capacityText(network, step.value)}.`;
  const [tempting] = temptingArcs(network, step.row, step.value, estimates[step.iteration - 1]);
  return tempting
    ? `${way} The ${capacityText(network, capacityOf(network, ...tempting))} does not count: it leads back to ${nameOf(network, tempting[1])}, inside the fence.`
    : way;
}

function found({ network }: Problem, { capacity, routes, moreRoutes }: StepOf<'found'>): string {
  const proof = `The fence now marks the proof: no way out beats ${capacityText(network, capacity)}, so ${equation('p*', measured(network, capacity))}${proviso(network)}.`;
  const paths = routes.map(({ vertices }) => vertices);
  const isShort = (text: string): boolean => text.length <= LONGEST_TOLD;
  const [all, first] = [routesText(network, paths), routeText(network, paths[0])];
  if (paths.length === 1)
    return `${proof} The only optimal route is ${isShort(all) ? all : 'the one shown'}.`;
  const count = `${moreRoutes ? 'more than ' : ''}${grouped(paths.length)} optimal routes`;
  if (paths.length <= 3 && isShort(all)) return `${proof} There are ${count}: ${all}.`;
  return `${proof} There are ${count}${isShort(first) ? `, such as ${first}` : ''}.`;
}
