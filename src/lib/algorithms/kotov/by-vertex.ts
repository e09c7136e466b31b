// The state of the method at the two coarser details, where each iteration carries on from the last.
import { listedArcs } from '$lib/network/arc-list';
import { capacityOf, hasMatrix, type Arc, type Detail, type Problem } from '$lib/network/network';
import { routeTo, stemsOf } from '$lib/network/route';
import { tighterEnd, widestWaysOut } from '$lib/solver/estimates';
import { sizeAfter, type ReachStep } from '$lib/solver/reach-steps';
import { buildTree, treeOfRoutes, type Branch, type Tree } from '$lib/timeline/tree';
import type { Analysis } from './analysis';
import type { State } from './state';

/** Gives the state at any step of one run. */
export function reachStates(
  { network, to }: Problem,
  { history, first, capacity, route, cut }: Analysis,
  detail: Detail
): (step?: ReachStep) => State {
  const { order, parent, estimates, rule, solved } = history;
  const arcInto = (vertex: number): Arc => [parent[vertex], vertex];
  const widthOf = (arc: Arc): number => capacityOf(network, arc[0], arc[1]);

  /** Each row's widest way out, widest first. A network too dense to go through gives just the first. */
  function candidatesOf(reached: number[]): Arc[] {
    if (!hasMatrix(network)) return widestWaysOut(network, reached);
    const arcs = listedArcs(network);
    if (!arcs) return order.slice(reached.length, reached.length + 1).map(arcInto);
    const [inside, unread] = [new Set(reached), new Set(reached)];
    return arcs.filter(([tail, head]) => !inside.has(head) && unread.delete(tail));
  }

  /** The arcs that iteration t admits, if the network is sparse enough to list them. */
  const freshIn = (t: number): Arc[] | undefined =>
    (hasMatrix(network) ? listedArcs(network) : undefined)?.filter(
      (arc) => widthOf(arc) >= estimates[t - 1] && widthOf(arc) < (estimates[t - 2] ?? Infinity)
    );

  function arcsAt(step: ReachStep, reached: number[]): Pick<State, 'proposed' | 'chosen'> {
    const { row, column } = first;
    if (step.kind === 'maximum' && step.side === 'row')
      return { proposed: row.arcs, chosen: row.arcs };
    if (step.stage === 1) {
      const end = step.kind === 'estimate' ? tighterEnd(first) : column;
      return { proposed: [...row.arcs, ...column.arcs], chosen: end.arcs };
    }
    if (step.kind === 'estimate' && rule === 'simple')
      return { proposed: [], chosen: freshIn(step.iteration) ?? [] };
    const isStuck = step.stage > 4 || (step.kind === 'round' && !reached.includes(to));
    const candidates = isStuck ? candidatesOf(reached) : [];
    const chosen = candidates.filter((arc) => widthOf(arc) === widthOf(candidates[0]));
    return { proposed: rule === 'paper' ? candidates : [], chosen };
  }

  let whole: Branch[] | undefined;
  function treeAt(step: ReachStep, about = to): Tree {
    const isFound = step.kind === 'found';
    if (isFound && (detail === 'iteration' || `${routeTo(parent, to)}` !== `${route}`))
      return {
        ...treeOfRoutes(stemsOf(route), (stem) => (stem.at(-1) === to ? 'target' : undefined)),
        capacity
      };
    if (!whole) {
      const vertices =
        detail === 'vertex' && solved ? order.slice(0, order.indexOf(to) + 1) : order;
      const places = new Map(vertices.map((vertex, place) => [vertex, place]));
      whole = buildTree(
        vertices.map((vertex) => ({
          vertex,
          parent: places.get(parent[vertex]),
          stop: vertex === to ? { reason: 'target', at: 0 } : undefined
        }))
      );
    }
    const branches = whole.slice(0, step.size);
    return {
      branches,
      tip: step.kind === 'join' ? branches.at(-1) : undefined,
      focus: branches.find(({ vertex }) => vertex === about) ?? branches.at(-1)!,
      capacity: isFound ? capacity : undefined
    };
  }

  return (step) => {
    if (!step) return { made: 0, tried: 0, reached: [], innerArcs: [], proposed: [], chosen: [] };
    const { kind, iteration, size } = step;
    const made = kind === 'maximum' ? 0 : Math.min(iteration, estimates.length);
    const tried = made - Number(kind === 'estimate');
    const reached = tried ? order.slice(0, size) : [];
    const arcs = arcsAt(step, reached);
    const isEnd = kind === 'found' || kind === 'no-route';
    const tip = kind === 'join' ? step.arc[1] : kind === 'found' && detail === 'vertex' ? to : -1;
    // A network with no matrix is drawn as a street map, which has no tree beside it.
    const hasTree = tried && hasMatrix(network);
    return {
      ...{ step, made, tried, reached, ...arcs },
      innerArcs: hasTree ? reached.slice(1).map(arcInto) : [],
      gained: tried && !isEnd ? size - sizeAfter(history, tried - 1) : 0,
      fresh: kind === 'admit' ? freshIn(tried) : undefined,
      branch: routeTo(parent, tip),
      tree: hasTree
        ? treeAt(step, kind === 'round' || kind === 'estimate' ? arcs.proposed[0]?.[0] : undefined)
        : undefined,
      proof: isEnd ? { cut, routes: capacity ? [route] : [] } : undefined
    };
  };
}
