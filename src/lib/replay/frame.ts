import type { Arc } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { indexed } from '$lib/network/wording';
import type { Stage, Step } from '$lib/solver/steps';
import { narrate } from './narration';
import { pictureOf, routeLayers, type Layer, type Picture } from './picture';
import { iterationAt, type Run } from './run';
import { treeAt, type TreeFrame } from './tree';

/** Everything that the views show at one cursor. */
export interface Frame {
  title: string;
  stage?: Stage;
  estimates: number[];
  solved: boolean;
  picture: Picture;
  tree?: TreeFrame;
  narration: string;
}

/** A pure function of the run and the cursor, so every way to a step shows the same thing. */
export function frameAt(run: Run, cursor: number): Frame {
  const step: Step | undefined = run.steps[cursor - 1];
  const iteration = iterationAt(run, cursor);
  const tree = iteration && treeAt(run, iteration, cursor);
  const estimates = run.iterations.filter(({ start }) => start <= cursor).map((t) => t.estimate);
  const admitted: Layer = ['admitted', iteration?.threshold.arcs ?? []];
  return {
    title: titleOf(estimates, step?.kind),
    stage: step?.stage,
    estimates,
    solved: step?.kind === 'found',
    picture: {
      ...pictureOf(run.problem, admitted, ...(step ? layersOf(run, step, cursor) : [])),
      reached: new Set(tree?.branches.map(({ vertex }) => vertex)),
      ...(step && focusOf(run, step))
    },
    tree,
    narration: narrate(run, cursor)
  };
}

export function titleOf(estimates: ArrayLike<number>, kind?: Step['kind']): string {
  const t = estimates.length;
  if (kind === 'no-route') return 'Finished · no route';
  if (kind === 'found') return `Finished · p* = ${estimates[t - 1]}`;
  if (!t) return 'Before the first estimate';
  return `Iteration ${t} · estimate ${indexed('p', t)} = ${estimates[t - 1]}`;
}

function layersOf(run: Run, step: Step, cursor: number): Layer[] {
  const { network } = run.problem;
  /** The arcs that steps 1° or 5° have put forward since the last tree. */
  const proposed = (): Layer => [
    'candidate',
    run.steps
      .slice(iterationAt(run, cursor)?.grownAt ?? 0, cursor)
      .flatMap((earlier) => ('value' in earlier ? earlier.arcs : []))
  ];
  switch (step.kind) {
    case 'maximum':
    case 'candidate':
      return [proposed()];
    case 'estimate':
      return [proposed(), ['chosen', step.arcs]];
    case 'threshold':
      return [['fresh', run.iterations[step.iteration - 1].fresh]];
    case 'expand':
      return [['live', arcsAlong(step.route)]];
    case 'stop':
      return [
        ['blocked', step.blocked.map((head): Arc => [step.route.at(-1)!, head])],
        ['live', arcsAlong(step.route)]
      ];
    case 'found': {
      const routes = step.routes.map(({ vertices }) => vertices);
      return routeLayers(network, routes, 'optimal');
    }
    default:
      return [];
  }
}

function focusOf({ problem }: Run, step: Step): Partial<Picture> {
  switch (step.kind) {
    case 'maximum':
      return step.side === 'row' ? { row: problem.from } : { column: problem.to };
    case 'expand':
      return { row: step.route.at(-2), tip: step.route.at(-1) };
    case 'stop':
      return {
        row: step.reason === 'target' ? undefined : step.route.at(-1),
        tip: step.route.at(-1)
      };
    case 'candidate':
      return { row: step.row };
    case 'no-route':
      return { reached: new Set(step.cut) };
    default:
      return {};
  }
}
