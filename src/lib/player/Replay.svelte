<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Point } from '$lib/network/placement';
  import { frameAt } from '$lib/replay/frame';
  import type { Run } from '$lib/replay/run';
  import FrameView from '$lib/views/FrameView.svelte';
  import type { ViewName } from '$lib/views/view-names';
  import PlayerShell from './PlayerShell.svelte';

  interface Props {
    run: Run;
    step?: number;
    first?: number;
    last?: number;
    views?: readonly ViewName[];
    positions?: readonly (Point | undefined)[];
    autoplay?: boolean;
  }

  let {
    run,
    first = 0,
    last,
    step = $bindable(first),
    views,
    positions,
    autoplay
  }: Props = $props();
  let shell: PlayerShell;
  let predict = $state.raw<typeof import('./predict')>();

  const { network, from, to } = $derived(run.problem);
  const end = $derived(Math.min(last ?? Infinity, run.steps.length));
  const cursor = $derived(Math.min(Math.max(step, first), end));
  const attempt: Attempt | undefined = $derived(
    cursor < end ? predict?.attemptAt(run, cursor) : undefined
  );
  const asking = $derived(attempt && !attempt.outcome ? attempt : undefined);
  const frame = $derived(frameAt(run, attempt?.outcome ? attempt.task.shownAt : cursor));
  const canAnswer = $derived(!views || views.includes('matrix') || views.includes('graph'));

  export function goTo(cursor: number): void {
    shell.goTo(cursor);
  }

  function carryOn(): void {
    shell.goTo(attempt!.task.shownAt);
    if (!attempt) shell.focus();
  }
</script>

{#snippet question()}
  {#if predict && attempt}<predict.TaskPanel {attempt} oncontinue={carryOn} />{/if}
{/snippet}

<PlayerShell
  bind:this={shell}
  bind:step={() => cursor, (next) => (step = next)}
  name="Replay from {network.labels[from]} to {network.labels[to]}"
  title={frame.title}
  narration={frame.narration}
  {first}
  last={end}
  marks={run.iterations.map(({ start }) => start)}
  held={!!asking}
  question={attempt && question}
  {autoplay}
>
  {#snippet tools()}
    {#if canAnswer}
      <button
        class="button quiet"
        title="Stop and ask me before each step"
        aria-pressed={!!predict}
        onclick={async () => (predict = predict ? undefined : await import('./predict'))}
      >
        Predict
      </button>
    {/if}
  {/snippet}
  <FrameView
    {run}
    frame={asking ? { ...frame, picture: asking.over(frame.picture) } : frame}
    {views}
    {positions}
    onarc={asking && ((arc) => asking.pickArc(arc))}
    onvertex={asking && ((vertex) => asking.pickVertex(vertex))}
  />
</PlayerShell>
