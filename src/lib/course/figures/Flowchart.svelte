<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import PlayerShell from '$lib/player/PlayerShell.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import { frameAt } from '$lib/replay/frame';
  import Figure from '$lib/ui/Figure.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import type { Snippet } from 'svelte';
  import FlowchartView from '../parts/FlowchartView.svelte';
  import { lessonLink } from '../parts/lesson-link';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const run = $derived(runOf(onTable1(from, to)));
  const { network } = $derived(run.problem);
  let step = $state(0);
  let pointed = $state<number>();
  const { title, narration, picture } = $derived(frameAt(run, step));
</script>

<Figure name="The flowchart" bare wide caption={children}>
  <PlayerShell
    name="The flowchart, run from {from} to {to}"
    {title}
    {narration}
    bind:step
    last={run.steps.length}
    marks={run.iterations.map(({ start }) => start)}
  >
    {#snippet uses()}
      <a class="button" href={pageUrl('slides', lessonLink(run.problem, step))}>Slides</a>
    {/snippet}
    <div class="panels">
      <FlowchartView step={run.steps[step - 1]} />
      <div class="matrix"><MatrixView {network} {picture} bind:pointed /></div>
      <GraphView {network} {picture} bind:pointed />
    </div>
  </PlayerShell>
</Figure>

<style>
  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17.5rem, 100%), 1fr));
    align-items: center;
    gap: 0.5rem;
  }
  @container player (width < 57rem) {
    .matrix {
      display: none;
    }
  }
  @container player (width < 36rem) {
    .panels {
      --view-height: 11.5rem;
    }
  }
</style>
