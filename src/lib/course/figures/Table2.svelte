<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import PairTable from '$lib/explorers/PairTable.svelte';
  import { table1 } from '$lib/network/examples';
  import type { Arc } from '$lib/network/network';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import { replayOf } from '../models/replay';

  const { children }: { children?: Snippet } = $props();
  let chosen = $state.raw<Arc>();
</script>

<div class="spoiler">
  <Figure name="Table 2" caption={children}>
    <PairTable network={table1} {chosen} routeLimit={Infinity} onpick={(pair) => (chosen = pair)} />
  </Figure>
</div>
{#key chosen}
  {#if chosen}<Figure name="The replay" bare wide>
      <div {@attach (frame) => frame.scrollIntoView({ block: 'nearest' })}>
        <Replay {...replayOf(runOf({ network: table1, from: chosen[0], to: chosen[1] }))} />
      </div>
    </Figure>{/if}
{/key}
