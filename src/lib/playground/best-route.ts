import { isTwoWay, turned, type Arc, type Network } from '$lib/network/network';
import { criticalArcs } from '$lib/network/route';
import { proviso } from '$lib/network/unrated';
import { measured } from '$lib/network/number-style';
import { routeText } from '$lib/network/wording';
import { routeLayers, type Layer, type Note } from '$lib/replay/picture';
import type { Solved } from './solver.svelte';

/** A two-way bridge gets its role both ways, or an arrowhead would make it look one-way. */
export const asBridges = (network: Network, ...layers: Layer[]): Layer[] =>
  layers.map(([role, arcs]) => [
    role,
    arcs.flatMap((arc): Arc[] => (isTwoWay(network, arc) ? [arc, turned(arc)] : [arc]))
  ]);

/** The optimal route, with words on its weakest bridge. */
export function routeMarks(solved?: Solved): { layers: Layer[]; notes: Note[] } {
  if (!solved?.analysis.capacity) return { layers: [], notes: [] };
  const [{ network }, { route }] = [solved.problem, solved.analysis];
  return {
    layers: asBridges(network, ...routeLayers(network, [route], 'optimal')),
    notes: [{ on: criticalArcs(network, route)[0], text: 'weakest', role: 'critical' }]
  };
}

/** What the route in the picture carries, and what holds it to that. */
export function routeSentence({ problem, analysis: { capacity, route } }: Solved): string {
  const { network, from, to } = problem;
  const pair = `from ${network.labels[from]} to ${network.labels[to]}`;
  if (!capacity) return `No route leads ${pair}${proviso(network)}.`;
  const [weakest, ...tied] = criticalArcs(network, route);
  const bridge = routeText(network, weakest, isTwoWay(network, weakest));
  return `The optimal route ${pair} carries ${measured(network, capacity)}${proviso(network)}. Its weakest bridge is ${bridge}${tied.length ? `, tied with ${tied.length} more` : ''}.`;
}
