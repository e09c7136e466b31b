<script lang="ts">
  import { capacitiesAlong, criticalArcs, routeCapacity } from '$lib/network/route';
  import { onTable1 } from '$lib/network/table1';
  import { routesText, routeText } from '$lib/network/wording';
  import RoutePicker from '$lib/player/explorers/RoutePicker.svelte';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(from, to));

  function judge(route: number[]): { text: string } {
    const { network } = problem;
    const capacity = routeCapacity(network, route);
    const critical = criticalArcs(network, route);
    const isBest = capacity === solve(network, problem.from, problem.to).capacity;
    return {
      text: `${routeText(network, route)} has capacity min(${capacitiesAlong(network, route).join(', ')}) = ${capacity}. Its critical ${critical.length > 1 ? 'arcs are' : 'arc is'} ${routesText(network, critical)}. ${isBest ? 'No route carries more: you have found a widest one.' : 'A wider route exists. Can you find it?'}`
    };
  }
</script>

<Figure name="Build a route" caption={children}>
  <RoutePicker
    {problem}
    {judge}
    legend={[
      ['plain', 'where you can go'],
      ['live', 'your route'],
      ['critical', 'its critical arc']
    ]}
  />
</Figure>
