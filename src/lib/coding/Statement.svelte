<script lang="ts">
  import { lessonUrl } from '$lib/ui/page-url';
  import Sentence from '$lib/ui/Sentence.svelte';
  import { tick } from 'svelte';
  import { hintsFor, say, statementOf } from './task-messages';
  import type { Assignment } from './tasks';

  const { assignment, onmodel }: { assignment: Assignment; onmodel: () => void } = $props();
  const hints = $derived(hintsFor(assignment));
  let shown = $state(0);
  let section: HTMLElement;

  async function showHint(): Promise<void> {
    shown++;
    await tick();
    section.scrollTop = section.scrollHeight;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (with its hints it may scroll) -->
<section aria-label="The task" tabindex={shown ? 0 : undefined} bind:this={section}>
  <p><Sentence message={statementOf(assignment)} /></p>
  <p class="muted"><Sentence message={say.matrix()} /></p>
  <ol aria-label="Hints" aria-live="polite">
    {#each hints.slice(0, shown) as hint (hint.kind)}<li><Sentence message={hint} /></li>{/each}
  </ol>
  <div class="controls screen-only">
    <button class="link" onclick={shown < hints.length ? showHint : onmodel}>
      {shown === hints.length ? 'Model answer' : shown ? 'Another hint' : 'Hint'}
    </button>
    {#if shown}<button class="link" onclick={() => (shown = 0)}>Hide the hints</button>{/if}
    <a class="link" href={lessonUrl(assignment.task === 'route' ? 'program#the-route' : 'program')}>
      The lesson
    </a>
  </div>
</section>

<style>
  section {
    max-height: var(--most-statement, none);
    padding: 0.6rem 0.9rem 0.25rem;
    overflow-y: auto;
    outline-offset: -2px;
    font-size: 0.94rem;
    line-height: 1.3;
  }
  p,
  ol {
    margin: 0 0 0.15rem;
  }
  .muted,
  .controls {
    font-size: 0.86rem;
  }
  .controls {
    column-gap: 1.1rem;
  }
  .link {
    align-content: center;
  }
  ol {
    padding-left: 1.2rem;
  }
  li {
    margin-top: 0.25rem;
  }
</style>
