<script lang="ts">
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import type { ComponentProps } from 'svelte';
  import VertexSearch from './VertexSearch.svelte';

  let { label, names, vertex = $bindable() }: ComponentProps<typeof VertexSelect> = $props();
  /** A longer list of names is quicker to search than to scroll. */
  const MOST_LISTED = 30;
  const Picker = $derived(names.length > MOST_LISTED ? VertexSearch : VertexSelect);
</script>

<Picker {label} {names} bind:vertex />
