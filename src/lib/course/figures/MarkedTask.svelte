<script lang="ts">
  // The answer to a question, given on the network itself and marked as in practice.
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { growsBranches, guidanceFor } from '$lib/marking/task';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import { keepFocus, singleClicks } from '$lib/ui/attachments';
  import Sentence from '$lib/ui/Sentence.svelte';
  import { graphView, matrixView } from '$lib/views/standard-views.svelte';
  import TreeView from '$lib/views/tree/TreeView.svelte';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { questionFrom, type Ask } from '../models/questions';
  import { getQuestion } from './Question.svelte';

  const props: { ask: Ask; seed: number; matrixOnly?: boolean } = $props();
  const question = getQuestion();
  let earliest = $derived(props.seed);
  const { seed, run, task } = $derived(questionFrom(props.ask, earliest));
  const attempt: Attempt = $derived(
    new Attempt(
      run,
      () => [task].values(),
      () => attempt.transcript.turns[0].outcome === 'right' && question.solve()
    )
  );
  const { frame } = $derived(attempt);
  const picker = $derived(attempt.transcript.open && attempt);
</script>

<div class="marked" tabindex="-1" {@attach keepFocus} {@attach singleClicks}>
  <p class="prompt"><Sentence message={task.prompt} /></p>
  <p class="muted screen-only"><Sentence message={guidanceFor(task)} /></p>
  <div class:alone={props.matrixOnly}>
    <ViewGrid
      network={run.network}
      {frame}
      views={props.matrixOnly ? [matrixView] : [graphView, matrixView]}
      onarc={picker && ((arc, twoWay) => picker.pickArc(arc, twoWay))}
      onvertex={picker && !props.matrixOnly ? (vertex) => picker.pickVertex(vertex) : undefined}
    />
  </div>
  <div class="screen-only"><TaskPanel {attempt} isInText /></div>
  {#if !picker}
    <button class="button screen-only" onclick={() => (earliest = seed + 1)}>
      Try another network
    </button>
  {/if}
  {#if growsBranches(task)}
    <div class="tree">
      <p class="eyebrow">Your tree of branches</p>
      <TreeView
        network={run.network}
        tree={frame.tree}
        onpick={picker && ((route) => picker.pick(route))}
      />
    </div>
  {/if}
</div>

<style>
  .marked {
    --stage-height: 19rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
    font-size: 1rem;
    outline: none;
  }
  p {
    margin: 0;
  }
  .prompt {
    font-size: 1.05em;
    font-weight: 620;
  }
  .alone {
    width: min(100%, 20rem);
    margin-inline: auto;
  }
  .alone :global(.view-grid.as-figure) {
    --view-height: 15rem;
  }
  button {
    justify-self: start;
  }
  .tree {
    --view-height: 7.5rem;
  }
</style>
