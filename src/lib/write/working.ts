import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import type { TracedRun } from '$lib/algorithms/kotov/run';
import { grouped, listed } from '$lib/messages/format';
import { provided } from '$lib/messages/terms';
import { rowOf, type Arc } from '$lib/network/network';
import { provisoOf } from '$lib/network/wording';
import type { StopReason } from '$lib/solver/steps';

/** How one output language writes the paper's notation. */
export interface Script {
  /** A vertex's label in running text, and inside a formula. */
  text: (label: string) => string;
  name: (label: string) => string;
  /** Words with names and arrows among them. */
  phrase: (words: string) => string;
  formula: (body: string) => string;
  index: (symbol: string, index: number) => string;
  route: (names: string) => string;
  set: (names: string) => string;
  min: string;
  best: string;
}

export interface Working {
  task: string;
  /** With labels in the first row and column. */
  matrix: string[][];
  iterations: { heading: string; lines: string[] }[];
  answer: string;
}

const MOST_LISTED = 24;
const endings: Record<StopReason, string> = {
  target: 'target',
  'dead-end': 'dead end',
  cycle: 'cycle',
  seen: 'seen before'
};

/** A run written out as a student would on paper. `condition` says what was closed or widened for it. */
export function workingOf(run: TracedRun, script: Script, condition?: string): Working {
  const { network, from, to } = run.problem;
  const { formula, index } = script;
  const unit = script.text(network.unit ?? '');
  const given = condition ? `, with ${script.phrase(condition)}` : '';
  const unrated = new Set(network.unrated?.map(String));
  const text = (vertex: number): string => script.text(network.labels[vertex]);
  const names = (vertices: number[]): string =>
    vertices.map((v) => script.name(network.labels[v])).join(', ');
  const arc = (ends: Arc): string => formula(`(${names(ends)})`);
  const route = (vertices: number[]): string => formula(script.route(names(vertices)));
  const list = (items: string[]): string => listed(items, MOST_LISTED);

  const iterations = run.iterations.map(({ estimate, start, fresh, shortened, reached }, i) => {
    const t = i + 1;
    const step = run.steps[start - 1];
    const maxima = step.kind === 'estimate' && step.maxima;
    const origin = run.rule === 'paper' ? 'the widest way out' : 'the next value of the matrix';
    const candidates = run.steps
      .filter((other) => other.kind === 'candidate')
      .filter(({ iteration }) => iteration === t)
      .map(({ row, value, arcs }) =>
        value ? `row ${text(row)} has ${value} at ${arc(arcs[0])}` : `row ${text(row)} has none`
      );
    const lines = [
      maxima
        ? `${formula(`${index('p', t)} = ${script.min}(${maxima.row}, ${maxima.column}) = ${estimate}`)}, from row ${text(from)} and column ${text(to)}.`
        : `${formula(`${index('p', t)} = ${estimate}`)}, ${origin}.`,
      `${formula(index('G', t))} ${i ? `is ${formula(index('G', i))} with` : 'holds'} ${list(fresh.map(arc))}.`,
      `Branches${shortened ? ', entering each vertex once' : ''}: ${list(branchesOf(run, t).map((stop) => `${route(stop.route)} (${endings[stop.reason]})`))}.`,
      `${formula(`${index('I', t)} = ${script.set(names(reached))}`)} ${reached.includes(to) ? 'holds' : 'misses'} the target.`
    ];
    if (candidates.length) lines.push(`As its best way out, ${listed(candidates, Infinity)}.`);
    return { heading: `Iteration ${t}`, lines };
  });

  const end = run.steps[run.steps.length - 1];
  const cut = 'cut' in end ? formula(script.set(names(end.cut))) : '';
  let answer = `No arc leaves ${cut}, so there is no route${given}${provided(provisoOf(network))}.`;
  if (end.kind === 'found') {
    const routes = end.routes
      .slice(0, MOST_LISTED)
      .map(
        ({ vertices, criticalArcs }) =>
          `${route(vertices)}, critical at ${list(criticalArcs.map(arc))}`
      );
    const count = `${end.moreRoutes ? 'more than ' : ''}${grouped(end.routes.length)}`;
    const title =
      end.routes.length > routes.length
        ? `The first ${routes.length} of ${count} optimal routes`
        : `Optimal route${routes.length > 1 ? 's' : ''}`;
    answer = `${formula(`${script.best} = ${end.capacity}`)}${unit && ` ${unit}`}${given}${provided(provisoOf(network))}. ${title}: ${routes.join('; ')}.`;
  }
  const labels = network.labels.map(script.text);
  return {
    task: `Find the greatest capacity from ${text(from)} to ${text(to)}, and every route that has it${given}.${unit && ` Capacities are in ${unit}.`}`,
    matrix: [
      ['', ...labels],
      ...labels.map((label, row) => [
        label,
        ...[...rowOf(network, row)].map(
          (entry, column) => `${entry || (unrated.has(`${row},${column}`) ? '?' : '–')}`
        )
      ])
    ],
    iterations,
    answer
  };
}
