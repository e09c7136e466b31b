import { once } from '$lib/network/memo';
import type { StopReason } from '$lib/solver/steps';
import type { BranchRun, Iteration } from './branch-run';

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
