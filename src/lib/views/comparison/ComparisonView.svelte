<script lang="ts">
  // The sides of a comparison, each with its own picture and sentence, over the chart and the bars.
  import { textOf, type Message } from '$lib/messages/message';
  import { hasMatrix } from '$lib/network/network';
  import { capacityText } from '$lib/network/number-style';
  import type { ComparisonFrame, Progress } from '$lib/timeline/comparison';
  import Fitted from '$lib/ui/Fitted.svelte';
  import Sentence from '$lib/ui/Sentence.svelte';
  import type { Snippet } from 'svelte';
  import { graphView, matrixView } from '../standard-views.svelte';
  import type { View, ViewProps } from '../view';
  import BoundsChart from './BoundsChart.svelte';
  import { say } from './messages';
  import WorkBars from './WorkBars.svelte';

  interface Props {
    view: ViewProps<ComparisonFrame>;
    /** How each of two sides is drawn. One that is alone has room for both the graph and the matrix. */
    drawnAs: View;
    /** A control in place of a side's name. A side that is alone gets the other place's too. */
    chooser?: Snippet<[place: number]>;
    /** What can be done for an algorithm that does not apply. */
    remedy?: Snippet<[place: number]>;
  }

  const { view, drawnAs, chooser, remedy }: Props = $props();
  const { network } = $derived(view);
  const { sides, bars, reads, standings } = $derived(view.frame);
  const isAlone = $derived(sides.length === 1);
  const drawings = $derived(isAlone && hasMatrix(network) ? [graphView, matrixView] : [drawnAs]);

  /** All but the frame is shared, so that pointing at an arc lights it on both sides. */
  const sideViews = [0, 1].map((place): ViewProps => {
    const frame = $derived((standings[place] ?? standings[0]).frame);
    return Object.create(view, { frame: { get: () => frame } });
  });

  function knowledgeOf({ low, high }: Progress): Message {
    if (!high) return say.knowsNoRoute();
    if (low === high) return say.knowsExactly({ answer: capacityText(network, low) });
    if (!low && high === Infinity) return say.knowsNothing();
    return say.knows({
      low: low ? capacityText(network, low) : undefined,
      high: high < Infinity ? capacityText(network, high) : undefined
    });
  }
</script>

<div class="comparison" class:alone={isAlone}>
  {#each standings as { cursor, frame, hasMoved }, place (place)}
    {@const { key, name, role, progress } = sides[place]}
    {@const isWaiting = !hasMoved && cursor < progress.length - 1}
    <section class="side" data-algorithm={key} aria-label={textOf(name)}>
      <header data-role={role}>
        {#if chooser}{@render chooser(place)}{:else}<strong>{textOf(name)}</strong>{/if}
        <span class="state">
          {#if progress.length}
            {@const next = isWaiting ? progress[cursor + 1].reads : undefined}
            <small>{textOf(say.read({ reads: progress[cursor].reads, next }))}</small>
            <b>{textOf(knowledgeOf(progress[cursor]))}</b>
          {:else}
            {@render remedy?.(place)}
          {/if}
        </span>
        {#if isAlone}<span class="other">{@render chooser?.(1)}</span>{/if}
      </header>
      <div class="drawings">
        {#each drawings as { name, draw } (name)}
          <div>{@render draw(sideViews[place])}</div>
        {/each}
      </div>
      <p role="status" class:waiting={isWaiting}>
        <Fitted subject={frame}><Sentence message={frame.narration} /></Fitted>
      </p>
    </section>
  {/each}
  <BoundsChart {network} {sides} {reads} />
  <WorkBars {bars} />
</div>

<style>
  .comparison {
    display: grid;
    grid-template: minmax(0, 1fr) auto / repeat(2, minmax(0, 1fr));
    height: var(--view-height);
  }
  .side {
    display: grid;
    grid-template: 2.1em minmax(0, 1fr) auto / minmax(0, 1fr);
    padding-inline: 0.4rem 0.7rem;
  }
  .side + .side {
    padding-inline: 0.7rem 0.2rem;
    border-left: 1px solid var(--rule);
  }
  .alone .side {
    grid-column: 1 / -1;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.6em;
    color: var(--colour);
    white-space: nowrap;
  }
  header :global(select) {
    min-width: 0;
    min-height: 1.9rem;
    text-overflow: ellipsis;
    padding: 0 0.3rem;
    font-weight: 700;
  }
  .state {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.05;
    text-align: right;
  }
  .state > :global(*) {
    text-align: inherit;
    white-space: normal;
  }
  small {
    color: var(--muted);
    font-size: 0.8em;
  }
  .comparison:not(.alone) header :global(select) {
    max-width: 44%;
  }
  b {
    font-size: min(1em, 0.35em + 1.05cqw);
    font-weight: 600;
  }
  .alone .state {
    text-align: left;
  }
  .other {
    display: flex;
    min-width: 0;
    color: var(--muted);
  }
  .drawings {
    --view-height: 100%;
    display: flex;
    gap: 0.6rem;
  }
  .drawings > div {
    flex: 3;
    contain: size layout;
  }
  .drawings > div + div {
    flex: 2;
  }
  /* Its height is fixed, so that nothing moves from step to step. */
  p {
    --size: 0.98;
    height: calc(var(--lines, 3) * 1.2em + 0.2em);
    margin: 0.1rem 0;
    overflow-y: auto;
    font: calc(var(--size) * 1em) / 1.2 var(--serif);
    overflow-wrap: anywhere;
    contain: strict;
  }
  :global(.as-slide) p {
    overflow: hidden;
  }
  .waiting {
    color: var(--muted);
  }
  .comparison > :global([data-view]) {
    padding: 0.3rem 0.7rem 0 0.4rem;
    border-top: 1px solid var(--rule);
    font-size: 0.8125em;
  }
  .comparison > :global([data-view='work']) {
    padding-inline: 0.7rem 0.2rem;
  }
  .comparison :global(.title) {
    margin: 0 0 0.15rem;
    color: var(--ink);
    font: 650 1em/1.3 var(--sans);
  }

  @container player (width < 52rem) {
    p {
      --size: 0.88;
      --lines: 4;
    }
  }
  @media screen {
    @container player (width < 46rem) {
      .comparison {
        grid-template: repeat(2, minmax(0, 1fr)) 8.5rem auto / minmax(0, 1fr);
      }
      .side,
      .side + .side,
      .comparison > :global([data-view]) {
        padding-inline: 0;
        border-left: 0;
      }
      .side + .side {
        padding-top: 0.2rem;
        border-top: 1px solid var(--rule);
      }
      .alone .side {
        grid-row: 1 / 3;
        grid-template-rows: auto minmax(0, 1fr) auto;
      }
      .alone header {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        row-gap: 0.3rem;
      }
      .alone .state {
        grid-area: 2 / 1 / auto / -1;
      }
      header {
        font-size: 0.92em;
      }
      /* Its width must not follow the words beside it. */
      .comparison:not(.alone) header :global(select) {
        flex: none;
        width: 46%;
        font-size: min(1em, 4.1cqw);
        max-width: none;
      }
      b {
        font-size: 0.9em;
      }
      /* A slide cannot be scrolled, so it has room for the sides alone. */
      :global(.as-slide) .comparison {
        grid-template-rows: repeat(2, minmax(0, 1fr));
      }
      :global(.as-slide) .comparison > :global([data-view]) {
        display: none;
      }
      .drawings {
        flex-direction: column;
      }
      .comparison > :global([data-view]) {
        font-size: min(0.8125em, 3.3cqw);
      }
    }
  }
</style>
