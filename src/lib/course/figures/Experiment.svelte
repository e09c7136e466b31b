<script lang="ts">
  import { decimal, grouped } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import Figure from '$lib/ui/Figure.svelte';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { JobRunner } from '$lib/ui/jobs/runner.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import type { Snippet } from 'svelte';
  import { SIZES, type Measurement } from '../experiment';
  import type { Jobs } from '../experiment-worker';
  import JobWorker from '../experiment-worker?worker';
  import ExperimentPlot from '../parts/ExperimentPlot.svelte';

  const { children }: { children?: Snippet } = $props();
  const runner = new JobRunner<Jobs>(JobWorker);
  let completeness = $state(1);
  let largest = $state(1e9);
  let hasRun = false;
  let seed = $state(1);
  let measurements = $state.raw<Measurement[]>([]);

  function clear(): void {
    runner.cancel();
    measurements = [];
  }

  function run(event: SubmitEvent): void {
    event.preventDefault();
    hasRun = true;
    clear();
    runner.run(msg`Solving random matrices`, async (jobs, progress) => {
      for (const size of SIZES) {
        const measurement = await jobs.measure({ size, completeness, largest }, seed);
        measurements = [...measurements, measurement];
        progress(measurements.length / SIZES.length);
      }
    });
  }
</script>

<Figure name="The experiment" caption={children}>
  <form
    class="controls"
    onsubmit={run}
    oninput={clear}
    onchange={({ currentTarget }) => hasRun && currentTarget.requestSubmit()}
  >
    <label>
      Completeness φ <input type="range" min="0.05" max="1" step="0.05" bind:value={completeness} />
      <b>{decimal(completeness.toFixed(2))}</b>
    </label>
    <label>
      Capacities
      <select bind:value={largest}>
        <option value={1e9}>1 to a billion</option>
        <option value={100}>1 to 100</option>
      </select>
    </label>
    <label>Seed <input type="number" min="0" max="99999" required bind:value={seed} /></label>
    <button class="button primary">Run</button>
  </form>
  <div class="results">
    <div>
      <ExperimentPlot {measurements} />
      <Legend
        entries={[
          ['admitted', msg`the simple rule`],
          ['candidate', msg`the paper’s rule`]
        ]}
      />
    </div>
    <table aria-label="Mean improvements">
      <thead><tr><th>n</th><th>Paper’s</th><th>Simple</th><th>Pairs</th></tr></thead>
      <tbody>
        {#each SIZES as size, index (size)}
          {@const measurement = measurements[index]}
          <tr>
            <th scope="row">{grouped(size)}</th>
            <td>{measurement?.pairs ? decimal(measurement.paper.toFixed(1)) : '–'}</td>
            <td>{measurement?.pairs ? decimal(measurement.simple.toFixed(1)) : '–'}</td>
            <td>{measurement?.pairs ?? '–'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="progress"><JobProgress {runner} /></div>
</Figure>

<style>
  .progress {
    min-height: 2.3rem;
  }
  .results {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 1rem 2rem;
  }
  .results > div {
    flex: 3 1 18rem;
  }
  table {
    flex: 1 1 14rem;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  th,
  td {
    padding: 0.2rem 0.4rem;
    border-bottom: 1px solid var(--faint);
  }
</style>
