<script lang="ts">
  import { CityScene } from '$lib/layout/city/city-scene';
  import { isCity } from '$lib/layout/city/streets';
  import { Scene, UNZOOMED, zoomOn } from '$lib/layout/scene';
  import { fill, textWidth } from '$lib/layout/text';
  import { msg, textOf, type Message } from '$lib/messages/message';
  import { measured } from '$lib/network/number-style';
  import type { FullPlacement, Point } from '$lib/network/placement';
  import { roleNames, type Illustration, type Role } from '$lib/timeline/picture';
  import type { Tree } from '$lib/timeline/tree';
  import { Drawing } from '$lib/views/graph/drawing.svelte';
  import GraphLayers from '$lib/views/graph/GraphLayers.svelte';
  import GraphStroke from '$lib/views/graph/GraphStroke.svelte';
  import StreetLayer from '$lib/views/graph/StreetLayer.svelte';
  import { omissionOf } from '$lib/views/graph/strokes';
  import { wholeTree } from '$lib/views/tree/tree-layout';
  import TreeDrawing from '$lib/views/tree/TreeDrawing.svelte';

  interface Props {
    figure: Illustration;
    /** With it, the tree is drawn in place of the graph. */
    tree?: Tree;
    placement: FullPlacement;
    /** The vertices that a city is seen round. */
    interest: readonly number[];
    heading: Message;
    answer: Message;
  }

  const { figure, tree, placement, interest, heading, answer }: Props = $props();
  const [MARGIN, LINE] = [24, 22];
  const { network, picture, sentence } = $derived(figure);

  /** Paper cannot be zoomed, so it grows with the network until every name has room. */
  const scene = $derived.by(() => {
    // No paper has room for a city's names, so it shows what the replay opens on.
    if (isCity(network, placement)) {
      const whole = new CityScene(network, placement, [1200, 800]);
      return new CityScene(network, placement, whole.size, zoomOn(whole, UNZOOMED, interest));
    }
    const longest = Math.min(
      30,
      network.labels.reduce((most, label) => Math.max(most, label.length), 0)
    );
    const area = Math.min(Math.max(900 * 520, network.size * (9000 + 900 * longest)), 2200 * 1400);
    const aspect = Math.min(Math.max(placement.aspect ?? 1.7, 0.9), 2.4);
    return new Scene(network, placement, [
      Math.round(Math.sqrt(area * aspect)),
      Math.round(Math.sqrt(area / aspect))
    ]);
  });
  const drawing = new Drawing(
    () => ({ scene, everyName: true }),
    () => picture
  );
  const layout = $derived(tree && wholeTree(network, tree, 15));
  const size = $derived<Point>(
    layout ? [Math.max(720, layout.size[0] + 100), layout.size[1]] : scene.size
  );

  const linesOf = (text: string, type: number): string[] => fill(text, type, size[0]);
  const [title, verdict] = $derived([linesOf(textOf(heading), 24), linesOf(textOf(answer), 17)]);
  const caption = $derived(
    [
      ...(layout?.nodes.some(({ branch }) => branch.stop?.reason === 'cycle')
        ? [
            msg`A branch ends in “cycle” where the threshold set leads only back to its own vertices.`
          ]
        : []),
      ...(placement.excerpt
        ? [msg`Only the route, the cut and their surroundings are drawn.`]
        : []),
      layout ? '' : textOf(omissionOf(scene, picture)),
      textOf(sentence)
    ]
      .filter(Boolean)
      .flatMap((text) => linesOf(text, 15))
  );

  const meanings = $derived({
    ...roleNames,
    admitted: msg`at least ${measured(network, picture.threshold ?? 0)}`,
    reached: msg`the reached set`,
    ...figure.meanings
  });
  const key = $derived.by(() => {
    const inTree: Role[] = tree?.capacity
      ? ['admitted', 'optimal', 'critical']
      : tree?.tip
        ? ['admitted', 'live']
        : ['admitted'];
    const roles = layout
      ? inTree
      : [
          ...new Set([
            ...drawing.marks.map(({ role }) => role),
            ...(scene.isAerial && picture.threshold ? ['admitted' as const] : [])
          ])
        ].reverse();
    const entries = [
      ...roles.map((role) => ({ role, text: meanings[role] })),
      ...(picture.reached?.size
        ? [{ role: undefined, text: layout ? msg`the reached set` : meanings.reached }]
        : [])
    ];
    let [x, row] = [0, 0];
    return entries.map((entry) => {
      const width = textWidth(entry.text, 14) + 58;
      if (x + width > size[0]) [x, row] = [0, row + 1];
      x += width;
      return { ...entry, x: x - width, row };
    });
  });

  const top = $derived(30 * title.length + LINE * verdict.length + 14);
  const keyTop = $derived(top + size[1] + 22);
  const captionTop = $derived(keyTop + LINE * ((key.at(-1)?.row ?? 0) + 1) + 10);
  const [width, height] = $derived([
    size[0] + 2 * MARGIN,
    captionTop + LINE * (caption.length - 1) + 2 * MARGIN
  ]);
</script>

<svg class="on-paper" {width} {height} viewBox="0 0 {width} {height}">
  <title>{title.join('')}</title>
  <rect class="paper" {width} {height} />
  <g transform="translate({MARGIN},{MARGIN})">
    {#each title as line, row (row)}<text y={18 + 30 * row} font-size="24" font-weight="700">
        {line}
      </text>{/each}
    {#each verdict as line, row (row)}<text
        class="verdict"
        y={30 * title.length + 14 + LINE * row}
        font-size="17"
        font-weight="650"
      >
        {line}
      </text>{/each}
    <g transform="translate(0,{top})">
      {#if layout && tree}
        <TreeDrawing {network} {tree} nodes={layout.nodes} type={layout.type} width={Infinity} />
      {:else}
        {#if scene instanceof CityScene}<foreignObject width={size[0]} height={size[1]}>
            <StreetLayer {scene} {picture} />
          </foreignObject>{/if}
        <svg width={size[0]} height={size[1]} overflow={scene.isCity ? 'hidden' : 'visible'}>
          <GraphLayers {drawing} />
        </svg>
      {/if}
    </g>
    {#each key as { role, text, x, row } (text)}
      <g transform="translate({x},{keyTop + LINE * row})">
        {#if role}
          <GraphStroke
            stroke={{
              key: role,
              role,
              width: role === 'plain' || role === 'exit' ? 1.5 : role === 'blocked' ? 2 : 4,
              grows: false,
              lines: 'M0,0h32',
              heads: ''
            }}
          />
        {:else}
          <circle cx="22" r="8" />
        {/if}
        <text x="40" dy="0.33em" font-size="14">{text}</text>
      </g>
    {/each}
    {#each caption as line, row (row)}<text
        class="caption"
        y={captionTop + LINE * row}
        font-size="15"
      >
        {line}
      </text>{/each}
  </g>
</svg>

<style>
  svg {
    /* A program that ignores the embedded font gets one of about its width. */
    --sans: 'Source Sans 3 Variable', 'Source Sans 3', Calibri, Carlito, 'Arial Narrow', sans-serif;
    fill: var(--ink);
    font-family: var(--sans);
    forced-color-adjust: none;
  }
  .paper {
    fill: var(--card);
  }
  .verdict {
    fill: var(--optimal);
  }
  .caption {
    fill: var(--muted);
  }
  circle {
    fill: var(--reached-tint);
    stroke: var(--reached);
    stroke-width: 2;
  }
</style>
