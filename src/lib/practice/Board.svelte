<script lang="ts">
  // The three views of an attempt, as it stands.
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Placement } from '$lib/network/placement';
  import { Placer } from '$lib/player/placer.svelte';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import type { ViewName } from '$lib/player/view-names';
  import ViewGrid from '$lib/player/ViewGrid.svelte';
  import type { Frame } from '$lib/replay/frame';
  import type { Run } from '$lib/replay/run';

  interface Props {
    run: Run;
    frame: Frame;
    positions?: Placement;
    /** The attempt that picks go to. */
    picker?: Attempt;
  }

  const { run, frame, positions, picker }: Props = $props();
  const placer = new Placer(() => ({ ...run.problem, positions }));
  let lead = $state<ViewName>('graph');
</script>

{#snippet unplaced()}<Unplaced {placer} />{/snippet}

<div class="board">
  <ViewGrid
    {run}
    {frame}
    panels={['graph', 'matrix', 'tree']}
    bind:lead
    placement={placer.placement}
    unplaced={placer.placement ? undefined : unplaced}
    onarc={picker && ((arc, twoWay) => picker.pickArc(arc, twoWay))}
    onvertex={picker && ((vertex) => picker.pickVertex(vertex))}
    onbranch={picker?.inHand && ((route) => picker.pick(route))}
  />
</div>

<style>
  .board {
    --beside: 40%;
    height: 100%;
  }
  /* The tree grows with each move, so on a phone it takes the ladder's place under the lead. */
  @container player (width < 46rem) {
    @media screen and (height >= 32rem) {
      .board :global(.view-grid .beside[data-panel='tree']) {
        display: flex;
        grid-area: rail;
        height: 5.6rem;
      }
    }
  }
</style>
