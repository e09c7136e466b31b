<script lang="ts">
  import type { Detail } from '$lib/network/network';
  import type { Placer } from '$lib/player/placer.svelte';
  import Replay from '$lib/player/Replay.svelte';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import type { ViewName } from '$lib/player/view-names';
  import { matchingCursor } from '$lib/replay/run';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { ComponentProps } from 'svelte';
  import type { Solver } from './solver.svelte';

  interface Props extends Pick<
    ComponentProps<typeof Replay>,
    'first' | 'last' | 'views' | 'onmove' | 'ontidy' | 'ondetail'
  > {
    solver: Solver;
    placer: Placer;
    step: number;
  }

  let { solver, placer, step = $bindable(), ondetail, ...shared }: Props = $props();
  let lead = $state<ViewName>();

  function changeDetail(detail: Detail): void {
    step = matchingCursor(solver.run!, step, solver.solved!.runs[detail]!);
    ondetail?.(detail);
  }
</script>

{#snippet unplaced()}<Unplaced {placer} />{/snippet}

{#if solver.run}
  <Replay
    run={solver.run}
    runs={solver.solved?.runs}
    bind:step
    bind:lead
    placement={placer.placement}
    unplaced={placer.placement ? undefined : unplaced}
    ondetail={ondetail && changeDetail}
    {...shared}
  />
{:else}
  <div class="card">
    <JobProgress runner={solver.runner} />
    {#if !solver.runner.doing}
      <p>
        Solving was stopped. <button class="button" onclick={() => solver.start()}>Solve</button>
      </p>
    {/if}
  </div>
{/if}

<style>
  .card {
    align-content: center;
    height: clamp(20rem, 100svh - var(--above-player, 1.5rem), var(--player-height, 41rem));
    padding: 2rem;
    text-align: center;
  }
</style>
