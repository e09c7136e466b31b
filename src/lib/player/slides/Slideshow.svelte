<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { counted, grouped } from '$lib/messages/format';
  import { DETAILS, type Detail } from '$lib/network/network';
  import { matchingCursor, type Details } from '$lib/timeline/timeline';
  import Boundary from '$lib/ui/Boundary.svelte';
  import { directionOf, isTaken } from '$lib/ui/keys';
  import AnimationButton from '$lib/write/animation/AnimationButton.svelte';
  import { batchAt, batchText, MOST_SLIDES, SLIDE, type Deck } from '$lib/write/pictures/deck';
  import Slide from '$lib/write/pictures/Slide.svelte';
  import { onMount, type Snippet } from 'svelte';
  import { detailNames, obeyKey, Player } from '../player.svelte';
  import PlayerOptions from '../PlayerOptions.svelte';
  import Transport from '../Transport.svelte';
  import PrintedDeck from './PrintedDeck.svelte';

  interface Props {
    deck: Deck;
    step: number;
    detail?: Detail;
    details?: Details;
    ondetail?: (detail: Detail) => void;
    /** The way back to the site. */
    children: Snippet;
  }

  let { deck, step = $bindable(), detail, details, ondetail, children }: Props = $props();
  const { timeline, first, last } = $derived(deck);
  const cursor = $derived(clamp(step, first, last));
  let stage: HTMLElement;
  let canPresent = $state(true);

  const player = new Player(
    () => ({
      cursor,
      first,
      last,
      marks: timeline.marks,
      // Only Play asks, so that a step makes no frame besides the slide's own.
      get duration() {
        return timeline.frameAt(cursor).duration;
      }
    }),
    (next) => (step = next)
  );

  // A slide is as large as its box allows.
  let [width, height] = $state(SLIDE);
  const upright = $derived(width < 640 && height > width);
  const scale = $derived(Math.min(width / SLIDE[0], height / SLIDE[1]));

  /** More slides than a lecture has time for. */
  const LONG = 40;
  const count = $derived(last - first + 1);
  const coarser = $derived(
    detail && ondetail
      ? DETAILS.slice(DETAILS.indexOf(detail) + 1).filter(
          (other) => details![other]!.length < timeline.length
        )
      : []
  );

  function changeDetail(chosen: Detail): void {
    step = matchingCursor(timeline, cursor, details![chosen]!);
    ondetail!(chosen);
  }

  const page = (way: number): void => player.goTo(cursor + way);

  /** As in any slide show, Space and the arrows up and down turn the page too. */
  function onkeydown(event: KeyboardEvent): void {
    const isSpace = event.key === ' ' && !isTaken(event);
    const way = isSpace ? (event.shiftKey ? -1 : 1) : directionOf(event)?.[1];
    if (!way) return obeyKey(player, event);
    if ((event.target as Element).matches(isSpace ? 'select, button, summary' : 'select')) return;
    event.preventDefault();
    page(way);
  }

  async function present(): Promise<void> {
    await stage.requestFullscreen();
    stage.focus();
  }

  onMount(() => void (canPresent = document.fullscreenEnabled));
</script>

<svelte:window {onkeydown} />

<div class="show screen-only">
  {#if count > MOST_SLIDES || (count > LONG && coarser.length)}
    <div class="long controls notice">
      <span>
        This run takes {grouped(count)} slides.
        {#if count > MOST_SLIDES}
          A PDF or a GIF holds {MOST_SLIDES} at a time: from here, {batchText(
            batchAt(deck, cursor)
          )}.
        {/if}
      </span>
      {#each coarser as other (other)}
        <button class="button small" onclick={() => changeDetail(other)}>
          {detailNames[other]}: {counted(details![other]!.length + 1, 'slide')}
        </button>
      {/each}
    </div>
  {/if}
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the window takes the keys) -->
  <div
    class="stage"
    tabindex="-1"
    bind:this={stage}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onclick={({ clientX }) => page(clientX < innerWidth / 4 ? -1 : 1)}
  >
    <Boundary name="This slide" subject={cursor}>
      <div class="frame" class:upright style:scale={upright ? undefined : scale}>
        <Slide {deck} {cursor} {upright} />
      </div>
    </Boundary>
  </div>
  <div class="bar controls">
    <Transport {player} />
    <PlayerOptions {player} {detail} {details} ondetail={ondetail && changeDetail} side="above" />
    {#if canPresent}<button class="button primary" onclick={present}>Present</button>{/if}
    <button class="button" onclick={() => print()}>Print or PDF</button>
    <AnimationButton {deck} {cursor} />
    {@render children()}
  </div>
</div>
<PrintedDeck {deck} {cursor} />

<style>
  .show {
    display: flex;
    flex: 1;
    flex-direction: column;
  }
  .stage {
    flex: 1 1 0;
    min-height: 13rem;
    background: var(--well);
    outline: none;
    user-select: none;
    contain: strict;
    position: relative;
  }
  .frame:not(.upright) {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
    box-shadow: 0 0 0 1px var(--rule);
  }
  .upright {
    position: absolute;
    inset: 0;
  }

  .long {
    justify-content: center;
    padding-block: 0.25rem;
    border: 0;
    border-radius: 0;
  }
  .stage:fullscreen {
    background: var(--card);
  }
  .bar {
    position: relative;
    justify-content: center;
    gap: 0.25rem 0.4rem;
    padding: 0.3rem 0.6rem;
    border-top: 1px solid var(--rule);
    font-size: 0.92rem;
  }
  @media (width < 30rem) {
    .bar {
      column-gap: 0.25rem;
      padding-inline: 0.3rem;
      font-size: 0.84rem;
    }
    .bar > :global(:is(.button, a)) {
      padding-inline: 0.35rem;
    }
  }
  .bar > :global(.transport) {
    flex: 1 1 15rem;
  }
</style>
