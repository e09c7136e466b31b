<script lang="ts" generics="T">
  import { grouped } from '$lib/messages/format';
  import type { Snippet } from 'svelte';
  import { singleClicks } from './attachments';
  import { keyedState } from './keyed-state.svelte';

  const { name, items, item }: { name: string; items: T[]; item: Snippet<[T]> } = $props();

  const PER_PAGE = 8;
  const first = keyedState(() => items, 0);
  const end = $derived(Math.min(first.current + PER_PAGE, items.length));
</script>

<ul aria-label={name} {@attach singleClicks}>
  {#each items.slice(first.current, end) as entry, index (first.current + index)}<li>
      {@render item(entry)}
    </li>{/each}
</ul>
{#if items.length > PER_PAGE}
  <div class="controls" data-repeats>
    <button
      class="button"
      aria-label="Earlier {name.toLowerCase()}"
      aria-disabled={!first.current}
      onclick={() => (first.current = Math.max(0, first.current - PER_PAGE))}
    >
      ←
    </button>
    <span class="muted" aria-live="polite">
      {first.current + 1}–{grouped(end)} of the {grouped(items.length)} listed
    </span>
    <button
      class="button"
      aria-label="More {name.toLowerCase()}"
      aria-disabled={end === items.length}
      onclick={() => end < items.length && (first.current = end)}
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
