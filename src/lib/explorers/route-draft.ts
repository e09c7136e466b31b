import { defineMessages, msg, type Message } from '$lib/messages/message';
import type { RouteLabel } from '$lib/messages/terms';
import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { nameOf, routeText } from '$lib/network/wording';

export const drafting = defineMessages('routeDraft', {
  setOut: (v: { start: string; target: string }) =>
    msg`Your route begins at ${v.start} and has to end at ${v.target}. Click the next vertex in the graph, or an entry of row ${v.start}.`,
  soFar: (v: { route: RouteLabel; target: string; isStuck: boolean }) =>
    msg`So far, ${v.route.name} can carry ${v.route.width}. ${v.isStuck ? 'It cannot go on from here, so click one of its vertices to go back.' : `Go on to ${v.target}.`}`,
  noArc: (v: { arc: string }) => msg`There is no arc ${v.arc}.`,
  startsElsewhere: (v: { tail: string; isTarget: boolean; tip: string }) =>
    msg`That arc starts at ${v.tail}, ${v.isTarget ? 'and a route ends there' : 'which is not on your route'}. Click an arc that starts at ${v.tip}.`,
  repeats: (v: { vertex: string }) =>
    msg`A route may not repeat a vertex, and yours has already been to ${v.vertex}.`
});

/** A route that the reader is clicking out, and why the last click did nothing, if it did not. */
export interface RouteDraft {
  route: number[];
  refusal?: Message;
}

/** A vertex of the route takes it back to there, and any other extends it. After an arrival, a new route begins. */
export function withVertex(
  { network, from, to }: Problem,
  route: number[],
  vertex: number
): RouteDraft {
  const kept = route.at(-1) === to && vertex !== to ? [from] : route;
  if (kept.includes(vertex)) return { route: kept.slice(0, kept.indexOf(vertex) + 1) };
  const arc: Arc = [kept[kept.length - 1], vertex];
  return capacityOf(network, ...arc)
    ? { route: [...kept, vertex] }
    : { route, refusal: drafting.noArc({ arc: routeText(network, arc) }) };
}

export function withArc(problem: Problem, route: number[], [tail, head]: Arc): RouteDraft {
  const { network, to } = problem;
  if (!route.includes(tail) || tail === to) {
    return {
      route,
      refusal: drafting.startsElsewhere({
        tail: nameOf(network, tail),
        isTarget: tail === to,
        tip: nameOf(
          network,
          route.findLast((vertex) => vertex !== to)!
        )
      })
    };
  }
  const kept = route.slice(0, route.indexOf(tail) + 1);
  return kept.includes(head)
    ? { route, refusal: drafting.repeats({ vertex: nameOf(network, head) }) }
    : withVertex(problem, kept, head);
}
