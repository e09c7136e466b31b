<script lang="ts" module>
  import type { Point } from '$lib/network/placement';

  /** In CSS pixels. A screen, a page and an animation all scale this one layout. */
  export const SLIDE: Point = [960, 540];
</script>

<script lang="ts">
  import { fill } from '$lib/layout/text';
  import { grouped } from '$lib/messages/format';
  import { BY_HAND_SIZE } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { frameAt } from '$lib/replay/frame';
  import { interestOf } from '$lib/replay/interest';
  import type { Run } from '$lib/replay/run';
  import Notation from '$lib/ui/Notation.svelte';
  import { atlas } from '$lib/views/city/atlas';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import LadderView from '$lib/views/ladder/LadderView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { leastWidthOf } from '$lib/views/matrix/measures';
  import RoleWords from '$lib/views/RoleWords.svelte';
  import Stages from '$lib/views/Stages.svelte';
  import TreeView from '$lib/views/tree/TreeView.svelte';

  interface Props {
    run: Run;
    cursor: number;
    placement: FullPlacement;
    /** What the answer assumes, such as a closed bridge. */
    condition?: string;
    /** For a phone held upright, where a scaled slide could not be read: it fills its box. */
    upright?: boolean;
  }

  const { run, cursor, placement, condition, upright = false }: Props = $props();
  const { network, from, to } = $derived(run.problem);
  const { title, stage, picture, tree, ladder, narration } = $derived(frameAt(run, cursor));
  const interest = $derived(interestOf(run));
  const BESIDE = 276;
  const hasMatrix = $derived(
    !upright && network.size <= BY_HAND_SIZE && leastWidthOf(network) <= BESIDE
  );
  /** The sentence takes the largest type at which it fits its box. Its face is wider than the one measured. */
  const type = $derived.by(() => {
    const [width, height, largest] = upright ? [335, 120, 19] : [912, 84, 27];
    let size = largest;
    while (size > 11 && fill(narration, 1.2 * size, width).length * 1.18 * size > height) size--;
    return size;
  });
</script>

<div
  class="slide"
  class:upright
  class:flanked={hasMatrix}
  style:width={upright ? '100%' : `${SLIDE[0]}px`}
  style:height={upright ? '100%' : `${SLIDE[1]}px`}
  style:--beside="{BESIDE}px"
  style:--type="{type}px"
>
  <div class="top">
    <h2><Notation text={title} /></h2>
    <Stages {stage} />
  </div>
  <div class="graph"><GraphView {network} {picture} {placement} {interest} {atlas} /></div>
  {#if hasMatrix}
    <div class="matrix"><MatrixView {network} {picture} /></div>
    <div class="tree">
      {#if tree}<TreeView {network} {tree} />{/if}
    </div>
  {/if}
  <div class="ladder">
    <p>Estimate</p>
    <div><LadderView {run} frame={ladder} /></div>
  </div>
  <p class="sentence" role="status"><RoleWords text={narration} /></p>
  <p class="foot">
    <span>
      The widest route from {network.labels[from]} to {network.labels[to]}{network.unit
        ? `, in ${network.unit}`
        : ''}{run.rule === 'simple' ? ', by the simple rule' : ''}{condition
        ? `, with ${condition}`
        : ''}
    </span>
    <span>Step {grouped(cursor)} of {grouped(run.length)}</span>
  </p>
</div>

<style>
  .slide {
    --view-height: 100%;
    display: grid;
    grid-template:
      'top top' 38px 'graph ladder' minmax(0, 1fr) 'sentence sentence' 90px 'foot foot' 18px /
      minmax(0, 1fr) 112px;
    column-gap: 10px;
    padding: 12px 24px 8px;
    overflow: hidden;
    background: var(--card);
    color: var(--ink);
    font: 16px/1.3 var(--sans);
    print-color-adjust: exact;
  }
  .flanked {
    grid-template:
      'top top top' 38px 'graph matrix ladder' 252px 'graph tree ladder' minmax(0, 1fr)
      'sentence sentence sentence' 90px 'foot foot foot' 18px /
      minmax(0, 1fr) var(--beside) 112px;
  }
  .top,
  .foot {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0 1em;
    white-space: nowrap;
  }
  .top {
    grid-area: top;
  }
  h2 {
    margin: 0;
    font: 700 22px/1.15 var(--sans);
  }
  .graph {
    grid-area: graph;
  }
  .matrix {
    grid-area: matrix;
  }
  .tree {
    grid-area: tree;
    padding-top: 6px;
  }
  /* Nobody can press anything on a slide. */
  .tree :global(button) {
    display: none;
  }
  .ladder {
    grid-area: ladder;
    display: flex;
    flex-direction: column;
  }
  .ladder p {
    margin: 0;
    color: var(--muted);
    font-size: 13px;
    font-weight: 650;
    text-align: center;
  }
  .ladder > div {
    flex: 1 1 0;
    min-height: 0;
  }
  .sentence {
    grid-area: sentence;
    align-content: center;
    margin: 5px 0 0;
    border-top: 1px solid var(--rule);
    font: var(--type) / 1.18 var(--serif);
    overflow-wrap: anywhere;
  }
  .foot {
    grid-area: foot;
    margin: 0;
    color: var(--muted);
    font-size: 13px;
  }
  .foot > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .upright {
    grid-template:
      'top' auto 'graph' minmax(0, 1fr) 'ladder' 56px 'sentence' 128px 'foot' 18px /
      minmax(0, 1fr);
    padding-inline: 10px;
  }
  .upright .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    font-size: 14px;
  }
  .upright .top :global(li) {
    padding-inline: 0.3em;
  }
  .upright .ladder p {
    display: none;
  }
</style>
