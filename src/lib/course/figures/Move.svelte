<script lang="ts">
  // A question in a walk-through, which the reader answers in the replay. Stepping or scrolling on skips it.
  import { attemptAt } from '$lib/marking/predictions';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import { singleClicks } from '$lib/ui/attachments';
  import { onMount, type Snippet } from 'svelte';
  import { getGuide } from '../parts/guide';

  /** `at` is the step of the paragraph before it. */
  const { at, children }: { at: string; children: Snippet } = $props();
  const guide = getGuide();
  const cursor = $derived(guide.find(at));
  const attempt = $derived(attemptAt(guide.run, cursor) ?? nothingToAsk());
  const [{ task, outcome }] = $derived(attempt.transcript.turns);
  const isCurrent = $derived(guide.step === cursor);
  let element: HTMLElement;
  let isMounted = $state(false);

  function nothingToAsk(): never {
    throw new Error(`No move follows the step "${at}".`);
  }

  onMount(() => {
    guide.ask(cursor, { attempt, element });
    isMounted = true;
  });

  /** Long enough to read that the move was right. */
  const PAUSE_MS = 900;

  $effect(() => {
    if (!outcome || !isCurrent) return;
    const timer = setTimeout(() => guide.show(task.shownAt), outcome === 'right' ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      // Whoever comes back to this step is asked again, and is not sent on.
      isRight = outcome === 'right';
      attempt.moves = [];
    };
  });
  let isRight = $state(false);
</script>

<div
  class="move card"
  class:current={isCurrent}
  class:open={isMounted && guide.step <= cursor && !isRight}
  bind:this={element}
  {@attach singleClicks}
>
  <p class="eyebrow">Your move{isRight ? ' ✓' : ''}</p>
  {@render children()}
  <div class="reply screen-only">
    <div class:over={outcome}><TaskPanel {attempt} isInText /></div>
    <p data-role="optimal" aria-live="polite">{outcome === 'right' ? '✓ Right.' : ''}</p>
  </div>
</div>

<style>
  .move {
    padding: 0.5rem 0.7rem;
    color: var(--muted);
    font: 1rem/1.35 var(--sans);
  }
  .current {
    border-color: var(--link);
    color: var(--ink);
  }
  .move > :global(p) {
    margin: 0;
  }
  /* It keeps its room, so that the text does not shift as the steps go by. */
  .reply {
    position: relative;
    margin-top: 0.3rem;
    font-size: 0.95em;
  }
  .move:not(.current) .reply,
  .over {
    visibility: hidden;
  }
  .over {
    height: 2.5rem;
    overflow: hidden;
  }
  .reply > p {
    position: absolute;
    top: 0.4rem;
    margin: 0;
    color: var(--colour);
    font-size: 1.15em;
    font-weight: 650;
  }
</style>
