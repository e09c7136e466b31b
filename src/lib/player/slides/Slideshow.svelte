<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import type { Detail } from '$lib/network/network';
  import { matchingCursor, type Runs } from '$lib/replay/run';
  import Boundary from '$lib/ui/Boundary.svelte';
  import { directionOf, isTaken } from '$lib/ui/keys';
  import AnimationButton from '$lib/write/animation/AnimationButton.svelte';
  import type { Deck } from '$lib/write/pictures/deck';
  import { onDestroy, onMount, type Snippet } from 'svelte';
  import DetailSelect from '../DetailSelect.svelte';
  import { obeyKey } from '../player-keys';
  import { Player } from '../player.svelte';
  import PlayerOptions from '../PlayerOptions.svelte';
  import Transport from '../Transport.svelte';
  import LongRun from './LongRun.svelte';
  import PrintedDeck from './PrintedDeck.svelte';
  import SlideStage from './SlideStage.svelte';

  interface Props {
    deck: Deck;
    runs: Runs;
    step: number;
    ondetail?: (detail: Detail) => void;
    /** The way back to the site. */
    children: Snippet;
  }

  let { deck, runs, step = $bindable(), ondetail, children }: Props = $props();
  const { run, placement, condition, first, last } = $derived(deck);
  const cursor = $derived(clamp(step, first, last));
  let stage: HTMLElement;
  let canPresent = $state(true);

  const player = new Player({
    get cursor() {
      return cursor;
    },
    set cursor(next) {
      step = next;
    },
    get first() {
      return first;
    },
    get last() {
      return last;
    },
    get marks() {
      return run.marks;
    },
    held: false
  });

  function changeDetail(detail: Detail): void {
    step = matchingCursor(run, cursor, runs[detail]!);
    ondetail!(detail);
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
  onDestroy(() => player.pause());
</script>

<svelte:window {onkeydown} />

<div class="show screen-only">
  <LongRun {deck} {cursor} {runs} ondetail={ondetail && changeDetail} />
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the window takes the keys) -->
  <div
    class="stage"
    tabindex="-1"
    bind:this={stage}
    onclick={({ clientX }) => page(clientX < innerWidth / 4 ? -1 : 1)}
  >
    <Boundary name="This slide" subject={cursor}>
      <SlideStage {run} {cursor} {placement} {condition} />
    </Boundary>
  </div>
  <div class="bar controls">
    <Transport {player} />
    <PlayerOptions {player} side="above">
      {#snippet settings()}
        {#if ondetail}<DetailSelect {runs} detail={run.detail} ondetail={changeDetail} />{/if}
      {/snippet}
    </PlayerOptions>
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
    contain: size;
    position: relative;
  }
  .stage > :global(div) {
    position: absolute;
    inset: 0;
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
