import type { Message } from '$lib/messages/message';
import type { Network, Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { setText, routeLabel } from '$lib/network/wording';
import { widestLeaving } from '$lib/solver/estimates';
import { checkRoute } from '$lib/solver/reach';
import {
  fenced,
  pictureOf,
  routeHighlights,
  type ArcHighlight,
  type Picture
} from '$lib/timeline/picture';
import { say } from './messages';

/** The paper's check of a route, in words. */
export function verdictOn(network: Network, checked: number[]): Message {
  const { threshold: next, reached, wider } = checkRoute(network, checked);
  const route = routeLabel(network, checked);
  if (next === Infinity) return say.widestArcOfAll({ route });
  const threshold = capacityText(network, next);
  return wider.length
    ? say.checkedNarrow({ route, threshold, wider: routeLabel(network, wider) })
    : say.checkedOptimal({ route, threshold, set: setText(network, reached) });
}

export function verdictPicture(problem: Problem, route: number[]): Picture {
  const { network } = problem;
  const { threshold, reached, wider } = checkRoute(network, route);
  const own = routeHighlights(network, [route], 'live');
  // Above a poor route lie nearly all the arcs, which would bury the wider one.
  if (wider.length) return pictureOf(problem, ...own, ['optimal', arcsAlong(wider)]);
  const exits: ArcHighlight = ['candidate', widestLeaving(network, reached).arcs];
  return { ...pictureOf(problem, exits, ...own), ...fenced(reached), threshold };
}
