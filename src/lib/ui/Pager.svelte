<script lang="ts" generics="T">
  import { grouped } from '$lib/messages/format';
  import type { Snippet } from 'svelte';
  import { singleClicks } from './attachments';
  import { keyedState } from './keyed-state.svelte';
  import PageArrows from './PageArrows.svelte';

  const { name, items, item }: { name: string; items: T[]; item: Snippet<[T]> } = $props();

  const PER_PAGE = 8;
  const first = keyedState(() => items, 0);
</script>

<ul aria-label={name} {@attach singleClicks}>
  {#each items.slice(first.current, first.current + PER_PAGE) as entry, index (first.current + index)}<li>
      {@render item(entry)}
    </li>{/each}
</ul>
<PageArrows
  name={name.toLowerCase()}
  count={items.length}
  perPage={PER_PAGE}
  bind:first={first.current}
>
  {#snippet children(range)}{range} of the {grouped(items.length)} listed{/snippet}
</PageArrows>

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
