import type { StopReason } from '$lib/solver/steps';
import { childOf, end, rootAt, type Branch, type TreeFrame } from './tree';

/**
 * A tree that someone grew, in any order. `routes` begins with the start alone, and holds each branch
 * after its stem. `inHand` is the one to go on from.
 */
export function grownTree(
  routes: readonly number[][],
  stopOf: (route: number[]) => StopReason | undefined,
  inHand?: readonly number[]
): TreeFrame {
  const branches = new Map<string, Branch>();
  let line = 0;
  function add(route: number[], branch: Branch): void {
    branches.set(`${route}`, branch);
    const stop = stopOf(route);
    if (stop) end(branch, stop, 0);
    const arms = routes.filter((other) => `${other.slice(0, -1)}` === `${route}`);
    for (const arm of arms) add(arm, childOf(branch, arm.at(-1)!, line));
    if (!arms.length) line++;
  }
  add(routes[0], rootAt(routes[0][0]));
  const tip = inHand && branches.get(`${inHand}`);
  return {
    branches: [...branches.values()],
    cursor: 0,
    tip,
    focus: tip ?? branches.get(`${routes.at(-1)}`)!,
    shortened: false
  };
}
