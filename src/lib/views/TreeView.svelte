<script lang="ts">
  import { capacityOf, someCapacities, type Network } from '$lib/network/network';
  import { brief, counted, shortName } from '$lib/network/wording';
  import { arcAt, cellOf, type Role } from '$lib/replay/picture';
  import { pathTo, type Branch, type TreeFrame } from '$lib/replay/tree';
  import type { StopReason } from '$lib/solver/steps';

  interface Props {
    network: Network;
    tree?: TreeFrame;
    /** The optimal capacity, once it is known, for marking critical arcs. */
    capacity?: number;
    pointed?: number;
    /** Draws every line, not only those scrolled into view. */
    whole?: boolean;
  }

  let { network, tree, capacity, pointed = $bindable(), whole = false }: Props = $props();

  const LINE = 32;
  const endings: Record<StopReason, string> = {
    target: '✓ target',
    'dead-end': '✕ dead end',
    cycle: '↺ cycle',
    seen: '… seen before'
  };

  let scroller: HTMLDivElement;
  let [viewWidth, viewHeight] = $state([0, 0]);

  const names = $derived(network.labels.map((label) => shortName(label, 8)));
  const half = $derived(Math.max(12, ...names.map((name) => name.length * 3.8 + 6)));
  const labelWidth = $derived(
    Math.max(1, ...someCapacities(network).map((c) => brief(c).length)) * 7.5
  );
  const stride = $derived(2 * half + labelWidth + 34);
  const x = ({ depth }: Branch): number => half + 4 + depth * stride;
  const y = ({ line }: Branch): number => (line + 0.5) * LINE;

  const branches = $derived(tree?.branches ?? []);
  const live = $derived(new Set(pathTo(tree?.tip)));
  const width = $derived(Math.max(0, ...branches.map(x)) + half + 100);
  const height = $derived(((branches.at(-1)?.line ?? 0) + 1) * LINE);

  // Worked out before drawing, so that a step lays the tree out once.
  const focus = $derived(
    tree?.tip ?? branches.find(({ stop }) => tree?.solved && stop?.reason === 'target')
  );
  const linesInView = $derived(Math.max(1, Math.floor(viewHeight / LINE)));
  const wantedTop = $derived(Math.max(0, (focus?.line ?? 0) + 1 - linesInView) * LINE);
  const wantedLeft = $derived(tree?.tip ? Math.max(0, x(tree.tip) + half + 100 - viewWidth) : 0);
  let scrollTop = $derived(wantedTop);
  const drawn = $derived(
    branches.filter(
      (branch) =>
        whole ||
        (y(branch) > scrollTop - LINE &&
          y(branch.parent ?? branch) < scrollTop + (viewHeight || 3 * LINE) + LINE)
    )
  );

  function roleOf(branch: Branch, cell: number): Role {
    if (!tree?.solved || !branch.succeeds) return live.has(branch) ? 'live' : 'admitted';
    return capacityOf(network, ...arcAt(network, cell)) === capacity ? 'critical' : 'optimal';
  }

  $effect(() => {
    scroller.scrollTo(wantedLeft, wantedTop);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="tree"
  role="group"
  aria-label="Route tree"
  tabindex="0"
  bind:this={scroller}
  bind:offsetHeight={viewHeight}
  bind:offsetWidth={viewWidth}
  onscroll={() => (scrollTop = scroller.scrollTop)}
>
  {#if tree}
    <svg
      {width}
      {height}
      viewBox="0 0 {width} {height}"
      role="img"
      aria-label="{counted(branches.length - 1, 'arc')} grown"
    >
      <!-- Keyed by place, so that a jump reuses the elements. -->
      {#each drawn as branch, place (place)}
        {#if branch.parent}
          {@const cell = cellOf(network, [branch.parent.vertex, branch.vertex])}
          {@const [left, right] = [x(branch.parent) + half, x(branch) - half]}
          <g
            role="presentation"
            class="arc"
            class:lit={cell === pointed}
            data-role={roleOf(branch, cell)}
            onpointerenter={() => (pointed = cell)}
            onpointerleave={() => (pointed = undefined)}
          >
            <path d="M{left},{y(branch.parent)}h7V{y(branch)}H{right - 6}" />
            <polygon
              points="{right - 1},{y(branch)} {right - 8},{y(branch) - 4} {right - 8},{y(branch) +
                4}"
            />
            <rect x={left + 14} y={y(branch) - 8} width={labelWidth + 6} height="16" rx="6" />
            <text x={left + 17 + labelWidth / 2} y={y(branch)} dy="0.35em">
              {brief(capacityOf(network, ...arcAt(network, cell)))}
            </text>
          </g>
        {/if}
        <g
          class="vertex"
          class:tip={branch === tree.tip}
          transform="translate({x(branch)},{y(branch)})"
        >
          <rect x={-half} y="-12" width={2 * half} height="24" rx={branch.parent ? 12 : 5} />
          <text dy="0.35em">{names[branch.vertex]}</text>
          {#if branch.stop && branch.stop.at <= tree.cursor}
            <text class="ending" class:succeeds={branch.succeeds} x={half + 8} dy="0.35em">
              {endings[branch.stop.reason]}
            </text>
          {/if}
        </g>
      {/each}
    </svg>
  {:else}
    <p class="muted">Routes will grow here once there is an estimate.</p>
  {/if}
</div>

<style>
  .tree {
    height: var(--tree-height, 6.25rem);
    overflow: auto;
    contain: strict;
  }
  p {
    margin: 0.3rem 0;
    font-size: 0.9em;
  }
  svg {
    display: block;
    font: 600 13px var(--sans);
    text-anchor: middle;
  }
  path {
    fill: none;
    stroke: var(--colour);
    stroke-width: 3;
  }
  [data-role='admitted'] path {
    stroke-width: 1.3;
  }
  polygon,
  .arc text,
  .arc[data-role='critical'] rect {
    fill: var(--colour);
  }
  .arc rect,
  .arc[data-role='critical'] text {
    fill: var(--card);
  }
  g.lit {
    --colour: var(--ink);
  }
  .vertex rect {
    fill: var(--reached-tint);
    stroke: var(--reached);
    stroke-width: 1.5;
  }
  .tip rect {
    stroke: var(--live);
    stroke-width: 3.5;
  }
  .vertex text {
    fill: var(--ink);
  }
  .vertex .ending {
    fill: var(--muted);
    text-anchor: start;
  }
  .vertex .succeeds {
    fill: var(--optimal);
  }
</style>
