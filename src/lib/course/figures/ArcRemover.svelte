<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import { arcsOf, capacityOf, countArcs, withCapacity, type Arc } from '$lib/network/network';
  import { criticalArcs } from '$lib/network/route';
  import { onTable1, table1 } from '$lib/network/table1';
  import { counted, routesText } from '$lib/network/wording';
  import Replay from '$lib/player/Replay.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import { noRoute } from '$lib/replay/narration';
  import { fenced, pictureOf, routeLayers } from '$lib/replay/picture';
  import { optimalRoutes } from '$lib/solver/routes';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  let network = $state.raw(table1);
  const problem = $derived({ ...onTable1(from, to), network });
  const run = $derived(runOf(problem));
  let step = $derived(run.steps.length);

  const { capacity, cut } = $derived(solve(network, problem.from, problem.to));
  const routes = $derived([...optimalRoutes(network, problem.from, problem.to)]);
  const closed = $derived(arcsOf(table1).filter((arc) => !capacityOf(network, ...arc)));
  const picture = $derived({
    ...pictureOf(problem, ['blocked', closed], ...routeLayers(network, routes, 'optimal')),
    ...fenced(capacity ? [] : cut)
  });
  const share = $derived(`${countArcs(network)}/${countArcs(table1)}`);

  function toggle(arc: Arc): void {
    network = withCapacity(
      network,
      [arc],
      capacityOf(network, ...arc) ? 0 : capacityOf(table1, ...arc)
    );
  }
</script>

<Figure name="Close bridges" caption={children}>
  <NetworkView
    network={table1}
    {picture}
    legend={[
      ['blocked', 'closed'],
      ['optimal', 'optimal'],
      ['critical', 'critical arc']
    ]}
    onarc={toggle}
  />
  <Readout
    text="{counted(closed.length, 'bridge')} closed, so φ = {share}. {capacity
      ? `p* = ${capacity}, by ${routesText(network, routes, 2)}.`
      : noRoute(problem, cut)}"
  />
  <div class="controls">
    <button
      class="button primary"
      aria-disabled={!capacity}
      onclick={() => capacity && toggle(criticalArcs(network, routes[0])[0])}
    >
      Close a critical arc
    </button>
    <button class="button" onclick={() => (network = table1)}>Open them all</button>
  </div>
</Figure>
<Figure name="The method on what is left" bare>
  <Replay {run} placement={ringOf(table1)} bind:step />
</Figure>
