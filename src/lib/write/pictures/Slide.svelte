<script lang="ts">
  import { fill } from '$lib/layout/text';
  import { grouped } from '$lib/messages/format';
  import { textOf } from '$lib/messages/message';
  import { BY_HAND_SIZE } from '$lib/network/network';
  import Notation from '$lib/ui/Notation.svelte';
  import Sentence from '$lib/ui/Sentence.svelte';
  import { leastWidthOf } from '$lib/views/matrix/measures';
  import Stages from '$lib/views/Stages.svelte';
  import { isEdge, withAlternatives } from '$lib/views/view';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { SLIDE, type Deck } from './deck';

  interface Props {
    deck: Deck;
    cursor: number;
    /** For a phone held upright, where a scaled slide could not be read: it fills its box. */
    upright?: boolean;
  }

  const { deck, cursor, upright = false }: Props = $props();

  const { timeline, placement, condition } = $derived(deck);
  const { network, interest } = $derived(timeline);
  const frame = $derived(timeline.frameAt(cursor));

  /** A working has the room of the ladder as well. */
  const beside = $derived(deck.views.some(({ shape }) => shape === 'text') ? 370 : 276);
  /** Other views stand beside the first only where a matrix could be read there. */
  const hasRoom = $derived(
    !upright && network.size <= BY_HAND_SIZE && leastWidthOf(network) <= beside
  );
  const views = $derived(
    hasRoom
      ? deck.views
      : deck.views.flatMap(withAlternatives).filter((view, place) => !place || isEdge(view))
  );

  const isNarrated = $derived(views.some(({ narrates }) => narrates));

  /** The sentence takes the largest type at which it fits its box. Its face is wider than the one measured. */
  const type = $derived.by(() => {
    const [width, height, largest] = upright ? [335, 120, 19] : [912, 84, 27];
    const narration = textOf(frame.narration);
    let size = largest;
    while (size > 11 && fill(narration, 1.2 * size, width).length * 1.18 * size > height) size--;
    return size;
  });
</script>

<div
  class="slide"
  class:upright
  class:narrated={isNarrated}
  style:width={upright ? '100%' : `${SLIDE[0]}px`}
  style:height={upright ? '100%' : `${SLIDE[1]}px`}
  style:--beside="{beside}px"
  class:wide-scale={frame.scale?.range}
  style:--type="{type}px"
>
  <div class="top">
    <h2><Notation text={textOf(frame.title)} /></h2>
    <Stages stages={timeline.stages} stage={frame.stage} />
  </div>
  <ViewGrid {network} {frame} {views} arrangement="slide" graph={{ placement, interest }} />
  {#if !isNarrated}<p class="sentence" role="status"><Sentence message={frame.narration} /></p>{/if}
  <p class="foot">
    <span>{textOf(timeline.subject)}{condition ? `, with ${condition}` : ''}</span>
    <span>Step {grouped(cursor)} of {grouped(timeline.length)}</span>
  </p>
</div>

<style>
  .slide {
    display: grid;
    grid-template: 'top' 38px 'views' minmax(0, 1fr) 'sentence' 90px 'foot' 18px / minmax(0, 1fr);
    padding: 12px 24px 8px;
    overflow: hidden;
    background: var(--card);
    color: var(--ink);
    font: 16px/1.3 var(--sans);
    print-color-adjust: exact;
  }
  /* Values that stand to scale have words on both sides. */
  .wide-scale {
    --rail: 210px;
    --rail-height: 96px;
  }

  .top,
  .foot {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0 1em;
    white-space: nowrap;
  }
  .top {
    grid-area: top;
  }
  h2 {
    margin: 0;
    font: 700 22px/1.15 var(--sans);
  }
  .sentence {
    grid-area: sentence;
    align-content: center;
    margin: 5px 0 0;
    border-top: 1px solid var(--rule);
    font: var(--type) / 1.18 var(--serif);
    overflow-wrap: anywhere;
  }
  .foot {
    grid-area: foot;
    margin: 0;
    color: var(--muted);
    font-size: 13px;
  }
  .foot > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .upright {
    grid-template-rows: auto minmax(0, 1fr) 128px auto;
    padding-inline: 10px;
  }
  .narrated {
    container: player / inline-size;
    grid-template-rows: 30px minmax(0, 1fr) 4px 18px;
  }
  .narrated.upright {
    grid-template-rows: 42px minmax(0, 1fr) 4px auto;
  }
  .upright .foot > :first-child,
  .narrated.upright h2 {
    white-space: normal;
  }
  .narrated.upright h2 {
    font-size: 17px;
  }
  .upright .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    font-size: min(14px, 3.55vw);
  }
  .upright .top :global(li) {
    padding-inline: 0.3em;
  }
  .upright :global(.view-grid.as-slide.railed) {
    --rail: auto;
    grid-template-rows: minmax(0, 1fr) var(--rail-height, 56px);

    :global(.lead) {
      grid-row: 1;
    }
    :global(.rail) {
      grid-row: 2;
    }
    :global(.heading) {
      display: none;
    }
  }
</style>
