<script lang="ts">
  import { isSymmetric, type Arc, type Network } from '$lib/network/network';
  import { type Point } from '$lib/network/placement';
  import { routesText } from '$lib/network/wording';
  import { arcAt, reverseOf, type Picture } from '$lib/replay/picture';
  import type { Attachment } from 'svelte/attachments';
  import { captionOf, HEIGHT, layOutGraph, placeLabels, WIDTH } from './graph-layout';
  import { leadOf, rankOf, strokesOf } from './graph-strokes';
  import GraphStroke from './GraphStroke.svelte';
  import GraphVertex from './GraphVertex.svelte';

  interface Props {
    network: Network;
    picture: Picture;
    /** The cell under the pointer or focus, shared with the other views. */
    pointed?: number;
    positions?: readonly (Point | undefined)[];
    onvertex?: (vertex: number) => void;
    /** A two-way line has no direction to pick, so there only its vertices can be picked. */
    onarc?: (arc: Arc) => void;
    /** Extra behaviour for each vertex's element, such as dragging. */
    equip?: (vertex: number) => Attachment<SVGGElement>;
  }

  let {
    network,
    picture,
    pointed = $bindable(),
    positions,
    onvertex,
    onarc,
    equip
  }: Props = $props();

  const { vertices, curves } = $derived(layOutGraph(network, positions));
  const twoWay = $derived(isSymmetric(network));
  const shown = $derived(curves.filter(({ cell }) => picture.arcs.has(cell)));
  const strokes = $derived(strokesOf(network, curves, picture.arcs, { twoWay, pointed }));
  const pickArc = $derived(twoWay ? undefined : onarc);
  /** What the pointer finds, the widest on top. Marked arcs are raised only for picking: it is slow. */
  const targets = $derived(
    curves
      .filter(({ cell }) => !twoWay || cell < reverseOf(network, cell))
      .reverse()
      .sort((a, b) => (pickArc ? rank(a.cell) - rank(b.cell) : 0))
  );
  const lead = (cell: number): number => (twoWay ? leadOf(network, picture.arcs, cell) : cell);
  const rank = (cell: number): number => rankOf(picture.arcs.get(cell));

  const captions = $derived(
    Object.entries({
      start: picture.from,
      target: picture.to === picture.from ? undefined : picture.to
    }).flatMap(([word, vertex]) => (vertex === undefined ? [] : captionOf(vertices, vertex, word)))
  );
  const labels = $derived(
    placeLabels(
      network,
      [...vertices, ...captions],
      [
        ...shown.filter(({ cell }) => rank(cell) > 0),
        ...shown.filter(({ cell }) => rank(cell) === 0),
        ...curves.filter(({ cell }) => cell === pointed && !picture.arcs.has(cell))
      ]
    )
  );

  const description = $derived(
    `Graph of ${network.size} vertices. ` +
      (shown.length
        ? `Marked arcs: ${routesText(
            network,
            shown.map(({ cell }) => arcAt(network, cell)),
            12
          )}.`
        : 'No arc is marked.')
  );
</script>

<svg
  class="graph"
  viewBox="0 0 {WIDTH} {HEIGHT}"
  role={onvertex ? 'group' : 'img'}
  aria-label={description}
>
  <!-- The matrix and the vertices offer the same actions to the keyboard. -->
  <g class="targets" class:pickable={pickArc}>
    {#each targets as { cell, line, width } (cell)}
      <path
        role="presentation"
        d={line}
        stroke-width={width + 7}
        onpointerenter={() => (pointed = lead(cell))}
        onpointerleave={() => (pointed = undefined)}
        onclick={() => pickArc?.(arcAt(network, cell))}
      />
    {/each}
  </g>
  {#each strokes as stroke (stroke.key)}<GraphStroke {stroke} />{/each}
  {#each labels as { cell, at, half, text } (cell)}
    <g class="label" data-role={picture.arcs.get(lead(cell)) ?? 'plain'}>
      <rect
        x={at[0] - half[0]}
        y={at[1] - half[1]}
        width={2 * half[0]}
        height={2 * half[1]}
        rx="6"
      />
      <text x={at[0]} y={at[1]} dy="0.35em">{text}</text>
    </g>
  {/each}
  {#each vertices as box, vertex (vertex)}
    <GraphVertex
      {box}
      name={network.labels[vertex]}
      end={vertex === picture.from ? 'start' : vertex === picture.to ? 'target' : undefined}
      reached={picture.reached?.has(vertex)}
      tip={vertex === picture.tip}
      onpick={onvertex && (() => onvertex(vertex))}
      attachment={equip?.(vertex)}
    />
  {/each}
  {#each captions as { at, text } (text)}
    <text class="caption" x={at[0]} y={at[1]} dy="0.3em">{text}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: var(--view-height, 19rem);
    overflow: visible;
    font: 600 13px var(--sans);
    text-anchor: middle;
    user-select: none;
  }
  .targets {
    fill: none;
    pointer-events: stroke;
  }
  .pickable {
    cursor: pointer;
  }
  .caption {
    fill: var(--muted);
    font-weight: 500;
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 3;
  }
  .label {
    pointer-events: none;
  }
  rect {
    fill: var(--card);
  }
  text {
    fill: var(--colour);
  }
  [data-role='critical'] rect,
  [data-role='chosen'] rect {
    fill: var(--colour);
  }
  [data-role='critical'] text,
  [data-role='chosen'] text {
    fill: var(--card);
  }
  [data-role='blocked'] text {
    text-decoration: line-through;
  }
</style>
