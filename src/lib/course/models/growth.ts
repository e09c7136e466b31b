import type { Message } from '$lib/messages/message';
import { isMap } from '$lib/network/examples';
import { capacityOf, successors, type Arc, type Problem } from '$lib/network/network';
import { stemsOf } from '$lib/network/route';
import type { StepOf, StopReason } from '$lib/solver/steps';
import { growTree } from '$lib/solver/tree';
import { treeOfRoutes, type Tree } from '$lib/timeline/tree';
import { say } from '../messages';
import { sayOn } from '../setting-messages';

/** A tree of routes that the reader grows, taking the arms of each fork in any order. */
export interface Growth {
  /** The branch that grew last. */
  route: number[];
  /** Why it can grow no further, if it cannot. */
  stop?: { reason: StopReason; blocked: Arc[] };
  /** The deepest part of it that still has somewhere to go, and where; nothing once the tree is whole. */
  open?: { route: number[]; choices: number[] };
  /** The branches that have reached the target. */
  arrivals: number[][];
  tree: Tree;
}

/** `grown` holds the branches in the order that they were grown, beginning with the start alone. */
export function growthOf(
  { network, from, to }: Problem,
  threshold: number,
  grown: number[][]
): Growth {
  const steps = [
    ...growTree({ heads: successors(network, threshold), from, to, iteration: 1 }, false)
  ];
  const isGrown = (route: number[]): boolean => grown.some((other) => `${other}` === `${route}`);
  const choicesAt = (route: number[]): number[] =>
    steps
      .filter((step) => step.kind === 'expand' && !isGrown(step.route))
      .filter((step) => `${step.route.slice(0, -1)}` === `${route}`)
      .map((step) => step.route.at(-1)!);

  function stopOf(route: number[]): Growth['stop'] {
    const step = steps.find(
      (step): step is StepOf<'stop'> => step.kind === 'stop' && `${step.route}` === `${route}`
    );
    if (!step) return undefined;
    // On the map, the way back over the same bridge is no second bridge.
    const turnsBack = isMap(network) && `${step.blocked}` === `${route.at(-2)}`;
    return turnsBack
      ? { reason: 'dead-end', blocked: [] }
      : { reason: step.reason, blocked: step.blocked.map((head) => [route.at(-1)!, head]) };
  }

  const route = grown.at(-1)!;
  const open = stemsOf(route)
    .map((stem) => ({ route: stem, choices: choicesAt(stem) }))
    .findLast(({ choices }) => choices.length);
  return {
    route,
    stop: stopOf(route),
    open,
    arrivals: grown.filter((other) => other.at(-1) === to),
    tree: treeOfRoutes(grown, (branch) => stopOf(branch)?.reason, open && route)
  };
}

/** Why a branch may not go on to `next`; nothing if it may. */
export function refusalOf(
  { network }: Problem,
  threshold: number,
  { route, choices }: NonNullable<Growth['open']>,
  next: number
): Message | undefined {
  if (choices.includes(next)) return undefined;
  const sayHere = sayOn(network);
  const [here, there] = [route.at(-1)!, next].map((vertex) => network.labels[vertex]);
  const width = capacityOf(network, route.at(-1)!, next);
  if (next === route.at(-1)) return sayHere.goesOnFrom({ at: here });
  if (route.includes(next)) return sayHere.beenThere({ at: there });
  if (width < threshold && route.some((vertex) => capacityOf(network, vertex, next) >= threshold))
    return say.otherFork({ here });
  if (!width) return sayHere.noArcOn({ here, there });
  return width < threshold
    ? sayHere.tooNarrow({ here, there, width, threshold })
    : say.grownAlready({ here });
}
