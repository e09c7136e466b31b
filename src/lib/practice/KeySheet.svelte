<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { textOf } from '$lib/messages/message';
  import { finishedWorking, sectionsOf, solutionOf } from '$lib/write/solution/solution';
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
</script>

{#if isWhole}
  {@const solution = solutionOf(run)}
  <Sheet {title} problem={run.problem}>
    <p>{textOf(solution.method)}</p>
    <WrittenSections network={run.network} sections={sectionsOf(solution)} />
  </Sheet>
{:else}
  <Sheet {title} {isUnseen} problem={run.problem}>
    {#snippet beside()}
      <WrittenSections network={run.network} sections={finishedWorking(run)} isBrief />
    {/snippet}
  </Sheet>
{/if}

<style>
  p {
    margin: 0.7rem 0;
  }
</style>
