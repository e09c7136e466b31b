<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';
  import { resetBy } from '$lib/ui/reset-by';
  import { onDestroy, onMount, type Snippet } from 'svelte';
  import './compact.css';
  import Narration from './Narration.svelte';
  import { Player } from './player.svelte';
  import { obeyKey } from './player-keys';
  import { remember } from './step-memory';
  import PlayerOptions from './PlayerOptions.svelte';
  import Transport from './Transport.svelte';

  interface Props {
    name: string;
    title: string;
    narration: string;
    step: number;
    first?: number;
    last: number;
    marks?: readonly number[];
    held?: boolean;
    isOpening?: boolean;
    pace?: number;
    /** Whether the views fill a fixed height, so that the whole replay fits the screen. */
    fills?: boolean;
    compact?: boolean;
    stages?: Snippet;
    /** Controls that stand beside the menu while they are in use. */
    inUse?: Snippet;
    /** Further buttons at the top of the menu, and settings under its own. */
    uses?: Snippet<[close: () => void]>;
    settings?: Snippet<[close: () => void]>;
    /** Stands in for the narration while the reader is being asked something. */
    question?: Snippet;
    children: Snippet;
  }

  let {
    name,
    title,
    narration,
    step = $bindable(),
    first = 0,
    last,
    marks = [],
    held = false,
    isOpening,
    pace,
    fills = false,
    compact = false,
    stages,
    inUse,
    uses: otherUses,
    settings,
    question,
    children
  }: Props = $props();

  let shell: HTMLElement;
  let canPresent = $state(true);
  let presenting = $state(false);

  const isAsking = $derived(!!question);
  /** A question's box never shrinks, or the picture would move under the reader's finger. */
  let tallest = $derived(resetBy(isAsking, 0));

  const player = new Player({
    get cursor() {
      return step;
    },
    set cursor(cursor) {
      step = cursor;
    },
    get first() {
      return first;
    },
    get last() {
      return last;
    },
    get marks() {
      return marks;
    },
    get held() {
      return held;
    },
    get isOpening() {
      return isOpening;
    },
    get pace() {
      return pace;
    }
  });

  export function goTo(cursor: number): void {
    player.goTo(cursor);
  }

  async function present(): Promise<void> {
    await (presenting ? document.exitFullscreen() : shell.requestFullscreen());
    shell.focus();
  }

  onMount(() => {
    canPresent = document.fullscreenEnabled;
    return remember({
      get name() {
        return name;
      },
      get cursor() {
        return step;
      },
      set cursor(cursor) {
        player.goTo(cursor);
      }
    });
  });
  onDestroy(() => player.pause());
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (the keys drive the replay that holds the focus) -->
<div
  class="player card"
  class:fills
  class:compact
  class:asks={isAsking && step < last}
  role="group"
  aria-label={name}
  tabindex="0"
  bind:this={shell}
  onkeydown={(event) => obeyKey(player, event)}
  onfullscreenchange={() => (presenting = document.fullscreenElement === shell)}
>
  <div class="top">
    <strong><Notation text={title} /></strong>
    <div class="stages">{@render stages?.()}</div>
    <div class="controls screen-only">
      {@render inUse?.()}
      {#if presenting}<button class="button quiet" onclick={present}>Leave full screen</button>{/if}
      <PlayerOptions {player} {settings}>
        {#snippet uses(close)}
          {@render otherUses?.(close)}
          {#if canPresent && !presenting}
            <button class="button" onclick={() => (close(), present())}>Present</button>
          {/if}
        {/snippet}
      </PlayerOptions>
    </div>
  </div>
  <div class="views">{@render children()}</div>
  <div class="bottom">
    <Narration text={narration} unseen={!!question} />
    {#if question}
      <div
        style:min-height="{tallest}px"
        bind:clientHeight={null, (height) => (tallest = height ?? 0)}
      >
        {@render question()}
      </div>
    {/if}
    <Transport {player} />
  </div>
</div>

<style>
  .player {
    container: player / inline-size;
    display: flex;
    flex-direction: column;
    font: 1rem/1.4 var(--sans);
    text-align: left;
    break-inside: avoid;
  }
  .fills {
    height: clamp(
      var(--least-player, 20rem),
      100svh - var(--above-player, 1.5rem),
      var(--player-height, 41rem)
    );
  }
  /* Until the last step of Predict, nothing round the replay may give an answer away. */
  :global(main:has(.player.asks) .spoiler),
  .asks :global(.slider i) {
    visibility: hidden;
  }
  .top {
    position: relative;
    display: grid;
    grid-template: 'title stages tools' 2.5em / minmax(0, 1fr) auto minmax(max-content, 1fr);
    align-items: center;
    padding: 0 0.3rem 0 1rem;
  }
  strong {
    grid-area: title;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .stages {
    grid-area: stages;
  }
  .controls {
    grid-area: tools;
    flex-wrap: nowrap;
    justify-content: end;
    gap: 0;
    font-size: 0.9em;
  }
  .controls > :global(.button),
  .controls :global(summary) {
    min-height: 2rem;
    padding-inline: 0.5rem;
  }
  .views {
    flex: 1;
    padding: 0 0.6rem 0.3rem;
  }
  .fills .views {
    contain: size;
  }
  .bottom {
    padding: 0.45rem 1rem 0.3rem;
    border-top: 1px solid var(--rule);
  }
  @container player (width < 46rem) {
    .top {
      grid-template: 'title stages tools' 2.3em / minmax(0, auto) 1fr auto;
      column-gap: 0.4rem;
      padding: 0 0.2rem 0 0.6rem;
      font-size: 0.94em;
    }
    .stages :global(li:not([aria-current])) {
      display: none;
    }
    .bottom {
      padding-inline: 0.6rem;
    }
  }
  .player:fullscreen {
    --view-height: min(56vh, 31vw);
    border-radius: 0;
    overflow: auto;
    font-size: clamp(1rem, min(2.75vh, 1.6vw), 3rem);
    outline: none;
  }
  .player:fullscreen .views {
    align-content: center;
  }
  @media print {
    .fills {
      height: 52rem;
      print-color-adjust: exact;
    }
  }
</style>
