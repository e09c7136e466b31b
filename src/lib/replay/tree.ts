import { once } from '$lib/network/memo';
import type { StopReason } from '$lib/solver/steps';
import type { BranchRun, Iteration } from './branch-run';
import type { ReachRun } from './reach-run';

export interface Branch {
  vertex: number;
  parent?: Branch;
  depth: number;
  /** A first child continues its parent's line, so nothing moves as the tree grows. */
  line: number;
  /** Why it ends, and the cursor from which that is known. */
  stop?: { reason: StopReason; at: number };
  /** Whether some continuation reaches the target. */
  succeeds: boolean;
}

/** The route tree as it stands at one cursor. */
export interface TreeFrame {
  branches: Branch[];
  cursor: number;
  /** The branch that has just grown or stopped. */
  tip?: Branch;
  /** The branch that the step is about, which no view may hide. */
  focus: Branch;
  shortened: boolean;
  /** The greatest capacity, once it is known. */
  capacity?: number;
}

/** A branch and its ancestors, from the root down. */
export function pathTo(branch?: Branch): Branch[] {
  const path: Branch[] = [];
  for (let at = branch; at; at = at.parent) path.push(at);
  return path.reverse();
}

export const rootAt = (vertex: number): Branch => ({ vertex, depth: 0, line: 0, succeeds: false });

export const childOf = (parent: Branch, vertex: number, line = parent.line): Branch => ({
  vertex,
  parent,
  depth: parent.depth + 1,
  line,
  succeeds: false
});

export function end(branch: Branch, reason: StopReason, at: number): void {
  branch.stop = { reason, at };
  if (reason === 'target') for (const along of pathTo(branch)) along.succeeds = true;
}

const wholeTrees = once(({ problem, steps }: BranchRun) =>
  once(({ start, grownAt }: Iteration) => {
    const path = [rootAt(problem.from)];
    const grown = [{ branch: path[0], at: start + 1 }];
    let line = 0;
    for (let cursor = start + 2; cursor < grownAt; cursor++) {
      const step = steps[cursor - 1];
      if (step.kind === 'stop') end(path[path.length - 1], step.reason, cursor);
      if (step.kind !== 'expand') continue;
      const depth = step.route.length - 1;
      if (depth < path.length) line++;
      path.length = depth;
      path.push(childOf(path[depth - 1], step.route[depth], line));
      grown.push({ branch: path[depth], at: cursor });
    }
    return grown;
  })
);

export function branchTreeAt(run: BranchRun, iteration: Iteration, cursor: number): TreeFrame {
  const branches = wholeTrees(run)(iteration)
    .filter(({ at }) => at <= cursor)
    .map(({ branch }) => branch);
  const step = run.steps[cursor - 1];
  const tip = 'route' in step ? branches.at(-1) : undefined;
  const about = step.kind === 'candidate' ? step.row : run.problem.to;
  return {
    branches,
    cursor,
    tip,
    focus: tip ?? branches.find(({ vertex }) => vertex === about) ?? branches.at(-1)!,
    shortened: cursor > iteration.start + 1 && iteration.shortened,
    capacity: step.kind === 'found' ? step.capacity : undefined
  };
}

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
