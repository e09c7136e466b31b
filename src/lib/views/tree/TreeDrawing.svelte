<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { capacityOf, cellOf, type Network } from '$lib/network/network';
  import { routeText } from '$lib/network/wording';
  import { rankOf, type Role } from '$lib/timeline/picture';
  import { pathTo, type Branch, type Ending, type Tree } from '$lib/timeline/tree';
  import { asButton } from '$lib/ui/keys';
  import type { SVGAttributes } from 'svelte/elements';
  import type { TreeNode } from './tree-layout';

  interface Props {
    network: Network;
    tree: Tree;
    nodes: TreeNode[];
    type: number;
    /** An ending that would pass this is left at its sign. */
    width: number;
    pointed?: number;
    onpick?: (route: number[]) => void;
  }

  let { network, tree, nodes, type, width, pointed = $bindable(), onpick }: Props = $props();

  const ENDINGS: Record<Ending, [sign: string, words: string]> = {
    target: ['✓', msg`target`],
    'dead-end': ['✕', msg`dead end`],
    cycle: ['↺', msg`cycle`],
    seen: ['↺', msg`seen before`]
  };
  const live = $derived(new Set(pathTo(tree.tip)));
  const radius = $derived(0.92 * type);

  function roleOf(branch: Branch): Role {
    if (!tree.capacity || !branch.succeeds) return live.has(branch) ? 'live' : 'admitted';
    return capacityOf(network, branch.parent!.vertex, branch.vertex) === tree.capacity
      ? 'critical'
      : 'optimal';
  }

  /** Branches from one fork share a stem, so the most telling is drawn last. */
  const links = $derived(
    nodes
      .flatMap((node) =>
        node.from
          ? { node, from: node.from, role: node.skips ? ('plain' as const) : roleOf(node.branch) }
          : []
      )
      .sort((a, b) => rankOf(a.role) - rankOf(b.role))
  );

  function endingOf({ branch: { stop }, at, half }: TreeNode): string {
    if (!stop || stop.at > (tree.cursor ?? 0)) return '';
    const [sign, words] = ENDINGS[stop.reason];
    return at[0] + half + (1.6 + words.length / 2) * type < width ? `${sign} ${words}` : sign;
  }

  function buttonOf(branch: Branch): SVGAttributes<SVGGElement> {
    const route = pathTo(branch).map(({ vertex }) => vertex);
    return asButton(msg`Go on from ${routeText(network, route)}`, () => onpick!(route));
  }
</script>

<g class="drawing" font-size={type}>
  <!-- Keyed by place, so that a jump reuses the elements. -->
  {#each links as { node, from, role }, place (place)}
    {@const { branch, number, half, skips } = node}
    {@const [x, y] = node.at}
    {@const cell = cellOf(network, [branch.parent!.vertex, branch.vertex])}
    {@const fork = from[0] + 0.35 * type}
    <g
      role="presentation"
      class="arc"
      class:lit={!skips && cell === pointed}
      data-role={role}
      onpointerenter={() => (pointed = skips ? undefined : cell)}
      onpointerleave={() => (pointed = undefined)}
    >
      <!-- A stem is shared with other branches, which must not look critical too. -->
      <path data-role={role === 'critical' ? 'optimal' : role} d="M{from}H{fork}V{y}" />
      <path data-role={role} d="M{fork},{y}H{x - half}" />
      {#if number}<text x={(fork + x - half) / 2} y={y - 0.42 * type}>{number}</text>{/if}
    </g>
  {/each}
  {#each nodes as node, place (place)}
    {@const { branch, half } = node}
    {@const [x, y] = node.at}
    {@const ending = endingOf(node)}
    <g
      class="node"
      class:tip={branch === tree.tip}
      transform="translate({x},{y})"
      {...onpick && buttonOf(branch)}
    >
      <title>{network.labels[branch.vertex]}</title>
      <rect x={-half} y={-radius} width={2 * half} height={2 * radius} rx={radius} />
      <text dy="0.33em">{node.name}</text>
      {#if ending}<text
          class="ending"
          class:succeeds={branch.succeeds}
          x={half + 0.35 * type}
          dy="0.33em"
        >
          {ending}
        </text>{/if}
    </g>
  {/each}
</g>

<style>
  g.drawing {
    font-weight: 700;
  }
  path {
    fill: none;
    stroke: var(--colour);
    stroke-linejoin: round;
    stroke-linecap: square;
    stroke-width: 3.5;
  }
  path[data-role='admitted'] {
    stroke-width: 1.8;
  }
  path[data-role='plain'] {
    stroke-linecap: butt;
    stroke-dasharray: 2 3;
    stroke-width: 1.8;
  }
  path[data-role='critical'] {
    stroke-linecap: butt;
    stroke-dasharray: 5 1.5;
    stroke-width: 6;
  }
  .arc text {
    fill: var(--colour);
  }
  g.lit,
  .lit path {
    --colour: var(--ink);
  }
  rect {
    fill: var(--reached-tint);
    stroke: var(--reached);
    stroke-width: 1.5;
  }
  .node[role='button'] {
    cursor: pointer;
  }
  .node:focus:not(:focus-visible) {
    outline: none;
  }
  .tip rect {
    stroke: var(--live);
    stroke-width: 3;
  }
  .node text {
    fill: var(--ink);
  }
  .node .ending {
    fill: var(--muted);
    font-weight: 500;
    text-anchor: start;
  }
  .node .succeeds {
    fill: var(--optimal);
    font-weight: 700;
  }
</style>
