import { stratify } from 'd3-hierarchy';

export type Ending = 'target' | 'dead-end' | 'cycle' | 'seen';

/** One vertex of a tree, as an algorithm adds it. */
export interface TreeEntry {
  vertex: number;
  /** The place in the list of the entry that it grows from. The first has none. */
  parent?: number;
  /** Why it ends, and the cursor from which that is known. */
  stop?: { reason: Ending; at: number };
}

export interface Branch extends Omit<TreeEntry, 'parent'> {
  parent?: Branch;
  depth: number;
  /** A first child continues its parent's line, so nothing moves as the tree grows. */
  line: number;
  /** Whether some continuation reaches the target. */
  succeeds: boolean;
}

/** A tree of routes as it stands at one cursor. */
export interface Tree {
  branches: Branch[];
  cursor?: number;
  /** The branch that has just grown or stopped. */
  tip?: Branch;
  /** The branch that the step is about, which no view may hide. */
  focus: Branch;
  /** Whether it enters each vertex only once, to stay small. */
  shortened?: boolean;
  /** The greatest capacity, once it is known. */
  capacity?: number;
}

/** A branch for each entry, in the same order. The first so many are the tree at an earlier step. */
export function buildTree(entries: readonly TreeEntry[]): Branch[] {
  const branches: Branch[] = [];
  let line = 0;
  stratify<TreeEntry>()
    .id((_, place) => `${place}`)
    .parentId(({ parent }) => parent?.toString())([...entries])
    .eachBefore(({ id, data, depth, children }) => {
      branches[+id!] = { ...data, parent: branches[data.parent!], depth, line, succeeds: false };
      if (!children) line++;
    });
  for (const branch of branches.toReversed()) {
    branch.succeeds ||= branch.stop?.reason === 'target';
    if (branch.parent) branch.parent.succeeds ||= branch.succeeds;
  }
  return branches;
}

/** `routes` begins with the start alone, and holds each route after its stem. */
export function entriesOfRoutes(
  routes: readonly number[][],
  stopOf: (route: number[]) => TreeEntry['stop']
): TreeEntry[] {
  const places = new Map(routes.map((route, place) => [`${route}`, place]));
  return routes.map((route) => ({
    vertex: route.at(-1)!,
    parent: places.get(`${route.slice(0, -1)}`),
    stop: stopOf(route)
  }));
}

/** A tree that is shown whole, such as one that a learner has grown. `current` is the route to go on from. */
export function treeOfRoutes(
  routes: readonly number[][],
  endingOf: (route: number[]) => Ending | undefined,
  current?: readonly number[]
): Tree {
  const branches = buildTree(
    entriesOfRoutes(routes, (route) => {
      const reason = endingOf(route);
      return reason && { reason, at: 0 };
    })
  );
  const tip = branches.find((_, place) => `${routes[place]}` === `${current}`);
  return { branches, tip, focus: tip ?? branches.at(-1)! };
}

/** A branch and its ancestors, from the root down. */
export function pathTo(branch?: Branch): Branch[] {
  const path: Branch[] = [];
  for (let at = branch; at; at = at.parent) path.push(at);
  return path.reverse();
}
