<script lang="ts">
  import type { Arc } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import { grouped } from '$lib/network/wording';
  import type { Frame } from '$lib/replay/frame';
  import type { Run } from '$lib/replay/run';
  import { BRANCH_LIMIT } from '$lib/solver/tree';
  import EstimatesView from './EstimatesView.svelte';
  import GraphView from './GraphView.svelte';
  import Legend, { type LegendEntry } from './Legend.svelte';
  import MatrixView from './MatrixView.svelte';
  import StagesView from './StagesView.svelte';
  import TreeView from './TreeView.svelte';
  import { allViews, viewNames, type ViewName } from './view-names';

  interface Props {
    run: Run;
    frame: Frame;
    views?: readonly ViewName[];
    positions?: readonly (Point | undefined)[];
    onarc?: (arc: Arc) => void;
    onvertex?: (vertex: number) => void;
  }

  const { run, frame, views = allViews, positions, onarc, onvertex }: Props = $props();
  const { network } = $derived(run.problem);
  const { picture, tree, estimates, solved } = $derived(frame);
  const all = $derived(run.iterations.map(({ estimate }) => estimate));
  let pointed = $state<number>();

  /** A narrow replay has room for one view at a time. */
  const tabs = $derived(
    (['matrix', 'graph', 'tree', 'estimates'] as const).filter((view) => views.includes(view))
  );
  let tab = $derived(tabs[0]);
  const has = (view: ViewName): boolean => views.includes(view);

  const legend: LegendEntry[] = [
    ['admitted', 'wide enough, Gₜ'],
    ['reached', 'reached, Iₜ'],
    ['live', 'branch'],
    ['candidate', 'candidate'],
    ['optimal', 'optimal'],
    ['critical', 'critical arc']
  ];
</script>

{#if tabs.length > 1}
  <div class="tabs" role="group" aria-label="View">
    {#each tabs as view (view)}
      <button class="button quiet" aria-pressed={view === tab} onclick={() => (tab = view)}>
        {viewNames[view]}
      </button>
    {/each}
  </div>
{/if}
<div class="frame" class:sided={has('estimates') || has('steps')}>
  <div class="main">
    {#if has('matrix')}
      <div class="view" class:open={tab === 'matrix'}>
        <MatrixView {network} {picture} bind:pointed onpick={onarc} />
      </div>
    {/if}
    {#if has('graph')}
      <div class="view" class:open={tab === 'graph'}>
        <GraphView {network} {picture} bind:pointed {positions} {onarc} {onvertex} />
      </div>
    {/if}
  </div>
  {#if has('tree')}
    <div class="view tree" class:open={tab === 'tree'}>
      <p class="eyebrow">
        Route tree{tree?.shortened
          ? ` · over ${grouped(BRANCH_LIMIT)} branches, so each vertex once`
          : ''}
      </p>
      <TreeView {network} {tree} capacity={estimates.at(-1)} bind:pointed />
    </div>
  {/if}
  {#if has('estimates')}
    <div class="view estimates" class:open={tab === 'estimates'}>
      <p class="eyebrow">Estimates</p>
      <EstimatesView {all} made={estimates.length} {solved} />
    </div>
  {/if}
  {#if has('steps')}<div class="steps"><StagesView stage={frame.stage} /></div>{/if}
  <div class="legend"><Legend entries={legend} /></div>
</div>

<style>
  .frame {
    display: grid;
    grid-template:
      'main main' 'legend legend' 'tree estimates' 'steps steps' /
      minmax(0, 1fr) auto;
    align-items: start;
    column-gap: 1rem;
  }

  .main {
    grid-area: main;
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: center;
    gap: 0.75rem;
  }
  .tree {
    grid-area: tree;
    margin-top: 0.5rem;
  }
  .tree :global(.tree) {
    zoom: var(--tree-zoom, 1);
  }
  .estimates {
    grid-area: estimates;
    width: 13rem;
    margin-top: 0.5rem;
  }
  .steps {
    grid-area: steps;
    margin-top: 0.3rem;
  }
  .legend {
    grid-area: legend;
    margin-top: 0.3rem;
  }
  .tabs {
    display: none;
  }
  @container player (width >= 58rem) {
    .sided {
      grid-template:
        'main steps' 1fr 'legend steps' 'tree estimates' /
        minmax(0, 1fr) 16.5em;
    }
    .steps {
      align-self: center;
    }
    .estimates {
      width: auto;
    }
  }
  @container player (width < 36rem) {
    .frame {
      --view-height: 16.5rem;
      --tree-height: 14.5rem;
      --estimates-height: 14rem;
      grid-template: 'main' minmax(17rem, auto) 'legend' 'steps' / minmax(0, 1fr);
    }
    .view:not(.open) {
      display: none;
    }
    .tree,
    .estimates {
      grid-area: main;
      width: auto;
    }
    .tabs {
      display: flex;
      margin: -0.25rem 0 0.3rem;
      font-size: 0.9em;
    }
    .tabs button {
      flex: 1;
      min-height: 2rem;
      padding: 0 0.3rem;
    }
  }
</style>
