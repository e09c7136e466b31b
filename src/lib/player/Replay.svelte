<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Detail } from '$lib/network/network';
  import { frameAt, type Frame } from '$lib/replay/frame';
  import { AT_ANSWER, type Run, type Runs } from '$lib/replay/run';
  import { pageUrl } from '$lib/ui/page-url';
  import Legend from '$lib/views/Legend.svelte';
  import Stages from '$lib/views/Stages.svelte';
  import type { ComponentProps, Snippet } from 'svelte';
  import DetailSelect from './DetailSelect.svelte';
  import PlayerShell from './PlayerShell.svelte';
  import { allViews, panelsOf, viewNames, type ViewName } from './view-names';
  import ViewGrid from './ViewGrid.svelte';

  interface Props extends Pick<
    ComponentProps<typeof ViewGrid>,
    'placement' | 'unplaced' | 'onmove' | 'ontidy' | 'tool' | 'atlas'
  > {
    run: Run;
    step?: number;
    /** What is shown at `AT_ANSWER`, in place of the last step. */
    opening?: Frame;
    first?: number;
    last?: number;
    views?: readonly ViewName[];
    /** The view that leads until the reader chooses another. */
    lead?: ViewName;
    /** For a replay beside prose that tells its steps: when narrow, it keeps to one view and the main buttons. */
    compact?: boolean;
    /** Whether Predict is on. */
    predicting?: boolean;
    /** With these two, the reader can choose the detail. */
    runs?: Runs;
    ondetail?: (detail: Detail) => void;
    /** Further settings for the menu. */
    more?: Snippet;
    /** The fields of the link to its slides. */
    link?: string;
    linkTarget?: '_blank';
  }

  let {
    run,
    first = 0,
    last,
    step = $bindable(first),
    views = allViews,
    lead = $bindable(),
    compact,
    predicting = $bindable(),
    runs,
    opening,
    more,
    ondetail,
    link,
    linkTarget,
    ...graph
  }: Props = $props();
  let shell: PlayerShell;
  let predict = $state.raw<typeof import('./predict')>();

  const { network, from, to } = $derived(run.problem);
  const panels = $derived(panelsOf(views));
  const leading = $derived(lead && panels.includes(lead) ? lead : panels[0]);
  const end = $derived(Math.min(last ?? Infinity, run.length));
  const isOpening = $derived(step === AT_ANSWER);
  const cursor = $derived(isOpening && predict ? first : Math.min(Math.max(step, first), end));
  const attempt: Attempt | undefined = $derived(
    cursor < end ? predict?.attemptAt(run, cursor) : undefined
  );
  const asking = $derived(attempt?.work.open && attempt);
  const frame = $derived(
    attempt?.frame ?? ((isOpening && !predict && opening) || frameAt(run, cursor))
  );
  const canPredict = $derived(
    !network.rows &&
      (views.includes('matrix') || views.includes('graph')) &&
      (run.detail !== 'iteration' || !!ondetail)
  );

  export function goTo(cursor: number): void {
    shell.goTo(cursor);
  }

  async function togglePredict(): Promise<void> {
    predict = predict ? undefined : await import('./predict');
    predicting = !!predict;
    if (predict && step >= end) step = first;
    // A whole iteration at a step leaves nothing to ask.
    if (predict && run.detail === 'iteration') ondetail?.('vertex');
  }

  function chooseDetail(detail: Detail): void {
    if (detail === 'iteration') [predict, predicting] = [undefined, false];
    ondetail?.(detail);
  }

  function moveTo(next: number): void {
    if (predict && !asking && next === cursor + 1) step = predict.stepAfter(run, cursor, end);
    else if (predict && next === cursor - 1) step = predict.stepBefore(run, cursor, first, end);
    else step = next;
  }
</script>

{#snippet question()}
  {#if predict}
    <predict.Prediction
      {attempt}
      narration={frame.narration}
      oncontinue={cursor < end ? () => shell.goTo(cursor + 1) : undefined}
      onback={cursor > first ? () => shell.goTo(cursor - 1) : undefined}
    />
  {/if}
{/snippet}

<PlayerShell
  bind:this={shell}
  bind:step={() => cursor, moveTo}
  name="Replay from {network.labels[from]} to {network.labels[to]}"
  title={frame.title}
  narration={asking ? '' : frame.narration}
  {first}
  last={end}
  marks={run.marks}
  held={!!asking}
  isOpening={frame === opening}
  question={predict && question}
  fills={panels.length > 0}
  {compact}
>
  {#snippet stages()}
    {#if views.includes('steps') && frame !== opening}<Stages stage={frame.stage} />{/if}
  {/snippet}
  {#snippet inUse()}
    {#if predict}
      <button class="button quiet" onclick={togglePredict}>Stop predicting</button>
    {/if}
  {/snippet}
  {#snippet uses(close)}
    {#if canPredict && !predict}
      <button
        class="button"
        title="Stop and ask me before each step"
        onclick={() => (close(), togglePredict())}
      >
        Predict
      </button>
    {/if}
    {#if link}<a class="button" href={pageUrl('slides', link)} target={linkTarget}>Slides</a>{/if}
  {/snippet}
  {#snippet settings(close)}
    {#if runs && ondetail}<DetailSelect {runs} detail={run.detail} ondetail={chooseDetail} />{/if}
    {@render more?.()}
    {#if panels.length > 1}
      <hr />
      <p class="eyebrow">Large view</p>
      <div class="leads" role="group" aria-label="Large view">
        {#each panels as view (view)}
          <button
            class="button"
            aria-pressed={view === leading}
            onclick={() => (close(), (lead = view))}
          >
            {viewNames[view]}
          </button>
        {/each}
      </div>
    {/if}
    {#if panels.length}
      <hr />
      <Legend
        entries={[
          ['admitted', 'wide enough, Gₜ'],
          ['reached', 'inside the fence: Iₜ, and at the end the cut that proves p*'],
          ['live', 'the growing branch'],
          ['candidate', 'a candidate for the next estimate'],
          ['blocked', 'ruled out'],
          ['optimal', 'optimal route'],
          ['critical', 'critical arc']
        ]}
      />
    {/if}
  {/snippet}
  <ViewGrid
    {run}
    {frame}
    {panels}
    hasTabs={!!predict || leading !== panels[0]}
    bind:lead={() => leading, (view) => (lead = view)}
    {...graph}
    onarc={asking && ((arc, twoWay) => asking.pickArc(arc, twoWay))}
    onvertex={asking && ((vertex) => asking.pickVertex(vertex, !views.includes('matrix')))}
  />
</PlayerShell>

<style>
  .leads {
    display: flex;
    gap: 0.25rem;
  }
  .leads button {
    flex: 1 1 auto;
    padding-inline: 0.3rem;
  }
</style>
