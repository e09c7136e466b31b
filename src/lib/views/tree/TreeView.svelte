<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { counted } from '$lib/messages/format';
  import { BY_HAND_SIZE, type Network } from '$lib/network/network';
  import { routeText } from '$lib/network/wording';
  import { pathTo, type Tree } from '$lib/timeline/tree';
  import { fittedTree, lineHeightOf, wholeTree } from './tree-layout';
  import TreeDrawing from './TreeDrawing.svelte';

  interface Props {
    network: Network;
    tree?: Tree;
    /** For a tree that is known to have few lines, and so has room for larger type. */
    large?: boolean;
    pointed?: number;
    /** With it, each branch can be picked by its last vertex. */
    onpick?: (route: number[]) => void;
  }

  let { network, tree, large = false, pointed = $bindable(), onpick }: Props = $props();

  let [width, height, top] = $state([300, 110, 0]);
  let scroller: HTMLDivElement;
  let showsAll = $state(false);

  const type = $derived(
    Math.round(
      clamp(
        large ? Math.min(width / 29, height / 8.5) : Math.min(width / 21, height / 9),
        12,
        (width > 1000 ? 24 : 17) * (network.size > BY_HAND_SIZE ? 0.78 : 1)
      )
    )
  );
  const layout = $derived(
    tree && width
      ? showsAll
        ? wholeTree(network, tree, type)
        : fittedTree(network, tree, type, [width, height])
      : undefined
  );
  /** With room for an ending in words. */
  const size = $derived(
    showsAll && layout ? [layout.size[0] + 6 * type, layout.size[1]] : [width, height]
  );
  /** Only what is scrolled into view exists in the page. */
  const nodes = $derived(
    layout?.nodes.filter(
      ({ at, from = at }) =>
        !showsAll ||
        (at[1] > top - lineHeightOf(type) && from[1] < top + height + lineHeightOf(type))
    ) ?? []
  );

  $effect(() => {
    const focus = showsAll && layout?.nodes.find(({ branch }) => branch === tree?.focus);
    if (focus)
      scroller.scrollTo(
        focus.at[0] + focus.half + 6 * type - width,
        focus.at[1] + 2 * type - height
      );
  });
</script>

<div class="tree" data-view="tree">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div
    class="scroller"
    class:all={showsAll}
    role="group"
    aria-label="Route tree"
    tabindex={showsAll ? 0 : undefined}
    bind:this={scroller}
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    onscroll={() => (top = scroller.scrollTop)}
  >
    {#if tree && layout}
      <svg
        width={size[0]}
        height={size[1]}
        viewBox="0 0 {size[0]} {size[1]}"
        role={onpick ? 'group' : 'img'}
        aria-label="{counted(tree.branches.length - 1, 'arc')} grown, such as {routeText(
          network,
          pathTo(tree.focus)
            .slice(-20)
            .map(({ vertex }) => vertex)
        )}"
      >
        <TreeDrawing {network} {tree} {nodes} {type} width={size[0]} bind:pointed {onpick} />
      </svg>
    {:else}
      <p class="muted">The branches will grow here.</p>
    {/if}
  </div>
  {#if showsAll || layout?.hidden}
    <button class="button small screen-only" onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Fit the tree' : `${layout?.hidden} more`}
    </button>
  {/if}
</div>

<style>
  .tree {
    position: relative;
    height: var(--view-height, 19rem);
  }
  .scroller {
    height: 100%;
    contain: strict;
  }
  .all {
    overflow: auto;
    scrollbar-width: thin;
  }
  svg {
    display: block;
  }
  .scroller:not(.all) svg {
    max-width: 100%;
  }
  p {
    margin: 0.2rem 0;
    font-size: 0.88em;
  }
  /* It stands in the view's heading. */
  button {
    position: absolute;
    right: 0;
    bottom: 100%;
  }
</style>
