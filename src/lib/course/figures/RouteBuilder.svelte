<script lang="ts">
  import RoutePicker from '$lib/explorers/RoutePicker.svelte';
  import { msg, type Messages } from '$lib/messages/message';
  import { onTable1 } from '$lib/network/examples';
  import { capacitiesAlong, criticalArcs, routeCapacity } from '$lib/network/route';
  import { routeText, routeLabel } from '$lib/network/wording';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import { say } from '../messages';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(from, to));

  function judge(route: number[]): { text: Messages } {
    const { network } = problem;
    const capacity = routeCapacity(network, route);
    const critical = criticalArcs(network, route);
    const isBest = capacity === solve(network, problem.from, problem.to).capacity;
    return {
      text: [
        say.builtRoute({
          route: routeLabel(network, route),
          widths: capacitiesAlong(network, route),
          critical: critical.map((arc) => routeText(network, arc))
        }),
        isBest ? say.isWidest() : say.widerExists()
      ]
    };
  }
</script>

<Figure name="Build a route" caption={children}>
  <RoutePicker
    {problem}
    {judge}
    legend={[
      ['plain', msg`where you can go`],
      ['live', msg`your route`],
      ['critical', msg`its critical arc`]
    ]}
  />
</Figure>
