<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';
  import { onDestroy, onMount, type Snippet } from 'svelte';
  import { Player } from './player.svelte';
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
    autoplay?: boolean;
    tools?: Snippet;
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
    autoplay = false,
    tools,
    question,
    children
  }: Props = $props();

  let shell: HTMLElement;
  let canPresent = $state(true);
  let presenting = $state(false);
  /** A replay that started by itself must not talk over a screen reader. */
  let unasked = $state(false);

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
    }
  });

  export function goTo(cursor: number): void {
    player.goTo(cursor);
  }

  export function focus(): void {
    shell.focus({ preventScroll: true });
  }

  const actions: Record<string, () => void> = {
    ArrowLeft: () => player.previous(),
    ArrowRight: () => player.next(),
    PageUp: () => player.previous(),
    PageDown: () => player.next(),
    Home: () => player.goTo(first),
    End: () => player.goTo(last),
    ' ': () => player.toggle()
  };

  function onkeydown(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (!actions[key] || defaultPrevented || altKey || ctrlKey || metaKey) return;
    const fields = 'select, input:not([type=range], [type=checkbox])';
    if ((target as Element).matches(key === ' ' ? `${fields}, button, [type=checkbox]` : fields))
      return;
    event.preventDefault();
    actions[key]();
  }

  async function present(): Promise<void> {
    await (presenting ? document.exitFullscreen() : shell.requestFullscreen());
    shell.focus();
  }

  onMount(() => {
    canPresent = document.fullscreenEnabled;
    unasked = autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (unasked) player.toggle();
  });
  onDestroy(() => player.pause());
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (the keys drive the replay that holds the focus) -->
<div
  class="player card"
  role="group"
  aria-label={name}
  tabindex="0"
  bind:this={shell}
  {onkeydown}
  onfocusin={() => (unasked = false)}
  onfullscreenchange={() => (presenting = document.fullscreenElement === shell)}
>
  <div class="top">
    <strong><Notation text={title} /></strong>
    <div class="controls screen-only">
      {@render tools?.()}
      {#if canPresent}
        <button class="button quiet" onclick={present}>
          {presenting ? 'Leave full screen' : 'Present'}
        </button>
      {/if}
    </div>
  </div>
  <div class="views">{@render children()}</div>
  <div class="bottom">
    <p
      class="narration"
      class:unseen={question}
      role="status"
      aria-live={unasked ? 'off' : 'polite'}
    >
      <Notation text={narration} />
    </p>
    {@render question?.()}
    <Transport {player} />
  </div>
</div>

<style>
  .player {
    container: player / inline-size;
    font: 1rem/1.4 var(--sans);
    text-align: left;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    min-height: 2.6rem;
    padding: 0.1rem 0.4rem 0.1rem 1rem;
    border-bottom: 1px solid var(--rule);
  }
  .controls {
    flex: none;
    gap: 0.25rem;
    font-size: 0.9em;
  }
  .views {
    padding: 0.6rem 1rem;
  }
  .bottom {
    padding: 0.6rem 1rem 0.5rem;
    border-top: 1px solid var(--rule);
    border-radius: 0 0 var(--radius) var(--radius);
    background: var(--card);
  }
  .narration:not(.unseen) {
    min-height: 2.8em;
    margin: 0 0 0.3rem;
    font-size: 1.1em;
    overflow-wrap: anywhere;
  }
  @container player (width < 48rem) {
    .narration:not(.unseen) {
      min-height: 4.2em;
      font-size: 1.03em;
    }
  }
  @container player (width < 28rem) {
    .top,
    .views,
    .bottom {
      padding-inline: 0.55rem;
    }
    .top {
      font-size: 0.92em;
    }
    .top :global(.button) {
      padding-inline: 0.3rem;
    }
    .narration:not(.unseen) {
      min-height: 5.6em;
      font-size: 0.95em;
    }
  }
  .player:fullscreen {
    --view-height: min(46vh, 31vw);
    --tree-height: 6.25rem;
    --estimates-height: 15vh;
    --tree-zoom: 1.2;
    display: flex;
    flex-direction: column;
    border-radius: 0;
    overflow: auto;
    font-size: clamp(1rem, min(2.75vh, 1.6vw), 3rem);
    outline: none;
  }
  .player:fullscreen .views {
    flex: 1;
    align-content: center;
  }
  .player:fullscreen .bottom {
    position: sticky;
    bottom: 0;
  }
  .player:fullscreen :global(.eyebrow) {
    font-size: 0.75em;
  }
  /* The tree is drawn in pixels, and a zoom cannot be given in viewport units. */
  @media (min-width: 100rem) and (min-height: 60rem) {
    .player:fullscreen {
      --tree-zoom: 1.8;
    }
  }
  @media (min-width: 140rem) and (min-height: 84rem) {
    .player:fullscreen {
      --tree-zoom: 2.4;
    }
  }
</style>
