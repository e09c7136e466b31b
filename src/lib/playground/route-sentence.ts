import { isTwoWay } from '$lib/network/network';
import { criticalArcs } from '$lib/network/route';
import { proviso } from '$lib/network/unrated';
import { bridgeText } from '$lib/network/what-if';
import { measured } from '$lib/network/wording';
import type { Solved } from './solver.svelte';

/** What the route in the picture carries, and what holds it to that. */
export function routeSentence({ problem, analysis: { capacity, route } }: Solved): string {
  const { network, from, to } = problem;
  const pair = `from ${network.labels[from]} to ${network.labels[to]}`;
  if (!capacity) return `No route leads ${pair}${proviso(network)}.`;
  const [weakest, ...tied] = criticalArcs(network, route);
  const bridge = bridgeText(network, weakest, isTwoWay(network, weakest));
  return `The optimal route ${pair} carries ${measured(network, capacity)}${proviso(network)}. Its weakest bridge is ${bridge}${tied.length ? `, tied with ${tied.length} more` : ''}.`;
}
