<script lang="ts">
  // Beside the editor: the replay of the last run, the chart after a pass, or else what the task wants.
  import { fromZero } from '$lib/algorithms/program/timeline';
  import { textOf } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import { lineOf } from '$lib/runtime/call';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Sentence from '$lib/ui/Sentence.svelte';
  import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
  import { programViews } from '$lib/views/program/program-view.svelte';
  import ProgramView from '$lib/views/program/ProgramView.svelte';
  import type { LineMark } from './editor/extensions';
  import GrowthChart from './GrowthChart.svelte';
  import type { RunNetwork } from './networks';
  import { legendOf, timelineOfTrial, wantedFrame } from './replay';
  import type { Result } from './results';
  import type { Assignment } from './tasks';

  interface Props extends Omit<RunNetwork, 'name'> {
    assignment: Assignment;
    result?: Result;
  }

  const { assignment, problem, given, result }: Props = $props();
  const bare = $derived(fromZero(problem));
  const { network } = $derived(bare);
  const layout = new GraphLayout(() => bare);

  const timeline = $derived(
    result?.recording && result.trial!.given === given
      ? timelineOfTrial(result.submission, result.trial!, result.recording, network)
      : undefined
  );
  /** A failure opens on its proof, and a run at its start. */
  const moved = keyedState<number | undefined>(() => timeline, undefined);
  const step = $derived(
    moved.current ?? (result?.report || result?.trial?.verdict === 'error' ? AT_ANSWER : 0)
  );

  /** The line that the editor should mark. */
  export function lineMark(): LineMark | undefined {
    const ending = result?.trial?.ending;
    const { line, isFault } = timeline?.frameAt(Math.min(step, timeline.length)).program ?? {
      line: ending && lineOf(ending),
      isFault: true
    };
    return line ? { line, isFault } : undefined;
  }
</script>

{#if timeline}
  {#key timeline}
    <Replay
      name="Your program"
      {timeline}
      opening={timeline.frameAt(timeline.length)}
      views={programViews}
      graph={{ layout }}
      bind:step={() => step, (next) => (moved.current = next)}
    />
  {/key}
{:else if result?.growth}
  <GrowthChart {...result.growth} />
{:else}
  {@const frame = wantedFrame(assignment, given, network)}
  <section class="card" aria-label={textOf(frame.title)}>
    <h2>{textOf(frame.title)}</h2>
    <div class="view"><ProgramView {network} {frame} graph={{ layout }} /></div>
    <p><Sentence message={frame.narration} /></p>
    <p class="muted">{textOf(legendOf(problem))}</p>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: 0.55rem 0 0.6rem;
  }
  h2,
  p {
    margin: 0;
    padding-inline: 1rem;
  }
  h2 {
    font: 700 1rem/1.4 var(--sans);
    letter-spacing: 0;
  }
  .view {
    flex: 1;
    min-height: 0;
    padding: 0.3rem 0.6rem;
    contain: size;
  }
  .view + p {
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
    font: 1.05rem/1.3 var(--serif);
  }
  .muted {
    margin-top: 0.3rem;
    font-size: 0.9rem;
  }
</style>
