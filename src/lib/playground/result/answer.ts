import type { Message } from '$lib/messages/message';
import { BY_HAND_SIZE, type Network } from '$lib/network/network';
import { capacityText, exact, measuredExactly } from '$lib/network/number-style';
import { criticalArcs } from '$lib/network/route';
import { endsOf, provisoOf, routeText } from '$lib/network/wording';
import { shortRoutes } from '$lib/solver/routes';
import type { Solved } from '../solver.svelte';
import { say } from './messages';

const [MOST_NAMED, MOST_LETTERS, MOST_COUNTED] = [10, 90, 20];

/** The answer's sentence, and those that follow it where there is room. `network` is without the what-ifs. */
export function answerOf(
  network: Network,
  { problem, analysis: { capacity, route } }: Solved,
  condition?: string
): { sentence: Message; more: Message[] } {
  const asked = { ...endsOf(problem), condition, proviso: provisoOf(problem.network) };
  if (!capacity) return { sentence: say.noRoute(asked), more: [] };

  const named = route.length <= MOST_NAMED ? routeText(network, route) : undefined;
  const all =
    network.size > BY_HAND_SIZE ? undefined : shortRoutes(problem, capacity, MOST_COUNTED);
  const critical = criticalArcs(problem.network, route);
  const drawn = capacityText(problem.network, capacity);
  return {
    sentence: say.found({
      ...asked,
      answer: measuredExactly(network, capacity),
      route: named && named.length <= MOST_LETTERS ? named : undefined,
      arcs: route.length - 1,
      others: all?.more ? 'many' : (all?.items.length ?? 1) - 1
    }),
    more: [
      say.critical({ arc: routeText(network, critical[0]), count: critical.length }),
      ...(drawn === exact(capacity, network) ? [] : [say.rounded(drawn)])
    ]
  };
}
