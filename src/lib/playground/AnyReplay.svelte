<script lang="ts">
  import Replay from '$lib/player/Replay.svelte';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { ViewName } from '$lib/views/view-names';
  import type { NetworkDocument } from './document';
  import type { Solver } from './solver.svelte';

  interface Props {
    solver: Solver;
    step: number;
    first?: number;
    last?: number;
    views?: readonly ViewName[];
    positions?: NetworkDocument['positions'];
  }

  let { solver, step = $bindable(), positions, ...shared }: Props = $props();
  const { solved, runner } = $derived({ solved: solver.solved, runner: solver.runner });
</script>

{#if solved?.run}
  <Replay run={solved.run} bind:step {positions} {...shared} />
{:else if solved}
  {#await import('$lib/player/IterationReplay.svelte') then { default: IterationReplay }}
    <IterationReplay problem={solved.problem} analysis={solved.analysis} bind:step {...shared} />
  {/await}
{:else}
  <div class="card">
    <JobProgress {runner} />
    {#if !runner.doing}
      <p>
        Solving was stopped. <button class="button" onclick={() => solver.start()}>Solve</button>
      </p>
    {/if}
  </div>
{/if}

<style>
  .card {
    align-content: center;
    min-height: 36rem;
    padding: 2rem;
    text-align: center;
  }
</style>
