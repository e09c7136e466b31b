<script lang="ts" generics="Shown extends Still">
  import type { Arc } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { singleClicks } from '$lib/ui/attachments';
  import Boundary from '$lib/ui/Boundary.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import { untrack } from 'svelte';
  import { graphView, matrixView } from './standard-views.svelte';
  import { isEdge, withAlternatives, type Still, type View, type ViewProps } from './view';
  import './view-grid.css';

  interface Props extends Omit<ViewProps<Shown>, 'onlight'> {
    views?: readonly View<Shown>[];
    /** In a replay one view leads, and the reader may choose it. A figure shows all alike, and a slide has a fixed size. */
    arrangement?: 'replay' | 'figure' | 'slide';
    /** The name of the view that leads. By default it is the first. */
    lead?: string;
    /** Whether the ways to change the lead are on show. Otherwise they come with the pointer or the focus. */
    hasTabs?: boolean;
  }

  let {
    views = [graphView, matrixView],
    arrangement = 'figure',
    lead = $bindable(),
    pointed = $bindable(),
    hasTabs = true,
    network,
    frame,
    order,
    graph,
    onarc,
    onvertex,
    onbranch,
    online
  }: Props = $props();

  const isReplay = $derived(arrangement === 'replay');
  const all = $derived(views.flatMap(withAlternatives));
  /** A panel belongs to a view of the list, and shows that view or one of its alternatives. */
  const leader = $derived(views.find((view) => named(withAlternatives(view), lead)) ?? views[0]);
  let calledUp = $state<string>();
  const named = (among: View<Shown>[], name?: string): View<Shown> | undefined =>
    among.find((view) => view.name === name);
  const shownIn = (panel: View<Shown>): View<Shown> =>
    named(withAlternatives(panel), panel === leader ? lead : calledUp) ?? panel;
  /** The views stay in one order in the page and only change places, so that none loses its state. */
  const placeOf = (view: View<Shown>): string =>
    view === leader ? 'lead' : isEdge(view) ? 'rail' : 'beside';
  const beside = $derived(views.filter((view) => placeOf(view) === 'beside'));
  /** A matrix needs more height with each vertex. */
  const shareOf = ({ shape }: View<Shown>): number =>
    shape === 'low' ? 1 : shape === 'text' ? Math.min(15 / (network.size + 1), 2.4) : 2.15;

  /** It stays so between questions, or the views would move at each. */
  let isPicked = $state(untrack(() => !!onarc));
  $effect.pre(() => {
    if (onarc) isPicked = true;
  });
  /** Cells that are clicked cannot shrink, so the matrix then takes the height of its rows. */
  const leastOf = ({ name }: View<Shown>): string =>
    isPicked && name === 'matrix' ? `min(78%, ${26 * (network.size + 1) + 34}px)` : '0';

  let lit = $state.raw<readonly Arc[]>();
  const litFrame = $derived(lit ? { ...frame, picture: { ...frame.picture, lit } } : frame);

  /** In a replay whose page does not keep them, dragged places last as long as the replay does. */
  const given = $derived(graph?.layout?.placement ?? graph?.placement);
  const size = $derived(network.size);
  const moved = keyedState<FullPlacement | undefined>(() => [size, given], undefined);
  const onmove = (placement?: FullPlacement): void => void (moved.current = placement);
  const graphOptions = $derived({
    ...graph,
    placement: moved.current ?? given,
    ...(isReplay && !graph?.onmove && { onmove, ontidy: moved.current && (() => onmove()) })
  });

  // Each field is read apart, so that a step wakes only what it changes.
  const shared: ViewProps<Shown> = {
    get network() {
      return network;
    },
    get frame() {
      return litFrame;
    },
    get order() {
      return order;
    },
    get graph() {
      return graphOptions;
    },
    get onarc() {
      return onarc;
    },
    get onvertex() {
      return onvertex;
    },
    get onbranch() {
      return onbranch;
    },
    get online() {
      return online;
    },
    onlight: (arcs) => (lit = arcs),
    get pointed() {
      return pointed;
    },
    set pointed(cell) {
      pointed = cell;
    }
  };
  $effect.pre(() => {
    if (network) untrack(() => (pointed = undefined));
  });

  function choose(name: string, asLead: boolean, { currentTarget }: Event): void {
    // The button is about to go, and the keys must go on driving the replay.
    (currentTarget as Element).closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    if (asLead) lead = name;
    else calledUp = name;
  }
</script>

<div
  class="view-grid as-{arrangement}"
  class:railed={views.some((view) => placeOf(view) === 'rail')}
  class:banded={views.some(({ shape }) => shape === 'band')}
  class:flanked={beside.length}
  class:narrated={leader?.narrates}
  class:written={beside.some(({ shape }) => shape === 'text')}
  style:--columns={beside.length || 1}
  style:--rows={beside.map((view) => `minmax(${leastOf(view)}, ${shareOf(view)}fr)`).join(' ') ||
    'minmax(0, 1fr)'}
>
  {#if isReplay && all.length > 1 && hasTabs}
    <div class="tabs screen-only" role="group" aria-label="View">
      {#each all as view (view.name)}
        <button
          class="button quiet"
          aria-pressed={view === shownIn(leader)}
          onclick={() => (lead = view.name)}
        >
          {view.title}
        </button>
      {/each}
    </div>
  {/if}
  {#each views as panel (panel.name)}
    {@const view = shownIn(panel)}
    {@const isLead = panel === leader}
    {@const heading = view.heading?.(frame, isLead)}
    <div
      class="panel {placeOf(panel)}"
      data-panel={panel.name}
      style:--row={beside.indexOf(panel) + 1}
    >
      {#if isReplay && (!isLead || panel.alternatives)}
        <div class="heading" class:choice={panel.alternatives}>
          {#if panel.alternatives}
            {#each withAlternatives(panel) as { name, title } (name)}
              {#if name === view.name}
                <span class="tab shown">{title}</span>
              {:else}
                <button
                  class="tab screen-only"
                  aria-label="Show the {title.toLowerCase()}"
                  onclick={(event) => choose(name, isLead, event)}
                >
                  {title}
                </button>
              {/if}
            {/each}
          {:else}
            {heading ?? view.title}
          {/if}
          {#if !isLead}
            <button
              class="enlarge screen-only"
              class:on-use={!hasTabs}
              title="Give this view the lead"
              aria-label="Enlarge the {view.title.toLowerCase()}"
              onclick={(event) => choose(view.name, true, event)}
            >
              <svg viewBox="0 0 12 12" aria-hidden="true">
                <path d="M7 1h4v4M11 1 7 5M5 11H1V7M1 11l4-4" />
              </svg>
            </button>
          {/if}
        </div>
      {:else if isReplay ? heading : arrangement === 'slide' && view.shape === 'strip'}
        <span class="heading">{heading ?? view.title}</span>
      {/if}
      <div class="view" {@attach isReplay && onarc && singleClicks}>
        <Boundary name="The {view.title.toLowerCase()}" subject={frame}>
          {@render view.draw(shared)}
        </Boundary>
      </div>
    </div>
  {/each}
</div>

<style>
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
  .enlarge {
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  /* A click on the words counts too. */
  .heading:not(.choice) .enlarge::before {
    content: '';
    position: absolute;
    inset: 0;
  }
  .heading:has(.enlarge):hover {
    color: var(--ink);
  }
  .choice {
    gap: 0.8em;
  }
  .tab {
    min-height: 1.5rem;
    font-weight: inherit;
  }
  .shown {
    align-content: center;
    border-color: currentColor;
    color: var(--ink);
    cursor: default;
  }
  svg {
    width: 0.72em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }
</style>
