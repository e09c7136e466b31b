import { capacityOf, type Arc, type Problem, type Rule } from '$lib/network/network';
import { routeTo } from '$lib/network/route';
import { counted, listed, routeText, setText } from '$lib/network/wording';
import { runOf } from '$lib/replay/branch-run';
import { frameAt } from '$lib/replay/frame';
import { fenced, pictureOf, routeLayers, type Picture } from '$lib/replay/picture';
import { settle } from '$lib/solver/dijkstra';

/** One round of one contestant. */
export interface Lap {
  picture: Picture;
  state: string;
  narration: string;
}

/** The method with one lap for each iteration. */
export function methodLaps(problem: Problem, rule: Rule, name: string): Lap[] {
  const run = runOf(problem, rule);
  return run.iterations.map(({ estimate, grownAt, reached }, t) => {
    const isLast = t === run.iterations.length - 1;
    const tried = run.iterations.slice(0, t + 1).map((iteration) => iteration.estimate);
    const isIdle = reached.length === run.iterations[t - 1]?.reached.length;
    const outcome = isIdle ? 'reaches nothing new' : `reaches ${setText(problem.network, reached)}`;
    return {
      picture: frameAt(run, isLast ? run.steps.length : grownAt).picture,
      state: `Estimates: ${tried.join(' ↘ ')}${isLast ? ` · done after ${counted(t, 'improvement')}` : ''}`,
      narration: `${name} tries ${estimate} and ${reached.includes(problem.to) ? 'gets through' : outcome}.`
    };
  });
}

/** Dijkstra's algorithm with one lap for each vertex that it settles. */
export function dijkstraLaps(problem: Problem): Lap[] {
  const { network, from, to } = problem;
  const { labels } = network;
  const parent: number[] = [];
  const [settled, tree]: [number[], Arc[]] = [[], []];
  const values: string[] = [];
  const laps: Lap[] = [];
  for (const { vertex, via, widths } of settle(network, from)) {
    parent[vertex] = via;
    settled.push(vertex);
    if (vertex === from) continue;
    tree.push([via, vertex]);
    values.push(`${labels[vertex]} at ${widths[vertex]}`);
    const route = vertex === to ? [routeTo(parent, to)] : [];
    const entry = `${routeText(network, [via, vertex])}: min(${via === from ? '∞' : widths[via]}, ${capacityOf(network, via, vertex)}) = ${widths[vertex]}`;
    laps.push({
      picture: {
        ...pictureOf(
          problem,
          ['admitted', tree],
          ['live', tree.slice(-1)],
          ...routeLayers(network, route, 'optimal')
        ),
        ...fenced(settled, [...tree])
      },
      state: `Settled: ${listed(values, 12)}`,
      narration: `Dijkstra’s algorithm settles ${labels[vertex]}, its best offer, by ${entry}.`
    });
    if (vertex === to) break;
  }
  return laps;
}
