<script lang="ts" module>
  import { msg, textOf } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import { BY_HAND_SIZE, hasMatrix, type Network } from '$lib/network/network';
  import GraphView from './graph/GraphView.svelte';
  import LayoutProgress from './graph/LayoutProgress.svelte';
  import MatrixView from './matrix/MatrixView.svelte';
  import ScaleView from './scale/ScaleView.svelte';
  import TreeView from './tree/TreeView.svelte';
  import { allViews, viewNames, type View, type ViewName, type ViewProps } from './view';
  import WorkingView from './working/WorkingView.svelte';

  export const graphView: View = { name: 'graph', title: viewNames.graph, draw: graph };
  export const matrixView: View = { name: 'matrix', title: viewNames.matrix, draw: matrix };
  export const treeView: View = {
    name: 'tree',
    title: viewNames.tree,
    draw: tree,
    shape: 'low',
    heading: (frame, isLead) =>
      msg`Tree of branches${isLead && frame.tree?.shortened ? ', each vertex once' : ''}`
  };
  export const scaleView: View = {
    name: 'estimates',
    title: viewNames.estimates,
    draw: scale,
    shape: 'strip'
  };

  export const workingView: View = {
    name: 'working',
    title: viewNames.working,
    draw: working,
    shape: 'text'
  };

  /**
   * The views of a replay, or those that a link asks for. Only a network that can be solved by hand has a
   * working. Without a matrix, a tree would show nothing either, and the map takes their room.
   */
  export function viewsFor(network: Network, names?: readonly ViewName[]): View[] {
    const isByHand = network.size <= BY_HAND_SIZE;
    if (isByHand && !names)
      return [graphView, matrixView, { ...workingView, alternatives: [treeView, scaleView] }];
    const shown = (names ?? allViews)
      .map((name) => (name === 'working' && !isByHand ? 'tree' : name))
      .map((name) =>
        !hasMatrix(network) && (name === 'matrix' || name === 'tree') ? 'graph' : name
      );
    return [graphView, matrixView, workingView, treeView, scaleView].filter(({ name }) =>
      shown.includes(name as ViewName)
    );
  }
</script>

{#snippet graph(view: ViewProps)}
  {@const { layout, ...options } = view.graph ?? {}}
  {#if layout && !layout.placement}
    <LayoutProgress {layout} />
  {:else}
    <GraphView
      network={view.network}
      picture={view.frame.picture}
      {...options}
      bind:pointed={view.pointed}
      onarc={view.onarc}
      onvertex={view.onvertex}
    />
  {/if}
{/snippet}

{#snippet matrix(view: ViewProps)}
  {@const own = view.frame.matrix}
  <MatrixView
    network={own?.network ?? view.network}
    picture={(own ?? view.frame).picture}
    name={own && textOf(own.name)}
    reachOrder={view.order}
    even={isMap(view.network)}
    bind:pointed={view.pointed}
    onpick={view.onarc}
  />
{/snippet}

{#snippet tree(view: ViewProps)}
  <TreeView
    network={view.network}
    tree={view.frame.tree}
    bind:pointed={view.pointed}
    onpick={view.onbranch}
  />
{/snippet}

{#snippet scale({ network, frame }: ViewProps)}
  {#if frame.scale}<ScaleView {network} scale={frame.scale} />{/if}
{/snippet}

{#snippet working({ network, frame, pointed, online, onlight, onbranch }: ViewProps)}
  <WorkingView {network} working={frame.working} {pointed} {online} {onlight} {onbranch} />
{/snippet}
