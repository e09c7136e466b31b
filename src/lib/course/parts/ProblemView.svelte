<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import type { Arc } from '$lib/network/network';
  import { table1 } from '$lib/network/table1';
  import { paint } from '$lib/replay/picture';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import MapView from '$lib/views/map/MapView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import type { ComponentProps, Snippet } from 'svelte';
  import { isMap } from '../models/setting';

  interface Props extends Omit<ComponentProps<typeof MapView>, 'pointed'> {
    /** By default Table 1 has its matrix beside it, and the map has none. */
    withMatrix?: boolean;
    /** Entries that the matrix strikes through, and the drawing leaves out. */
    struck?: readonly Arc[];
    /** Stands in for the matrix. */
    table?: Snippet;
    /** A scale, or another narrow view. */
    aside?: Snippet;
  }

  const { withMatrix, struck = [], table, aside, ...drawing }: Props = $props();
  const { network, picture, onarc, onvertex } = $derived(drawing);
  const hasMatrix = $derived(!!table || (withMatrix ?? !isMap(network)));
  let pointed = $state<number>();
</script>

<div class="views" class:mapped={isMap(network)} class:paired={hasMatrix}>
  <div class="drawing">
    {#if isMap(network)}
      <MapView {...drawing} bind:pointed />
    {:else}
      <GraphView {network} {picture} placement={ringOf(table1)} bind:pointed {onarc} {onvertex} />
    {/if}
  </div>
  {#if hasMatrix}
    <div class="table">
      {#if table}{@render table()}{:else}
        <MatrixView
          {network}
          picture={{
            ...picture,
            arcs: new Map([...paint(network, ['blocked', struck]), ...picture.arcs])
          }}
          even={isMap(network)}
          bind:pointed
          onpick={onarc}
        />
      {/if}
    </div>
  {/if}
  {#if aside}<div class="aside">{@render aside()}</div>{/if}
</div>

<style>
  .views {
    --view-height: clamp(17rem, 100svh - 19rem, var(--stage-height, 23rem));
    display: flex;
    gap: 0.3rem 0.8rem;
  }
  .views > div {
    min-width: 0;
  }
  .drawing {
    flex: 3;
  }
  .table {
    flex: 2.3;
  }
  .aside {
    flex: 0 0 var(--aside-width, 11.5rem);
  }
  @media (width < 46rem) {
    .views {
      --view-height: min(21rem, 84vw);
      flex-direction: column;
    }
    .views > div {
      flex: none;
    }
    .paired {
      --view-height: 14rem;
    }
    .paired.mapped .drawing {
      --view-height: 16rem;
    }
    .table {
      --view-height: 12.5rem;
      --wanted-cell-width: 2.5rem;
    }
    .aside {
      --view-height: var(--aside-height, 5.6rem);
    }
  }
  /* Unmeasured, a scale is drawn upright. */
  @media (scripting: none) {
    .aside {
      --view-height: 22rem;
    }
  }
</style>
