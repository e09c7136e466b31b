<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import Notation from '$lib/ui/Notation.svelte';
  import { plainScript } from '$lib/write/scripts';
  import { workingOf } from '$lib/write/working';
  import Sheet from './Sheet.svelte';

  const { title, run }: { title: string; run: TracedRun } = $props();
  const { task, iterations, answer } = $derived(workingOf(run, plainScript));
</script>

<Sheet {title} {task} network={run.problem.network}>
  {#snippet beside()}
    {#each iterations as { heading, lines } (heading)}
      <div>
        <h3>{heading}</h3>
        <ul>
          {#each lines as line (line)}<li><Notation text={line} /></li>{/each}
        </ul>
      </div>
    {/each}
    <p><b>Answer.</b> <Notation text={answer} /></p>
  {/snippet}
</Sheet>

<style>
  div,
  p {
    margin: 0 0 0.4rem;
    font-size: 0.92rem;
    break-inside: avoid;
  }
  h3 {
    margin: 0;
    font: 650 1em var(--sans);
  }
  ul {
    margin: 0;
    padding-left: 1.1rem;
  }
</style>
