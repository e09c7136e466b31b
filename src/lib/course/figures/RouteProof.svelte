<script lang="ts">
  import RouteCheck from '$lib/explorers/RouteCheck.svelte';
  import { onTable1 } from '$lib/network/examples';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
</script>

<Figure name="Check a route" caption={children}><RouteCheck problem={onTable1(from, to)} /></Figure>
