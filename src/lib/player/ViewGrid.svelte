<script lang="ts">
  import type { Arc } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import type { Frame } from '$lib/replay/frame';
  import { interestOf } from '$lib/replay/interest';
  import type { Run } from '$lib/replay/run';
  import Boundary from '$lib/ui/Boundary.svelte';
  import { resetBy } from '$lib/ui/reset-by';
  import { singleClicks } from '$lib/ui/single-clicks';
  import type { Atlas } from '$lib/views/graph/atlas';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import type { Tool } from '$lib/views/graph/tool';
  import LadderView from '$lib/views/ladder/LadderView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import TreeView from '$lib/views/tree/TreeView.svelte';
  import type { Snippet } from 'svelte';
  import { viewNames, type ViewName } from './view-names';
  import './view-grid.css';

  interface Props {
    run: Run;
    frame: Frame;
    panels: readonly ViewName[];
    lead: ViewName;
    /** Whether the ways to change the lead are on show. Otherwise they come with the pointer or the focus. */
    hasTabs?: boolean;
    placement?: FullPlacement;
    /** Stands in for the graph until it has been laid out. */
    unplaced?: Snippet;
    /** Without these, dragged places last as long as the replay does. */
    onmove?: (placement: FullPlacement) => void;
    ontidy?: () => void;
    onarc?: (arc: Arc, twoWay?: boolean) => void;
    onvertex?: (vertex: number) => void;
    onbranch?: (route: number[]) => void;
    tool?: Tool;
    atlas?: Atlas;
  }

  let {
    run,
    frame,
    panels,
    lead = $bindable(),
    hasTabs = true,
    placement,
    unplaced,
    onmove,
    ontidy,
    onarc,
    onvertex,
    onbranch,
    tool,
    atlas
  }: Props = $props();
  const { network } = $derived(run.problem);
  const { picture, tree, ladder } = $derived(frame);
  let pointed = $derived<number | undefined>(resetBy(network, undefined));
  let moved = $derived<FullPlacement | undefined>(resetBy([network.size, placement], undefined));

  /** The views stay in one order in the page and only change places, so that none loses its state. */
  const beside = $derived<ViewName[]>(
    panels.filter((view) => view !== lead && view !== 'estimates')
  );
  const hasRail = $derived(lead !== 'estimates' && panels.includes('estimates'));
  const placeOf = (view: ViewName): string =>
    view === lead ? 'lead' : view === 'estimates' ? 'rail' : 'beside';

  const interest = $derived(interestOf(run));

  function giveLead(view: ViewName, { currentTarget }: Event): void {
    // The button is about to go, and the keys must go on driving the replay.
    (currentTarget as Element).closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    lead = view;
  }
</script>

{#snippet panel(view: ViewName)}
  {#if view === 'matrix'}
    <MatrixView
      {network}
      {picture}
      reachOrder={run.detail === 'branch' ? undefined : run.analysis.history.order}
      bind:pointed
      onpick={onarc}
    />
  {:else if view === 'tree'}
    <TreeView {network} {tree} bind:pointed onpick={onbranch} />
  {:else if view === 'estimates'}
    <LadderView {run} frame={ladder} />
  {:else if unplaced}
    <div class="unplaced">{@render unplaced()}</div>
  {:else}
    <GraphView
      {network}
      {picture}
      placement={moved ?? placement}
      {interest}
      {atlas}
      tool={onvertex ? undefined : tool}
      bind:pointed
      {onarc}
      {onvertex}
      onmove={onmove ?? ((next) => (moved = next))}
      ontidy={ontidy ?? (moved && (() => (moved = undefined)))}
    />
  {/if}
{/snippet}

<div
  class="view-grid"
  style:--columns={beside.length || 1}
  class:railed={hasRail}
  class:flanked={beside.length}
  style:--rows={beside
    .map((view) => (view === 'tree' ? 'minmax(0, 1fr)' : 'minmax(0, 2.15fr)'))
    .join(' ') || 'minmax(0, 1fr)'}
>
  {#if panels.length > 1 && hasTabs}
    <div class="tabs screen-only" role="group" aria-label="View">
      {#each panels as view (view)}
        <button class="button quiet" aria-pressed={view === lead} onclick={() => (lead = view)}>
          {viewNames[view]}
        </button>
      {/each}
    </div>
  {/if}
  {#each panels as view (view)}
    <div class="panel {placeOf(view)}" data-panel={view} style:--row={beside.indexOf(view) + 1}>
      {#if view !== lead}
        <div class="heading">
          {view === 'tree' ? 'Routes so far' : viewNames[view]}
          <button
            class="screen-only"
            class:on-use={!hasTabs}
            title="Give this view the lead"
            aria-label="Enlarge the {viewNames[view].toLowerCase()}"
            onclick={(event) => giveLead(view, event)}
          >
            <svg viewBox="0 0 12 12" aria-hidden="true">
              <path d="M7 1h4v4M11 1 7 5M5 11H1V7M1 11l4-4" />
            </svg>
          </button>
        </div>
      {:else if view === 'tree'}
        <span class="heading">Routes so far{tree?.shortened ? ', each vertex once' : ''}</span>
      {/if}
      <div class="view" {@attach onarc && singleClicks}>
        <Boundary name="The {viewNames[view].toLowerCase()}" subject={frame}>
          {@render panel(view)}
        </Boundary>
      </div>
    </div>
  {/each}
</div>

<style>
  .view {
    flex: 1 1 0;
    min-height: 0;
  }
  .heading {
    position: relative;
    display: flex;
    flex: none;
    align-self: start;
    align-items: center;
    height: 1.65rem;
    padding: 0 0.2rem;
    color: var(--muted);
    font-size: 0.86em;
    font-weight: 650;
    white-space: nowrap;
  }
  .heading button {
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  /* A click on the words counts too. */
  .heading button::before {
    content: '';
    position: absolute;
    inset: 0;
  }
  .heading:has(button):hover {
    color: var(--ink);
  }
  svg {
    width: 0.72em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }
  .unplaced {
    align-content: center;
    height: 100%;
    padding: 2rem;
    text-align: center;
  }
</style>
