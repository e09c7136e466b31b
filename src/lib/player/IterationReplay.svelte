<script lang="ts" module>
  /** A new pair of ends makes a new replay, but the network keeps its drawing. */
  const layouts = new WeakMap<Network, ForceLayout>();
</script>

<script lang="ts">
  import type { ForceLayout } from '$lib/layout/force-layout';
  import type { Jobs } from '$lib/layout/worker';
  import JobWorker from '$lib/layout/worker?worker';
  import { withMatrixAsBlob } from '$lib/network/matrix-blobs';
  import type { Network, Problem } from '$lib/network/network';
  import { iterationFrameAt, type Answered } from '$lib/replay/iteration-frame';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { JobRunner } from '$lib/ui/jobs/runner.svelte';
  import EstimatesView from '$lib/views/EstimatesView.svelte';
  import ForceGraphView from '$lib/views/ForceGraphView.svelte';
  import HeatMapView from '$lib/views/HeatMapView.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import { allViews, type ViewName } from '$lib/views/view-names';
  import { untrack } from 'svelte';
  import PlayerShell from './PlayerShell.svelte';

  interface Props {
    problem: Problem;
    analysis: Answered;
    step: number;
    first?: number;
    last?: number;
    views?: readonly ViewName[];
  }

  let {
    problem,
    analysis,
    step = $bindable(),
    first = 0,
    last,
    views = allViews
  }: Props = $props();
  const { network } = $derived(problem);
  const { estimates, order } = $derived(analysis.history);
  const end = $derived(Math.min(last ?? Infinity, estimates.length + 1));
  const cursor = $derived(Math.min(Math.max(step, first), end));
  const frame = $derived(iterationFrameAt(problem, analysis, cursor));
  let byReach = $state(true);

  const runner = new JobRunner<Jobs>(JobWorker, withMatrixAsBlob);
  let layout = $derived(layouts.get(network));

  async function layOut(wanted: Network): Promise<void> {
    const drawn = await runner.run('Laying out the graph', (jobs, progress) =>
      jobs.forceLayout(wanted, progress)
    );
    if (drawn) layouts.set(wanted, drawn);
    layout = layouts.get(network);
  }

  $effect(() => {
    const wanted = network;
    if (!layout && views.includes('graph')) untrack(() => layOut(wanted));
  });
</script>

<PlayerShell
  bind:step={() => cursor, (next) => (step = next)}
  name="Replay from {network.labels[problem.from]} to {network.labels[problem.to]}"
  title={frame.title}
  narration={frame.narration}
  {first}
  last={end}
>
  <div class="pair">
    {#if views.includes('matrix')}
      <HeatMapView name="Matrix" {network} leading={byReach ? order : undefined} {frame}>
        <label><input type="checkbox" bind:checked={byReach} /> In order reached</label>
      </HeatMapView>
    {/if}
    {#if views.includes('graph')}
      {#if layout}
        <ForceGraphView {problem} {layout} {frame} />
      {:else}
        <div class="waiting">
          <JobProgress {runner} />
          {#if !runner.doing}<button class="button" onclick={() => layOut(network)}>
              Draw the graph
            </button>{/if}
        </div>
      {/if}
    {/if}
  </div>
  <div class="below">
    <Legend
      entries={[
        ['admitted', 'wide enough, Gₜ'],
        ['reached', cursor > estimates.length ? 'the cut' : 'reached, Iₜ'],
        ['candidate', 'widest way out'],
        ['optimal', 'optimal'],
        ['critical', 'critical arc']
      ]}
    />
    {#if views.includes('estimates')}
      <div class="estimates">
        <EstimatesView all={estimates} made={frame.made} solved={frame.solved} />
      </div>
    {/if}
  </div>
</PlayerShell>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr));
    gap: 0.25rem 1rem;
    max-width: calc(var(--view-height, 19rem) * 2.4 + 1rem);
    margin-inline: auto;
  }
  .pair:has(> :global(:only-child)) {
    max-width: calc(var(--view-height, 19rem) * 1.2);
  }
  .waiting {
    align-content: center;
    aspect-ratio: 1;
    margin-bottom: 2.4rem;
    padding: 1rem;
    border-radius: 4px;
    background: var(--well);
    text-align: center;
  }
  .below {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
  }
  .estimates {
    flex: 0 0 11.5rem;
  }
</style>
