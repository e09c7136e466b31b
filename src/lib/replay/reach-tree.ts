import { once } from '$lib/network/memo';
import type { ReachRun } from './reach-run';
import { childOf, end, rootAt, type Branch, type TreeFrame } from './tree';

/** Every vertex of the run, in the order reached. */
const reachTree = once(({ problem, analysis, extent }: ReachRun): Branch[] => {
  const { order, parent } = analysis.history;
  const root = rootAt(problem.from);
  const byVertex = new Map([[root.vertex, root]]);
  const children = new Map<Branch, Branch[]>([[root, []]]);
  for (const vertex of order.slice(1, extent)) {
    const branch = childOf(byVertex.get(parent[vertex])!, vertex);
    byVertex.set(vertex, branch);
    children.set(branch, []).get(branch.parent!)!.push(branch);
    if (vertex === problem.to) end(branch, 'target', 0);
  }
  let line = 0;
  for (const waiting = [root]; waiting.length;) {
    const branch = waiting.pop()!;
    branch.line = line;
    if (!children.get(branch)!.length) line++;
    waiting.push(...children.get(branch)!.toReversed());
  }
  return [...byVertex.values()];
});

/** The tree of the first `count` vertices reached. */
export function reachTreeOf(
  run: ReachRun,
  count: number,
  isGrowing: boolean,
  about = run.problem.to
): TreeFrame {
  const branches = reachTree(run).slice(0, count);
  const focus = branches.find(({ vertex }) => vertex === about) ?? branches.at(-1)!;
  return {
    branches,
    cursor: 0,
    tip: isGrowing ? branches.at(-1) : undefined,
    focus,
    shortened: false
  };
}

/** An optimal route, as a tree of one branch. */
export function routeTree([from, ...rest]: number[], capacity: number): TreeFrame {
  const branches = [rootAt(from)];
  for (const vertex of rest) branches.push(childOf(branches.at(-1)!, vertex));
  end(branches.at(-1)!, 'target', 0);
  return { branches, cursor: 0, focus: branches.at(-1)!, shortened: false, capacity };
}
