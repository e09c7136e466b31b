<script lang="ts">
  import { someCapacities } from '$lib/network/network';
  import type { BranchRun } from '$lib/replay/branch-run';
  import Notation from '$lib/ui/Notation.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { plainScript } from '$lib/write/scripts';
  import { workingOf } from '$lib/write/working';

  const { title, run, solved }: { title: string; run: BranchRun; solved: boolean } = $props();
  const { task, iterations, answer } = $derived(workingOf(run, plainScript));
  const { network } = $derived(run.problem);
  const isLarge = $derived(
    network.size > 7 ||
      [...network.labels, ...someCapacities(network)].some((entry) => `${entry}`.length > 3)
  );
  /** The blank table's headings, with each one's share of the width in per cent. */
  const columns = Object.entries({
    t: 5,
    pₜ: 10,
    'Arcs that join Gₜ': 28,
    Branches: 25,
    Iₜ: 14,
    Candidates: 18
  });
</script>

<article class="card" class:solved aria-label={title}>
  <header>
    <h2>{title}</h2>
    {#if !solved}<span class="blank">Name</span>{/if}
  </header>
  <p>{task} Each row is where an arc starts, each column where it ends; a dot is no arc.</p>
  <div class="body">
    <div class="matrix" class:large={isLarge}>
      <MatrixView {network} picture={{ arcs: new Map() }} whole />
    </div>
    {#if solved}
      <div class="working">
        {#each iterations as { heading, lines } (heading)}
          <div>
            <h3>{heading}</h3>
            <ul>
              {#each lines as line (line)}<li><Notation text={line} /></li>{/each}
            </ul>
          </div>
        {/each}
        <p><b>Answer.</b> <Notation text={answer} /></p>
      </div>
    {:else}
      <table>
        <thead>
          <tr>
            {#each columns as [heading, share] (heading)}<th style:width="{share}%">
                <Notation text={heading} />
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each [1, 2, 3, 4] as t (t)}
            <tr>
              <th scope="row">{t}</th>{#each { length: columns.length - 1 }}<td></td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </div>
  {#if !solved}<p class="blank answer">p* and the optimal routes, or why there is no route</p>{/if}
</article>

<style>
  article {
    --view-height: 14.5rem;
    max-width: 52rem;
    margin: 1rem auto;
    padding: 1rem clamp(0.6rem, 3vw, 1.5rem);
    break-inside: avoid;
  }
  header,
  .body {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: space-between;
    gap: 0.5rem 1.5rem;
  }
  h2,
  h3,
  ul {
    margin: 0;
  }
  h2 {
    font-size: 1.25rem;
  }
  h3 {
    font: 650 1em var(--sans);
  }
  p {
    margin: 0.4rem 0;
  }
  ul {
    margin-bottom: 0.4rem;
    padding-left: 1.1rem;
  }
  .matrix {
    flex: 0 1 15rem;
  }
  .large {
    --view-height: 22rem;
    flex-basis: 100%;
  }
  .working,
  table {
    flex: 1 1 20rem;
    min-width: 0;
    font-size: 0.92rem;
  }
  .working > div {
    break-inside: avoid;
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.15rem 0.4rem;
    border: 1px solid var(--edge);
    font-weight: 500;
  }
  td {
    height: 4.2rem;
  }
  .blank {
    min-width: 15rem;
    border-bottom: 1px solid var(--edge);
    color: var(--muted);
    font-size: 0.85rem;
  }
  .answer {
    padding-bottom: 1.6rem;
  }
  @media print {
    article {
      max-width: none;
      margin: 0 0 1.6rem;
      padding: 0;
      border: 0;
    }
  }
</style>
