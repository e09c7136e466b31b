<script lang="ts">
  import { findCue } from '$lib/algorithms/kotov/by-branch';
  import { runOf, type Run } from '$lib/algorithms/kotov/run';
  import { onTable1 } from '$lib/network/examples';
  import Replay from '$lib/player/Replay.svelte';
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import { replayOf } from '../models/replay';
  import { ScrollSync, setGuide } from '../parts/scroll-sync';

  const { from, to, children }: { from: number; to: number; children: Snippet } = $props();
  const run = $derived(runOf(onTable1(from, to)));
  let step = $state(0);
  let width = $state(0);
  let [predicting, presenting] = $state([false, false]);
  let replay: Replay<Run>;
  let stage: HTMLElement;
  let prose: HTMLElement;

  /** While the reader answers questions or presents, the prose has no say. */
  const isApart = $derived(predicting || presenting);

  const sync = new ScrollSync({
    get stage() {
      return stage;
    },
    get prose() {
      return prose;
    },
    onreach: ({ cursor }) => replay.goTo(cursor)
  });

  onDestroy(() => sync.close());

  /** Under this many rems the replay's styles show one view, and no sentence of its own. */
  const NARROW = 46;
  const isNarrow = $derived(
    width > 0 && width < NARROW * parseFloat(getComputedStyle(document.documentElement).fontSize)
  );
  let lead: string | undefined = $derived(
    isNarrow && !isApart ? sync.passageAt(step)?.view : undefined
  );

  setGuide({
    get step() {
      return step;
    },
    find: (cue) => findCue(run, cue),
    add: (passage) => sync.passages.push(passage),
    show(cursor) {
      replay.goTo(cursor);
      sync.follow(sync.passageAt(cursor), true);
    }
  });

  $effect(() => {
    if (isApart) return;
    const passage = sync.passageAt(step);
    untrack(() => sync.follow(passage, isNarrow && stage.getBoundingClientRect().bottom > 0));
  });

  // Scrolling may have left the replay within the first question, or past the last.
  $effect(() => {
    if (predicting) untrack(() => (step < run.marks[0] || step === run.length) && replay.goTo(0));
  });
</script>

<svelte:window
  onscroll={() => isApart || document.fullscreenElement || sync.onscroll()}
  onwheel={() => sync.release()}
  ontouchmove={() => sync.release()}
/>
<svelte:document onfullscreenchange={() => (presenting = !!document.fullscreenElement)} />

<div class="walkthrough wide" class:predicting>
  <figure
    aria-label="The replay, which follows the text"
    bind:this={stage}
    bind:offsetWidth={width}
  >
    <Replay
      bind:this={replay}
      {...replayOf(run)}
      compact={!isApart}
      bind:step
      bind:lead
      bind:predicting
    />
  </figure>
  <div class="prose" inert={predicting} bind:this={prose}>{@render children()}</div>
</div>

<style>
  .walkthrough {
    margin-block: 1rem 0;
  }
  figure {
    --above-player: 47svh;
    --least-player: 15rem;
    position: sticky;
    z-index: 3;
    top: 0;
    margin: 0;
    padding-top: 0.25rem;
    background: var(--paper);
    box-shadow:
      0 8px 8px var(--paper),
      var(--gutter) 0 var(--paper);
  }
  .predicting figure {
    --above-player: 0.5rem;
  }
  /* The text would give the answers away. It keeps its room, so that the reader keeps their place. */
  .predicting .prose {
    visibility: hidden;
  }
  .prose {
    padding-block: 0.5rem 8svh;
    font-size: 1.05rem;
    line-height: 1.45;
  }
  .prose > :global(h2) {
    margin-block: 0 0.3em;
    font-size: 1.2em;
  }
  .prose > :global(p) {
    margin-block: 0 max(2.6rem, 9.5svh);
    padding: 0.2rem 0 0.2rem 0.7rem;
    border-left: 4px solid var(--faint);
    color: var(--muted);
  }
  /* The first step waits until the replay is pinned, and a little longer. */
  .prose > :global(p:first-child) {
    margin-bottom: 16svh;
  }
  .prose > :global(p:has([aria-current])) {
    border-color: var(--link);
    color: var(--ink);
  }
  @media (min-width: 36rem) and (orientation: landscape) {
    .walkthrough {
      display: grid;
      grid-template: 'text stage' / minmax(12rem, 1fr) minmax(0, 2.5fr);
      align-items: start;
      gap: 1.5rem;
    }
    figure {
      --above-player: 1.5rem;
      top: 0.5rem;
      grid-area: stage;
      box-shadow: none;
    }
    .predicting figure {
      --above-player: 1rem;
      grid-column: 1 / -1;
    }
    .prose {
      grid-area: text;
      padding-bottom: min(50svh, 21rem);
    }
    .prose > :global(p) {
      margin-bottom: min(12svh, 5rem);
    }
    .prose > :global(p:first-child) {
      margin-bottom: min(70svh, 32rem);
    }
  }
  @media print {
    .walkthrough {
      display: block;
    }
    figure {
      position: static;
    }
    .prose,
    .prose > :global(p),
    .prose > :global(p:first-child) {
      margin-bottom: 0.6rem;
      padding-bottom: 0;
      color: inherit;
    }
  }
</style>
