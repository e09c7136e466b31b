<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { resetBy } from './reset-by';
  import { singleClicks } from './single-clicks';

  const { name, items, item }: { name: string; items: T[]; item: Snippet<[T]> } = $props();
  const grouped = (count: number): string => count.toLocaleString('en-US');
  const PER_PAGE = 8;
  let first = $derived(resetBy(items, 0));
  const end = $derived(Math.min(first + PER_PAGE, items.length));
</script>

<ul aria-label={name} {@attach singleClicks}>
  {#each items.slice(first, end) as entry, index (first + index)}<li>
      {@render item(entry)}
    </li>{/each}
</ul>
{#if items.length > PER_PAGE}
  <div class="controls" data-repeats>
    <button
      class="button"
      aria-label="Earlier {name.toLowerCase()}"
      aria-disabled={!first}
      onclick={() => (first = Math.max(0, first - PER_PAGE))}
    >
      ←
    </button>
    <span class="muted" aria-live="polite">
      {first + 1}–{grouped(end)} of the {grouped(items.length)} listed
    </span>
    <button
      class="button"
      aria-label="More {name.toLowerCase()}"
      aria-disabled={end === items.length}
      onclick={() => end < items.length && (first = end)}
    >
      →
    </button>
  </div>
{/if}

<style>
  ul {
    margin: 0 0 0.5rem;
    padding: 0;
    list-style: none;
  }
  li {
    padding-block: 0.3rem;
    border-top: 1px solid var(--faint);
    overflow-wrap: anywhere;
  }
</style>
