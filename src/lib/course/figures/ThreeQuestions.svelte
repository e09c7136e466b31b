<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import { arcsOf } from '$lib/network/network';
  import { arcsAlong, routeCapacity } from '$lib/network/route';
  import { onTable1, table1 } from '$lib/network/table1';
  import { routeText } from '$lib/network/wording';
  import { pictureOf, routeLayers } from '$lib/replay/picture';
  import { maximumFlow, rankedRoutes, shortestRoute } from '$lib/solver/relatives';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(from, to));
  let asked = $state(0);

  const answers = $derived.by(() => {
    const [widest] = rankedRoutes(problem);
    const shortest = shortestRoute(problem)!;
    const { value, flow } = maximumFlow(problem);
    return [
      {
        name: 'Widest route',
        network: table1,
        picture: pictureOf(problem, ...routeLayers(table1, [widest.route], 'optimal')),
        text: `With the entries as weight limits, one truck of ${widest.capacity} gets through by ${routeText(table1, widest.route)}.`
      },
      {
        name: 'Shortest route',
        network: table1,
        picture: pictureOf(problem, ['live', arcsAlong(shortest.route)]),
        text: `With the entries as lengths, ${routeText(table1, shortest.route)} is shortest, at ${shortest.length}. As a route for a truck it would carry only ${routeCapacity(table1, shortest.route)}.`
      },
      {
        name: 'Maximum flow',
        network: flow,
        picture: pictureOf(problem, ['admitted', arcsOf(flow)]),
        text: `With the entries as tonnes per hour, ${value} can be sent over many routes at once. The figure now shows what each arc carries, not its limit.`
      }
    ];
  });
  const { network, picture, text } = $derived(answers[asked]);
</script>

<Figure name="Three questions" caption={children}>
  <div class="controls">
    {#each answers as { name }, index (name)}
      <button class="button" aria-pressed={index === asked} onclick={() => (asked = index)}>
        {name}
      </button>
    {/each}
  </div>
  <NetworkView {network} {picture} placement={ringOf(table1)} />
  <Readout {text} />
</Figure>
