<script lang="ts">
  import { onTable1, table1 } from '$lib/network/table1';
  import PairTable from '$lib/player/explorers/PairTable.svelte';
  import Replay from '$lib/player/Replay.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  let problem = $derived(onTable1(from, to));
  let replay: Replay;
  let stage: HTMLElement;
</script>

<Figure name="Table 2" caption={children}>
  <PairTable
    network={table1}
    chosen={[problem.from, problem.to]}
    routeLimit={Infinity}
    onpick={([from, to]) => {
      problem = { network: table1, from, to };
      replay.goTo(0);
      stage.scrollIntoView({ block: 'nearest' });
    }}
  />
</Figure>
<Figure name="The chosen pair" bare>
  <div bind:this={stage}><Replay bind:this={replay} run={runOf(problem)} /></div>
</Figure>
