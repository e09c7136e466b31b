// Which branch a click means. A vertex may stand in the tree more than once, and a click in the graph or
// the matrix does not say where.

import type { Arc } from '$lib/network/network';
import { stemsOf } from '$lib/network/route';
import { holds, same, tipOf, type Path } from './moves';
import type { Turn } from './work';

/** The tree's branches: the one in hand, then its stems, then the others from the newest. */
function nearestFirst(found: Path[], inHand: Path): Path[] {
  const own = stemsOf(inHand).reverse();
  return [...own, ...found.filter((path) => !holds(own, path)).reverse()];
}

const canGrow = ({ task, found }: Turn, path: Path): boolean =>
  !holds(found, path) && !task.mark(path, found) && !task.spare?.(path, found);

/** The branch that ends with `arc`. If the tree has it already, the learner is only going there. */
export function branchByArc(turn: Turn, inHand: Path, [tail, head]: Arc): Path {
  if (tipOf(inHand) === tail) return [...inHand, head];
  const paths = nearestFirst(turn.found, inHand)
    .filter((stem) => tipOf(stem) === tail)
    .map((stem) => [...stem, head]);
  return (
    paths.find((path) => canGrow(turn, path)) ??
    paths.find((path) => holds(turn.found, path)) ??
    paths[0] ?? [tail, head]
  );
}

/** The branch that ends at `vertex`: onward from the one in hand, or else back at a fork, or else from one. */
export function branchByVertex(turn: Turn, inHand: Path, vertex: number, target: number): Path {
  const onward = [...inHand, vertex];
  const isOn = tipOf(inHand) === vertex;
  if (!isOn && (holds(turn.found, onward) || canGrow(turn, onward))) return onward;

  const stems = nearestFirst(turn.found, inHand);
  const visits = turn.found.filter((path) => tipOf(path) === vertex);
  if (visits.length && vertex !== target) {
    const next = visits[(visits.findIndex((path) => same(path, inHand)) + 1) % visits.length];
    return isOn ? next : stems.find((path) => tipOf(path) === vertex)!;
  }
  const fromFork = stems.map((stem) => [...stem, vertex]).find((path) => canGrow(turn, path));
  return fromFork ?? (isOn ? inHand : onward);
}
