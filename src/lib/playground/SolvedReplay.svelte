<script lang="ts">
  import type { Detail } from '$lib/network/network';
  import DetailSelect from '$lib/player/DetailSelect.svelte';
  import type { Placer } from '$lib/player/placer.svelte';
  import Replay from '$lib/player/Replay.svelte';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import type { ViewName } from '$lib/player/view-names';
  import { matchingCursor } from '$lib/replay/run';
  import type { ComponentProps } from 'svelte';
  import type { Solver } from './solver.svelte';
  import Unsolved from './Unsolved.svelte';

  interface Props extends Pick<
    ComponentProps<typeof Replay>,
    'first' | 'last' | 'views' | 'onmove' | 'ontidy' | 'ondetail' | 'link' | 'linkTarget'
  > {
    solver: Solver;
    placer: Placer;
    step: number;
  }

  let { solver, placer, step = $bindable(), ondetail, ...shared }: Props = $props();
  let lead = $state<ViewName>();

  function changeDetail(detail: Detail): void {
    step = matchingCursor(solver.run!, step, solver.solved!.runs[detail]!);
    ondetail?.(detail);
  }
</script>

{#snippet unplaced()}<Unplaced {placer} />{/snippet}

{#snippet details(choose: (detail: Detail) => void)}
  <DetailSelect runs={solver.solved!.runs} detail={solver.run!.detail} ondetail={choose} />
{/snippet}

{#if solver.run}
  <Replay
    run={solver.run}
    details={ondetail && details}
    bind:step
    bind:lead
    placement={placer.placement}
    unplaced={placer.placement ? undefined : unplaced}
    ondetail={ondetail && changeDetail}
    {...shared}
  />
{:else}
  <Unsolved {solver} />
{/if}
