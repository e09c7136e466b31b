<script lang="ts">
  import type { Arc } from '$lib/network/network';
  import { table1 } from '$lib/network/table1';
  import PairTable from '$lib/player/explorers/PairTable.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import ReplayOnNeed from '../parts/ReplayOnNeed.svelte';

  const { children }: { children?: Snippet } = $props();
  let chosen = $state.raw<Arc>();
</script>

<div class="spoiler">
  <Figure name="Table 2" caption={children}>
    <PairTable network={table1} {chosen} routeLimit={Infinity} onpick={(pair) => (chosen = pair)} />
  </Figure>
</div>
{#key chosen}
  {#if chosen}<ReplayOnNeed problem={{ network: table1, from: chosen[0], to: chosen[1] }} />{/if}
{/key}
