<script lang="ts">
  import { arcsAlong, capacitiesAlong, criticalArcs, routeCapacity } from '$lib/network/route';
  import { table1 } from '$lib/network/table1';
  import { routeText } from '$lib/network/wording';
  import { pictureOf } from '$lib/replay/picture';
  import { firstCycle } from '$lib/solver/check-route';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const { through, children }: { through: number[]; children?: Snippet } = $props();
  const whole = $derived(through.map((vertex) => vertex - 1));
  let walk = $derived(whole);

  const cycle = $derived(firstCycle(walk));
  const loop = $derived(cycle ? walk.slice(cycle[0], cycle[1] + 1) : []);
  const problem = $derived({ network: table1, from: walk[0], to: walk[walk.length - 1] });
  const picture = $derived(
    pictureOf(
      problem,
      ['live', arcsAlong(walk)],
      ['candidate', arcsAlong(loop)],
      ['critical', criticalArcs(table1, walk)]
    )
  );
  const rest = $derived(
    cycle ? `It has the cycle ${routeText(table1, loop)}.` : 'No cycle is left, so it is a route.'
  );
</script>

<Figure name="Cut out a cycle" caption={children}>
  <NetworkView
    network={table1}
    {picture}
    legend={[
      ['live', 'the walk'],
      ['candidate', 'its first cycle'],
      ['critical', 'its critical arc']
    ]}
  />
  <Readout
    text="{routeText(table1, walk)} carries min({capacitiesAlong(table1, walk).join(
      ', '
    )}) = {routeCapacity(table1, walk)}. {rest}"
  />
  <div class="controls">
    <button
      class="button primary"
      onclick={() => (walk = cycle ? walk.toSpliced(cycle[0], cycle[1] - cycle[0]) : whole)}
    >
      {cycle ? 'Cut out the cycle' : 'Put the cycles back'}
    </button>
  </div>
</Figure>
