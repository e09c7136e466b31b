<script lang="ts" module>
  import { createContext } from 'svelte';

  /** What a choice or a task knows of its question. */
  export const [getQuestion, setQuestion] = createContext<{
    readonly solved: boolean;
    solve: () => void;
  }>();
</script>

<script lang="ts">
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { getProgress } from '../progress.svelte';

  /** `wide` is for a question that is answered on a network. */
  const { name, wide, children }: { name: string; wide?: boolean; children: Snippet } = $props();
  const progress = getProgress();
  const solved = $derived(progress.has(page.params.slug!, name));

  setQuestion({
    get solved() {
      return solved;
    },
    solve: () => progress.add(page.params.slug!, name)
  });
</script>

<div class="card" class:wide role="group" aria-label="Quick question">
  <p class="eyebrow">Quick question{solved ? ' · answered ✓' : ''}</p>
  {@render children()}
</div>

<style>
  .card {
    margin-block: 1.5rem;
    padding: 0.9rem clamp(0.7rem, 3vw, 1.2rem);
    font: 1.05rem/1.45 var(--sans);
  }
  .wide {
    max-width: 54rem;
    margin-inline: auto;
  }
  .card > :global(p + p) {
    margin: 0.3rem 0 0.7rem;
  }
</style>
