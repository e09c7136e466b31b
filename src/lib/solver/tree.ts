import type { StepOf, StopReason } from './steps.js';

/** The most branches that one iteration's tree is shown with. */
export const BRANCH_LIMIT = 2000;

export interface TreeSearch {
  /** For each vertex, where its arcs in G_t lead. */
  heads: number[][];
  from: number;
  to: number;
  iteration: number;
}

/**
 * Step 3°: grows the tree of routes depth first, columns ascending. With `once`, a vertex that any
 * branch has reached is not entered again, which keeps I_t and bounds the tree by n.
 */
export function* growTree(
  { heads, from, to, iteration }: TreeSearch,
  once: boolean
): Generator<StepOf<'expand' | 'stop'>> {
  const route: number[] = [];
  const forks: { choices: number[]; tried: number }[] = [];
  const taken = new Set<number>();

  function* enter(vertex: number): Generator<StepOf<'stop'>> {
    route.push(vertex);
    taken.add(vertex);
    const onward = vertex === to ? [] : heads[vertex];
    const choices = onward.filter((next) => !taken.has(next));
    forks.push({ choices, tried: 0 });
    if (choices.length) return;

    let reason: StopReason = 'seen';
    if (vertex === to) reason = 'target';
    else if (!onward.length) reason = 'dead-end';
    else if (onward.every((next) => route.includes(next))) reason = 'cycle';
    yield { kind: 'stop', stage: 3, iteration, route: [...route], reason, blocked: [...onward] };
  }

  yield* enter(from);
  while (forks.length) {
    const fork = forks[forks.length - 1];
    const next: number | undefined = fork.choices[fork.tried++];
    if (next === undefined) {
      forks.pop();
      const left = route.pop()!;
      if (!once) taken.delete(left);
    } else if (!taken.has(next)) {
      const choices = [...fork.choices];
      yield { kind: 'expand', stage: 3, iteration, route: [...route, next], choices };
      yield* enter(next);
    }
  }
}

export function exceedsBranchLimit(search: TreeSearch): boolean {
  let branches = 0;
  for (const { kind } of growTree(search, false)) {
    if (kind === 'expand' && ++branches > BRANCH_LIMIT) return true;
  }
  return false;
}
