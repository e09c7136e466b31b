<script lang="ts">
  // What the reader does after a paragraph of a walk-through: answer a question in the replay, or else just go on.
  // Stepping or scrolling on skips it.
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { predictionAt } from '$lib/marking/predictions';
  import type { Task } from '$lib/marking/task';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import { singleClicks } from '$lib/ui/attachments';
  import { onMount, type Snippet } from 'svelte';
  import { getGuide } from '../parts/guide';

  /** `at` is the step of the paragraph before it. */
  const { at, children }: { at: string; children?: Snippet } = $props();
  const guide = getGuide();
  const cursor = $derived(guide.find(at));
  const attempt = $derived(children && new Attempt(guide.run, () => [taskAsked()].values()));
  const outcome = $derived(attempt?.transcript.turns[0].outcome);
  const isCurrent = $derived(guide.step === cursor);
  let element: HTMLElement;
  let [isMounted, wasRight] = $state([false, false]);

  /** A branch's last arc ends its task, since the reader sees the branch grow and expects to go on. */
  function taskAsked(): Task {
    const predicted = predictionAt(guide.run, cursor);
    if (!predicted) throw new Error(`No move follows the step "${at}".`);
    const task = { ...predicted, shownAt: cursor + 1 };
    return task.kind === 'branch'
      ? { ...task, isSettled: (found) => !task.rest(found).length }
      : task;
  }

  onMount(() => {
    guide.ask(cursor, { attempt, element });
    isMounted = true;
  });

  /** Long enough to read that the move was right. */
  const PAUSE_MS = 900;

  $effect(() => {
    if (!outcome || !isCurrent) return;
    const isRight = outcome === 'right';
    const timer = setTimeout(() => guide.show(cursor + 1), isRight ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      // Whoever comes back to this step is asked again, and is not sent on.
      [wasRight, attempt!.moves] = [isRight, []];
    };
  });
</script>

<div
  class="move"
  class:card={attempt}
  class:current={isCurrent}
  class:open={isMounted && guide.step <= cursor && !wasRight}
  bind:this={element}
  {@attach singleClicks}
>
  {#if attempt}
    <p class="eyebrow">Your move{wasRight ? ' ✓' : ''}</p>
    {@render children?.()}
    <div class="reply screen-only">
      <div class:over={outcome}><TaskPanel {attempt} isInText /></div>
      <p data-role="optimal" aria-live="polite">{outcome === 'right' ? '✓ Right.' : ''}</p>
    </div>
  {:else}
    <button class="reply button screen-only" onclick={() => guide.show(cursor + 1)}>
      Continue
    </button>
  {/if}
</div>

<style>
  .move {
    padding-inline: 0.95rem;
    color: var(--muted);
    font: 1rem/1.35 var(--sans);
  }
  .card {
    padding: 0.5rem 0.7rem;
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
