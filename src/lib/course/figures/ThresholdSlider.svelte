<script lang="ts">
  import { arcsOf, capacityOf, someCapacities } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { onTable1 } from '$lib/network/table1';
  import { counted, routeText, setText } from '$lib/network/wording';
  import { fenced, pictureOf } from '$lib/replay/picture';
  import { reach } from '$lib/solver/reach';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(from, to));
  const { network } = $derived(problem);
  const heaviest = $derived(Math.max(...someCapacities(network)));
  let threshold = $derived(heaviest);

  const admitted = $derived(arcsOf(network, threshold));
  const { vertices, route } = $derived(reach(network, problem.from, problem.to, threshold));
  const picture = $derived({
    ...pictureOf(
      problem,
      ['admitted', admitted],
      ['fresh', admitted.filter((arc) => capacityOf(network, ...arc) === threshold)],
      ['live', arcsAlong(route)]
    ),
    ...fenced(
      vertices,
      admitted.filter((arc) => arc.every((end) => vertices.includes(end)))
    )
  });
  const outcome = $derived(
    !route.length
      ? `From ${from} it reaches only ${setText(network, vertices)}, not ${to}. Try a lighter truck.`
      : threshold === solve(network, problem.from, problem.to).capacity
        ? `It gets through, by ${routeText(network, route)}, and no heavier truck does: p* = ${threshold}.`
        : `It gets through, by ${routeText(network, route)}, but so would a heavier one.`
  );
</script>

<Figure name="Move the threshold" caption={children}>
  <div class="controls">
    <label>Threshold <input type="range" min="1" max={heaviest} bind:value={threshold} /></label>
    <b>{threshold} tonnes</b>
  </div>
  <Readout text="A truck of {threshold} can use {counted(admitted.length, 'arc')}. {outcome}" />
  <NetworkView
    {network}
    {picture}
    legend={[
      ['admitted', 'wide enough, G'],
      ['reached', 'reached, I'],
      ['live', 'a route that gets through']
    ]}
  />
</Figure>

<style>
  b {
    min-width: 4.6em;
  }
</style>
