<script lang="ts">
  import { arcsOf, type Arc } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import PairTable from '$lib/player/explorers/PairTable.svelte';
  import RouteCheck from '$lib/player/explorers/RouteCheck.svelte';
  import { fenced, pictureOf } from '$lib/replay/picture';
  import Part from '$lib/ui/Part.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';
  import { listRoutes } from '../jobs/listings';
  import type { Solved } from '../solver.svelte';
  import { cutText } from './cut-text';
  import RouteList from './RouteList.svelte';

  interface Props {
    solved: Solved;
    placement?: FullPlacement;
    pointed?: number;
    effects: Snippet;
    onpair: (pair: Arc) => void;
  }

  let { solved, placement, pointed = $bindable(), effects, onpair }: Props = $props();
  const { problem, analysis } = $derived(solved);
  const { network } = $derived(problem);
  const cut = $derived(new Set(analysis.cut));
  const leaving = $derived(arcsOf(network).filter(([i, j]) => cut.has(i) && !cut.has(j)));
  let [tabulating, checking] = $state([false, false]);
</script>

<div class="columns">
  {#if analysis.capacity}
    <div>
      <Part title="Routes">
        <RouteList {network} {...listRoutes(problem, analysis.capacity)} />
      </Part>
      {@render effects()}
    </div>
  {/if}
  <Part title="The proof">
    <p>{cutText(solved)}</p>
    <NetworkView
      {network}
      {placement}
      bind:pointed
      picture={{
        ...pictureOf(problem, ['exit', leaving], ['chosen', analysis.exits]),
        ...fenced(
          cut,
          arcsOf(network, analysis.capacity).filter((arc) => arc.every((end) => cut.has(end)))
        )
      }}
      legend={[
        ['reached', 'the cut'],
        ['plain', 'its ways out'],
        ['candidate', 'the widest of them']
      ]}
    />
  </Part>
</div>
<details bind:open={tabulating}>
  <summary>Table 2: all pairs</summary>
  {#if tabulating}<PairTable
      network={solved.whole}
      chosen={[problem.from, problem.to]}
      routeLimit={3}
      onpick={onpair}
    />{/if}
</details>
{#if analysis.capacity}
  <details bind:open={checking}>
    <summary>Check a route of your own</summary>
    {#if checking}<div class="check"><RouteCheck {problem} {placement} /></div>{/if}
  </details>
{/if}

<style>
  .check {
    display: grid;
    gap: 0.6rem;
    max-width: 50rem;
  }
</style>
