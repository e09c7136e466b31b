import type { Messages } from '$lib/messages/message';
import { cleanLabel } from '$lib/network/names';
import { suggestions } from '$lib/network/nearest-names';
import { capacityOf, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { firstCycle } from '$lib/solver/check-route';
import { documentError } from '../document/messages';

/** The route that `text` names, or what is wrong with it. */
export function readRoute(
  { network, from, to }: Problem,
  text: string
): { route?: number[]; fault?: Messages } {
  const { labels } = network;
  const separator = [/→|->/, /,/].find((mark) => mark.test(text)) ?? /\s/;
  const names = text.split(separator).map(cleanLabel).filter(Boolean);
  const route = names.map((name) => labels.indexOf(name));
  const [unknown, cycle] = [route.indexOf(-1), firstCycle(route)];
  if (unknown >= 0) {
    const name = names[unknown];
    return {
      fault: [documentError.unknownStop({ stop: unknown + 1, name }), ...suggestions(name, labels)]
    };
  }
  if (route[0] !== from || route.at(-1) !== to)
    return { fault: documentError.routeEnds({ from: labels[from], to: labels[to] }) };
  if (cycle)
    return {
      fault: documentError.repeatedStop({ stops: cycle.map((at) => at + 1), name: names[cycle[0]] })
    };
  const zone = route.findIndex(
    (vertex) => vertex !== from && vertex !== to && network.zones?.includes(vertex)
  );
  if (zone >= 0) return { fault: documentError.stopInZone({ stop: zone + 1, name: names[zone] }) };
  const missing = arcsAlong(route).find((arc) => !capacityOf(network, ...arc));
  return missing ? { fault: documentError.noArc(missing.map((end) => labels[end])) } : { route };
}
