<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Detail } from '$lib/network/network';
  import { frameAt } from '$lib/replay/frame';
  import type { Run } from '$lib/replay/run';
  import Menu from '$lib/ui/Menu.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import Legend from '$lib/views/Legend.svelte';
  import Stages from '$lib/views/Stages.svelte';
  import type { ComponentProps, Snippet } from 'svelte';
  import PlayerShell from './PlayerShell.svelte';
  import { allViews, panelsOf, viewNames, type ViewName } from './view-names';
  import ViewGrid from './ViewGrid.svelte';

  interface Props extends Pick<
    ComponentProps<typeof ViewGrid>,
    'placement' | 'unplaced' | 'onmove' | 'ontidy' | 'tool' | 'atlas'
  > {
    run: Run;
    step?: number;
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
    details?: Snippet<[choose: (detail: Detail) => void]>;
    ondetail?: (detail: Detail) => void;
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
    details,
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
  const cursor = $derived(Math.min(Math.max(step, first), end));
  const attempt: Attempt | undefined = $derived(
    cursor < end ? predict?.attemptAt(run, cursor) : undefined
  );
  const asking = $derived(attempt?.work.open && attempt);
  const frame = $derived(attempt?.frame ?? frameAt(run, cursor));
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

{#snippet slides(place: string)}
  {#if link}
    <a class="button {place}" href={pageUrl('slides', link)} target={linkTarget}>Slides</a>
  {/if}
{/snippet}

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
  question={predict && question}
  fills={panels.length > 0}
  {compact}
>
  {#snippet stages()}
    {#if views.includes('steps')}<Stages stage={frame.stage} />{/if}
  {/snippet}
  {#snippet tools()}
    {#if panels.length}
      <Menu name="Views">
        <p class="eyebrow">Large view</p>
        <div class="controls leads" role="group" aria-label="Large view">
          {#each panels as view (view)}
            <button class="button" aria-pressed={view === leading} onclick={() => (lead = view)}>
              {viewNames[view]}
            </button>
          {/each}
        </div>
        {@render slides('in-menu')}
        <p class="eyebrow">Key</p>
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
      </Menu>
    {/if}
    {#if canPredict}
      <button
        class="button quiet"
        title="Stop and ask me before each step"
        aria-pressed={!!predict}
        onclick={togglePredict}
      >
        Predict
      </button>
    {/if}
    {@render slides(panels.length ? 'quiet in-bar' : 'quiet')}
  {/snippet}
  {#snippet settings()}{@render details?.(chooseDetail)}{/snippet}
  <ViewGrid
    {run}
    {frame}
    {panels}
    bind:lead={() => leading, (view) => (lead = view)}
    {...graph}
    onarc={asking && ((arc, twoWay) => asking.pickArc(arc, twoWay))}
    onvertex={asking && ((vertex) => asking.pickVertex(vertex, !views.includes('matrix')))}
  />
</PlayerShell>

<style>
  .leads {
    gap: 0.25rem;
    margin: 0.3rem 0 0.8rem;
  }
  .leads button {
    flex: 1;
    padding-inline: 0.3rem;
  }
  .in-menu {
    display: none;
    margin-bottom: 0.8rem;
  }
  @container player (width < 30rem) {
    .in-bar {
      display: none;
    }
    .in-menu {
      display: flex;
    }
  }
</style>
