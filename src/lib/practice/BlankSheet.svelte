<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { msg } from '$lib/messages/message';
  import Boundary from '$lib/ui/Boundary.svelte';
  import Sheet from './Sheet.svelte';
  import SheetGraph from './SheetGraph.svelte';

  const { title, run, isUnseen }: { title: string; run: TracedRun; isUnseen?: boolean } = $props();
  /** The table's headings, with each one's share of the width in per cent. */
  const columns: [string, number][] = [
    [msg`No.`, 5],
    [msg`Estimate`, 11],
    [msg`Arcs that join the threshold set`, 23],
    [msg`Branches`, 29],
    [msg`Reached set`, 14],
    [msg`Best way out in each row`, 18]
  ];
  /** They come in fours, so that their number does not tell how many iterations there are. */
  const rows = $derived(4 * Math.max(1, Math.ceil(run.iterations.length / 4)));
</script>

<Sheet {title} {isUnseen} problem={run.problem} alone>
  {#snippet corner()}<span class="blank">Name</span>{/snippet}
  {#snippet beside()}
    <Boundary name="The graph" subject={run}>
      <SheetGraph problem={run.problem} />
    </Boundary>
    <p class="caption muted">Draw the threshold set here, and a fence round the reached set.</p>
  {/snippet}
  <table style:--rows={rows}>
    <thead>
      <tr>
        {#each columns as [heading, share] (heading)}<th style:width="{share}%">
            {heading}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: rows }, t}
        <tr>
          <th scope="row">{t + 1}</th>
          {#each { length: columns.length - 1 }}<td></td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="blank answer">p* and the optimal routes, or why there is no route</p>
</Sheet>

<style>
  table {
    width: 100%;
    margin-top: 0.6rem;
    border-collapse: collapse;
    font-size: 0.92rem;
  }
  th,
  td {
    padding: 0.15rem 0.2rem;
    border: 1px solid var(--edge);
    font-weight: 500;
  }
  td {
    height: calc(22rem / var(--rows));
  }
  @media screen and (width < 40rem) {
    th {
      font-size: 0.75rem;
      overflow-wrap: anywhere;
    }
  }
  .caption {
    margin: 0;
    font-size: 0.85rem;
    text-align: center;
  }
  .blank {
    min-width: 15rem;
    border-bottom: 1px solid var(--edge);
    color: var(--muted);
    font-size: 0.85rem;
  }
  .answer {
    margin: 0.5rem 0 0;
    padding-bottom: 2.2rem;
  }
</style>
