<script lang="ts">
  import type { Detail } from '$lib/network/network';
  import type { WhatIf } from '$lib/network/what-if';
  import type { Placer } from '$lib/player/placer.svelte';
  import Replay from '$lib/player/Replay.svelte';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import { allViews, type ViewName } from '$lib/player/view-names';
  import { AT_ANSWER, matchingCursor, type Run } from '$lib/replay/run';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { atlas } from '$lib/views/city/atlas';
  import type { ComponentProps } from 'svelte';
  import { openingFrame } from './figures';
  import type { Solved, Solver } from './solver.svelte';
  import Unsolved from './Unsolved.svelte';

  interface Props extends Pick<
    ComponentProps<typeof Replay>,
    | 'first'
    | 'last'
    | 'views'
    | 'onmove'
    | 'ontidy'
    | 'ondetail'
    | 'link'
    | 'linkTarget'
    | 'tool'
    | 'more'
  > {
    solver: Solver;
    placer: Placer;
    step: number;
    /** What was tried on the network that is solved. */
    whatIfs?: readonly WhatIf[];
  }

  let { solver, placer, step = $bindable(), whatIfs, ondetail, views, ...shared }: Props = $props();
  let lead = $state<ViewName>();

  /** The last replay stays while the next question is solved, so that a map keeps its zoom. */
  let last: { run: Run; solved: Solved } | undefined;
  const shown = $derived.by(() => {
    const { run, solved, runner } = solver;
    if (run && solved) return (last = { run, solved });
    const isSameGraph = last?.solved.whole.labels === solver.network.labels;
    return runner.doing && isSameGraph ? last : undefined;
  });
  /** A matrix or a tree of a whole city would show nothing, and the map has better use for the room. */
  const shownViews = $derived(
    solver.network.rows
      ? (views ?? allViews).map((view) => (view === 'matrix' || view === 'tree' ? 'graph' : view))
      : views
  );

  const isOpening = $derived(step === AT_ANSWER);

  function changeDetail(detail: Detail): void {
    if (!isOpening) step = matchingCursor(shown!.run, step, shown!.solved.runs[detail]!);
    ondetail?.(detail);
  }
</script>

{#snippet unplaced()}<Unplaced {placer} />{/snippet}

{#if shown}
  <div aria-busy={!solver.run}>
    <Replay
      run={shown.run}
      views={shownViews}
      {atlas}
      runs={shown.solved.runs}
      opening={isOpening ? openingFrame(shown.solved, shown.run, whatIfs) : undefined}
      bind:step
      bind:lead
      placement={placer.placement}
      unplaced={placer.placement ? undefined : unplaced}
      ondetail={ondetail && changeDetail}
      {...shared}
    />
    {#if !solver.run}<div class="solving card"><JobProgress runner={solver.runner} /></div>{/if}
  </div>
{:else}
  <Unsolved {solver} />
{/if}

<style>
  div {
    position: relative;
  }
  /* Most questions are answered before it shows. */
  .solving {
    position: absolute;
    inset: 0;
    align-content: center;
    padding: 2rem;
    animation: veil 0.4s step-end;
  }
  @keyframes veil {
    from {
      opacity: 0;
    }
  }
</style>
