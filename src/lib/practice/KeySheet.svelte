<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { textOf } from '$lib/messages/message';
  import { sectionsOf, solutionOf } from '$lib/write/solution/solution';
  import Sheet from './Sheet.svelte';
  import WrittenSections from './WrittenSections.svelte';

  interface Props {
    title: string;
    run: TracedRun;
    /** A key for marking leaves out the source, the differences and the optimality check, which a solution on its own has. */
    isWhole?: boolean;
    isUnseen?: boolean;
  }

  const { title, run, isWhole, isUnseen }: Props = $props();
  const solution = $derived(solutionOf(run));
</script>

<Sheet {title} {isUnseen} problem={run.problem}>
  {#snippet beside()}
    {#if isWhole}<p>{textOf(solution.method)}</p>{/if}
    <WrittenSections
      network={run.network}
      isBrief={!isWhole}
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
