<script lang="ts">
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { practiceTasks } from '$lib/marking/tasks';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import { frameAt } from '$lib/replay/frame';
  import type { Run } from '$lib/replay/run';
  import Notation from '$lib/ui/Notation.svelte';
  import FrameView from '$lib/views/FrameView.svelte';
  import type { Snippet } from 'svelte';
  import Review from './Review.svelte';

  const { run, children }: { run: Run; children: Snippet } = $props();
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

<div class="card">
  <div class="top"><b><Notation text={frame.title} /></b></div>
  <FrameView
    {run}
    frame={asking
      ? { ...frame, picture: asking.over(frame.picture), stage: stages[asking.task.kind] }
      : frame}
    views={['matrix', 'graph', 'tree', 'steps']}
    onarc={asking && ((arc) => asking.pickArc(arc))}
    onvertex={asking && ((vertex) => asking.pickVertex(vertex))}
  />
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
    --view-height: 17.5rem;
    --tree-height: 4.2rem;
    container: player / inline-size;
    padding: 0.5rem clamp(0.55rem, 2vw, 1rem);
  }
  .top {
    margin-bottom: 0.5rem;
  }
  .bottom {
    min-height: 8.5rem;
    margin-top: 0.5rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
  }
</style>
