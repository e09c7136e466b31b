<script lang="ts" module>
  import { hasMatrix } from '$lib/network/network';
  import type { Comparison, ComparisonFrame } from '$lib/timeline/comparison';
  import { graphView, matrixView } from '../standard-views.svelte';
  import { viewNames, type View, type ViewName, type ViewProps } from '../view';
  import ComparisonView from './ComparisonView.svelte';

  type Draws = Record<'graph' | 'matrix', View<ComparisonFrame>['draw']>;

  /** The sides as graphs, with their matrices on call; or only what a link asks for. */
  export function comparisonViews(
    comparison: Comparison,
    names?: readonly ViewName[],
    draws: Draws = { graph, matrix }
  ): View<ComparisonFrame>[] {
    const hasChoice = hasMatrix(comparison.network) && comparison.frameAt(0).sides.length > 1;
    const offered = hasChoice ? (['graph', 'matrix'] as const) : (['graph'] as const);
    const asked = offered.filter((name) => names?.includes(name));
    const [lead, ...others] = (asked.length ? asked : offered).map((name) => ({
      name,
      title: viewNames[name],
      draw: draws[name],
      narrates: true
    }));
    return [{ ...lead, alternatives: others.length ? others : undefined }];
  }
</script>

{#snippet graph(view: ViewProps<ComparisonFrame>)}<ComparisonView
    {view}
    drawnAs={graphView}
  />{/snippet}

{#snippet matrix(view: ViewProps<ComparisonFrame>)}<ComparisonView
    {view}
    drawnAs={matrixView}
  />{/snippet}
