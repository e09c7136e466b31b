<script lang="ts">
  import { keepOffline } from '$lib/site/offline';
  import '$lib/ui/styles/index.css';
  import { onMount, type Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();

  onMount(() => {
    document.documentElement.dataset.ready = '';
    keepOffline();
  });
</script>

{@render children()}
