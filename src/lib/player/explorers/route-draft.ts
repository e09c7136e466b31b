import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { routeText } from '$lib/network/wording';

/** A route that the reader is clicking out, and why the last click did nothing, if it did not. */
export interface RouteDraft {
  route: number[];
  refusal?: string;
}

/** A vertex of the route takes it back to there; any other extends it. */
export function withVertex({ network, to }: Problem, route: number[], vertex: number): RouteDraft {
  if (route.includes(vertex)) return { route: route.slice(0, route.indexOf(vertex) + 1) };
  const kept = route.at(-1) === to ? route.slice(0, -1) : route;
  const arc: Arc = [kept[kept.length - 1], vertex];
  return capacityOf(network, ...arc)
    ? { route: [...kept, vertex] }
    : { route, refusal: `There is no arc ${routeText(network, arc)}.` };
}

export function withArc(problem: Problem, route: number[], [tail, head]: Arc): RouteDraft {
  const { labels } = problem.network;
  if (!route.includes(tail) || tail === problem.to) {
    return {
      route,
      refusal: `That arc starts at ${labels[tail]}, ${tail === problem.to ? 'and a route ends there' : 'which is not on your route'}. Pick one that starts at ${labels[route.findLast((vertex) => vertex !== problem.to)!]}.`
    };
  }
  const kept = route.slice(0, route.indexOf(tail) + 1);
  return kept.includes(head)
    ? { route, refusal: `A route repeats no vertex, and yours has been to ${labels[head]}.` }
    : withVertex(problem, kept, head);
}
