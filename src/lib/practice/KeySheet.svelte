<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { textOf } from '$lib/messages/message';
  import { sectionsOf, solutionOf } from '$lib/write/solution/solution';
  import Sheet from './Sheet.svelte';
  import WrittenSections from './WrittenSections.svelte';

  /** A key for marking leaves out the source and the optimality check, which a solution on its own has. */
  const { title, run, isWhole }: { title: string; run: TracedRun; isWhole?: boolean } = $props();
  const solution = $derived(solutionOf(run));
</script>

<Sheet {title} problem={run.problem}>
  {#snippet beside()}
    {#if isWhole}<p>{textOf(solution.method)}</p>{/if}
    <WrittenSections
      network={run.network}
      sections={isWhole ? sectionsOf(solution) : solution.working}
    />
  {/snippet}
</Sheet>

<style>
  p {
    margin: 0 0 0.4rem;
    font-size: 0.92rem;
  }
</style>
