<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import Replay from '$lib/player/Replay.svelte';
  import { findCue, runOf } from '$lib/replay/branch-run';
  import type { Snippet } from 'svelte';
  import { setGuide } from './walkthrough-context';

  const { from, to, children }: { from: number; to: number; children: Snippet } = $props();
  const run = $derived(runOf(onTable1(from, to)));
  let step = $state(0);
  let replay: Replay;
  let stage: HTMLElement;
  /** Where the reader was, when the replay had to be scrolled to. */
  let left = $state<HTMLElement>();

  setGuide({
    get step() {
      return step;
    },
    find: (cue) => findCue(run, cue),
    show(cursor, phrase) {
      replay.goTo(cursor);
      if (getComputedStyle(stage).position === 'sticky') return;
      left = phrase;
      stage.scrollIntoView({ block: 'start' });
    }
  });

  function goBack(): void {
    left?.scrollIntoView({ block: 'center' });
    left?.focus();
    left = undefined;
  }
</script>

<div class="walkthrough wide">
  <div class="stage" bind:this={stage}><Replay bind:this={replay} {run} bind:step /></div>
  <div class="prose">{@render children()}</div>
  {#if left}<button class="button primary back" onclick={goBack}>↓ Back to the text</button>{/if}
</div>

<style>
  .walkthrough {
    margin-block: 2rem;
  }
  .back {
    position: fixed;
    z-index: 2;
    right: 0.75rem;
    bottom: 0.5rem;
    font: 600 1rem var(--sans);
  }
  @media (min-width: 72rem) and (min-height: 38rem) {
    .walkthrough {
      display: grid;
      grid-template: 'text stage' / minmax(0, 1fr) minmax(47rem, 2.2fr);
      align-items: start;
      gap: 2rem;
    }
    .stage {
      position: sticky;
      top: 0.75rem;
      grid-area: stage;
    }
    .prose {
      grid-area: text;
      padding-bottom: 6rem;
      font-size: 1.08rem;
    }
    .prose > :global(:first-child) {
      margin-top: 0;
    }
  }
</style>
