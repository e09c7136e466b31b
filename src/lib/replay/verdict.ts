import { type Network, type Problem } from '$lib/network/network';
import { arcsAlong, routeCapacity } from '$lib/network/route';
import { capacityText } from '$lib/network/number-style';
import { routeText, setText } from '$lib/network/wording';
import { checkRoute } from '$lib/solver/check-route';
import { widestLeaving } from '$lib/solver/estimates';
import { fenced, pictureOf, routeLayers, type Layer, type Picture } from './picture';

/** The paper's check of a route, in words. */
export function verdictText(network: Network, route: number[]): string {
  const { capacity, threshold, reached, wider } = checkRoute(network, route);
  const own = `${routeText(network, route)} carries ${capacityText(network, capacity)}.`;
  if (threshold === Infinity) return `Optimal. ${own} No arc of the network is wider than that.`;
  const check = `${own} With the next value up, ${capacityText(network, threshold)}, as the threshold,`;
  return wider.length
    ? `Not optimal. ${check} the target is still reached: ${routeText(network, wider)} carries ${capacityText(network, routeCapacity(network, wider))}.`
    : `Optimal. ${check} only ${setText(network, reached)} is reached, and no arc out of that cut is wider than ${capacityText(network, capacity)}.`;
}

export function verdictPicture(problem: Problem, route: number[]): Picture {
  const { network } = problem;
  const { threshold, reached, wider } = checkRoute(network, route);
  const own = routeLayers(network, [route], 'live');
  // Above a poor route lie nearly all the arcs, which would bury the wider one.
  if (wider.length) return pictureOf(problem, ...own, ['optimal', arcsAlong(wider)]);
  const exits: Layer = ['candidate', widestLeaving(network, reached).arcs];
  return { ...pictureOf(problem, exits, ...own), ...fenced(reached), threshold };
}
