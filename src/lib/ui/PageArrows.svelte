<script lang="ts">
  // The way through a list that is shown a page at a time.
  import { grouped } from '$lib/messages/format';
  import type { Snippet } from 'svelte';

  interface Props {
    /** What is listed, for the buttons' names. */
    name: string;
    count: number;
    perPage: number;
    /** The place of the first item on show. */
    first: number;
    /** Says what is on show, given its range. */
    children: Snippet<[string]>;
  }

  let { name, count, perPage, first = $bindable(), children }: Props = $props();
  const end = $derived(Math.min(first + perPage, count));
</script>

{#if count > perPage}
  <div class="controls" data-repeats>
    <button
      class="button"
      aria-label="Earlier {name}"
      aria-disabled={!first}
      onclick={() => (first = Math.max(0, first - perPage))}
    >
      ←
    </button>
    <span class="muted" aria-live="polite">
      {@render children(`${grouped(first + 1)}–${grouped(end)}`)}
    </span>
    <button
      class="button"
      aria-label="More {name}"
      aria-disabled={end === count}
      onclick={() => end < count && (first = end)}
    >
      →
    </button>
  </div>
{/if}

<style>
  .controls {
    flex-wrap: nowrap;
  }
  button {
    flex: none;
  }
</style>
