<script lang="ts">
  // One or two algorithms on the open document, each chosen at the head of its side.
  import { choiceOf, rivalsOf } from '$lib/algorithms/rivals/compare';
  import { TELLINGS } from '$lib/algorithms/rivals/side';
  import { textOf } from '$lib/messages/message';
  import { hasMatrix, type Algorithm } from '$lib/network/network';
  import Replay from '$lib/player/Replay.svelte';
  import { RIVALS, type Rival } from '$lib/solver/rivals/record';
  import type { Comparison, ComparisonFrame } from '$lib/timeline/comparison';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import { comparisonViews } from '$lib/views/comparison/comparison-views.svelte';
  import ComparisonView from '$lib/views/comparison/ComparisonView.svelte';
  import { graphView, matrixView } from '$lib/views/standard-views.svelte';
  import type { ViewProps } from '$lib/views/view';
  import type { Comparer } from './comparer.svelte';
  import type { DocumentEditor } from './document/editor.svelte';
  import { setSymmetric } from './document/edits';
  import Unsolved from './Unsolved.svelte';
  import Veil from './Veil.svelte';

  interface Props {
    editor: DocumentEditor;
    comparer: Comparer;
    algorithms: Algorithm[];
    link?: string;
  }

  const { editor, comparer, algorithms, link }: Props = $props();
  const { network, rule, whatIfs } = $derived(editor.doc);
  const rivals = $derived(rivalsOf(algorithms, rule));

  let last: Comparison | undefined;
  const shown = $derived.by(() => {
    if (comparer.comparison) return (last = comparer.comparison);
    const isSameGraph = last?.network.labels === network.labels;
    return comparer.awaited.runner.doing && isSameGraph ? last : undefined;
  });

  /** Choosing the other side's algorithm swaps the two. */
  function choose(place: number, rival?: Rival): void {
    const chosen = [0, 1].map((at) =>
      at === place ? rival : rivals[at] === rival ? rivals[place] : rivals[at]
    );
    const fields = choiceOf(chosen.filter((each) => each !== undefined));
    editor.do({ kind: 'set', fields });
  }
</script>

{#snippet chooser(place: number)}
  <select
    aria-label={place ? 'Second algorithm' : 'First algorithm'}
    value={rivals[place] ?? ''}
    onchange={({ currentTarget: { value } }) => choose(place, (value as Rival) || undefined)}
  >
    {#each RIVALS as rival (rival)}
      <option value={rival} disabled={place > rivals.length - 1 && rival === rivals[0]}>
        {textOf(TELLINGS[rival].name)}
      </option>
    {/each}
    {#if place}<option value="">No second algorithm</option>{/if}
  </select>
{/snippet}

{#snippet remedy(place: number)}
  {#if rivals[place] === 'kruskal' && hasMatrix(network) && !whatIfs.length}
    <button class="link screen-only" onclick={() => editor.editOrFault(setSymmetric(true))}>
      Make each arc two-way, at its wider capacity
    </button>
  {/if}
{/snippet}

{#snippet graph(view: ViewProps<ComparisonFrame>)}
  <ComparisonView {view} drawnAs={graphView} {chooser} {remedy} />
{/snippet}

{#snippet matrix(view: ViewProps<ComparisonFrame>)}
  <ComparisonView {view} drawnAs={matrixView} {chooser} {remedy} />
{/snippet}

{#if shown}
  <Veil runner={comparer.comparison ? undefined : comparer.awaited.runner}>
    <Replay
      name={textOf(shown.subject)}
      timeline={shown}
      views={comparisonViews(shown, undefined, { graph, matrix })}
      graph={editor.graphOptions}
      link={() => link}
      bind:step={
        () => (editor.step === AT_ANSWER ? 0 : editor.step), (step) => (editor.step = step)
      }
    />
  </Veil>
{:else}
  <Unsolved solver={comparer.awaited} />
{/if}
