import { quoted } from '$lib/messages/format';
import { cleanLabel } from '$lib/network/names';
import { suggestion } from '$lib/network/nearest-names';
import { capacityOf, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import { firstCycle } from '$lib/solver/check-route';

/** The route that `text` names, or what is wrong with it. */
export function readRoute({ network, from, to }: Problem, text: string): number[] | string {
  const { labels } = network;
  const separator = [/→|->/, /,/].find((mark) => mark.test(text)) ?? /\s/;
  const names = text.split(separator).map(cleanLabel).filter(Boolean);
  const route = names.map((name) => labels.indexOf(name));
  const [unknown, cycle] = [route.indexOf(-1), firstCycle(route)];
  if (unknown >= 0)
    return `Stop ${unknown + 1}: no vertex is called ${quoted(names[unknown])}.${suggestion(names[unknown], labels)}`;
  if (route[0] !== from || route.at(-1) !== to)
    return `The route must begin at ${labels[from]} and end at ${labels[to]}.`;
  if (cycle)
    return `Stops ${cycle[0] + 1} and ${cycle[1] + 1} are both ${names[cycle[0]]}, but a route repeats no vertex.`;
  const zone = route.findIndex(
    (vertex) => vertex !== from && vertex !== to && network.zones?.includes(vertex)
  );
  if (zone >= 0)
    return `Stop ${zone + 1}: ${names[zone]} is a zone, which no route may pass through.`;
  const missing = arcsAlong(route).find((arc) => !capacityOf(network, ...arc));
  return missing ? `There is no arc ${routeText(network, missing)}.` : route;
}
