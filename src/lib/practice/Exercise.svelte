<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { practiceTasks } from '$lib/marking/tasks';
  import type { Placement } from '$lib/network/placement';
  import { Placer } from '$lib/player/placer.svelte';
  import Stages from '$lib/player/Stages.svelte';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import type { ViewName } from '$lib/player/view-names';
  import ViewGrid from '$lib/player/ViewGrid.svelte';
  import type { BranchRun } from '$lib/replay/branch-run';
  import { frameAt } from '$lib/replay/frame';
  import Notation from '$lib/ui/Notation.svelte';
  import type { Snippet } from 'svelte';
  import Review from './Review.svelte';

  interface Props {
    run: BranchRun;
    /** The link that brought the learner's own network. A generated one stands on a ring. */
    own?: { positions?: Placement };
    children: Snippet;
  }

  const { run, own, children }: Props = $props();
  const { network } = $derived(run.problem);
  const placer = new Placer(() => ({ network, positions: own ? own.positions : ringOf(network) }));
  let lead = $state<ViewName>('matrix');
  const attempts = $derived(practiceTasks(run).map((task) => new Attempt(task, run.problem)));
  let done = $state(0);
  const attempt: Attempt | undefined = $derived(attempts[done]);
  const asking = $derived(attempt?.outcome ? undefined : attempt);
  const frame = $derived(
    frameAt(run, asking?.task.askedAt ?? attempt?.task.shownAt ?? run.steps.length)
  );
  const stages = {
    'first-estimate': 1,
    threshold: 2,
    branch: 3,
    tree: 3,
    reached: 3,
    capacity: 4,
    routes: 4,
    candidates: 5,
    'next-estimate': 6
  } as const;
</script>

{#snippet unplaced()}<Unplaced {placer} />{/snippet}

<div class="card">
  <div class="top">
    <b><Notation text={frame.title} /></b>
    <Stages stage={asking ? stages[asking.task.kind] : frame.stage} />
  </div>
  <div class="views">
    <ViewGrid
      {run}
      frame={asking ? { ...frame, picture: asking.over(frame.picture) } : frame}
      panels={['matrix', 'graph', 'tree']}
      bind:lead
      placement={placer.placement}
      unplaced={placer.placement ? undefined : unplaced}
      onarc={asking && ((arc, twoWay) => asking.pickArc(arc, twoWay))}
      onvertex={asking && ((vertex) => asking.pickVertex(vertex))}
    />
  </div>
  <div class="bottom">
    {#if attempt}
      <TaskPanel {attempt} oncontinue={() => done++} />
    {:else}
      <Review {attempts}>{@render children()}</Review>
    {/if}
  </div>
</div>

<style>
  .card {
    --beside: 50%;
    container: player / inline-size;
    padding: 0.5rem clamp(0.55rem, 2vw, 1rem);
  }
  .top {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0.2rem 1rem;
    margin-bottom: 0.3rem;
  }
  .views {
    height: clamp(21rem, 100svh - 18.5rem, 32rem);
  }
  .bottom {
    min-height: 8.5rem;
    margin-top: 0.5rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
  }
</style>
