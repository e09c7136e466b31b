<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import RouteCheck from '$lib/explorers/RouteCheck.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
</script>

<Figure name="Check a route" caption={children}><RouteCheck problem={onTable1(from, to)} /></Figure>
