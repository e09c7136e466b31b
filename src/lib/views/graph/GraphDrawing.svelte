<script lang="ts">
  import { Board } from '$lib/layout/board';
  import { pointOn } from '$lib/layout/curve';
  import { fencerFor } from '$lib/layout/fence';
  import { distance, distanceToPath, pointText, type Box } from '$lib/layout/geometry';
  import { placeNumber } from '$lib/layout/numbers';
  import type { Line, Scene } from '$lib/layout/scene';
  import { MOST_MARKS } from '$lib/layout/sizing';
  import { arcAt, capacityOf, cellOf } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import type { Picture } from '$lib/replay/picture';
  import type { Atlas } from './atlas';
  import type { Clothes } from './clothes';
  import GraphClosures from './GraphClosures.svelte';
  import GraphFence from './GraphFence.svelte';
  import GraphLabel from './GraphLabel.svelte';
  import GraphStroke from './GraphStroke.svelte';
  import GraphVertex from './GraphVertex.svelte';
  import { fixedLabelsOf, labelsOf } from './labels';
  import { groundOf, groundPathsOf, marksOf, pathsOf, strokesOf } from './strokes';

  interface Props {
    scene: Scene;
    picture: Picture;
    pointed?: number;
    /** Where controls lie over the drawing. */
    covered?: Box;
    /** For paper, where nobody can zoom in on a name. */
    everyName?: boolean;
    /** Whether pointing at a two-way line means both its arcs. */
    bothWays?: boolean;
    focusable?: boolean;
    clothes?: Clothes;
    atlas?: Atlas;
    onvertex?: (vertex: number) => void;
  }

  const {
    scene,
    picture,
    pointed,
    covered,
    everyName,
    bothWays = false,
    focusable = false,
    clothes,
    atlas,
    onvertex
  }: Props = $props();
  const { network, spots, radius } = $derived(scene);
  const { from, to, reached, spine, tip } = $derived(picture);

  const wholeGround = $derived(groundPathsOf(scene));
  /** Plain arcs would cover all of it. */
  const ground = $derived(picture.plain ? { lines: '', heads: '' } : wholeGround);
  const marks = $derived(marksOf(scene, picture));
  const strokes = $derived(strokesOf(scene, marks, tip));
  const fixed = $derived(fixedLabelsOf(scene, { from, to }, covered, everyName));
  const fenceRound = $derived(fencerFor(scene, fixed.names));
  const fence = $derived.by(() => {
    if (!reached?.size) return undefined;
    return scene.isCity ? atlas?.fenceOf(scene, reached) : spine && fenceRound(reached, spine);
  });
  const { names, numbers, notes } = $derived(labelsOf(scene, fixed, picture, marks, fence));

  /** A crowd of vertices is two paths of dots, and only those that a step singles out are marks. */
  const isCrowd = $derived(scene.isAerial || scene.visible.length > MOST_MARKS);
  const hasDots = $derived(isCrowd && !scene.isCity);
  const inView = $derived(network.size > MOST_MARKS ? scene.visible : [...spots.keys()]);
  const marked = $derived(
    isCrowd
      ? [...new Set([from, to, tip])].filter(
          (vertex): vertex is number => vertex !== undefined && scene.shows(spots[vertex])
        )
      : inView
  );
  const dots = (vertices: Iterable<number>): string =>
    [...vertices].map((vertex) => `M${pointText(spots[vertex])}h0`).join('');
  const allDots = $derived(hasDots ? dots(spots.keys()) : '');

  /** In a crowd the step's arc is too short to stand out by itself, so it is ringed. */
  const ringed = $derived(
    picture.focus && (scene.isAerial || scene.spacing < 45)
      ? scene.curveOf(picture.focus)
      : undefined
  );

  const lit = $derived.by(() => {
    const arc = pointed === undefined ? undefined : arcAt(network, pointed);
    if (clothes || !arc || !(capacityOf(network, ...arc) > 0)) return undefined;
    const line = scene.lineOf(arc);
    const width = Math.max(2.5, 0.55 * scene.weight);
    const isNumbered = numbers.some((number) => number.line === line);
    const number = isNumbered
      ? undefined
      : placeNumber(scene, new Board(scene.size), line, {
          size: scene.type,
          needed: true
        });
    return {
      stroke: {
        key: '',
        role: 'picked' as const,
        width,
        grows: false,
        ...pathsOf(scene, { arc, headed: !(bothWays && line.twoWay) }, width)
      },
      number
    };
  });

  /** The line under a point, by its number or else by its path, up to `reach` pixels away. */
  export function lineAt(point: Point, reach: number): Line | undefined {
    const number = numbers.find(({ at, half }) => distance(point, at) < half[0]);
    let nearest = { line: number?.line, gap: number ? 0 : reach };
    for (const line of [...marks.map((mark) => mark.line), ...groundOf(scene)]) {
      const gap = distanceToPath(point, line.curve.path);
      if (gap < nearest.gap - 1) nearest = { line, gap };
    }
    return nearest.line ?? scene.lineNear?.(point, reach);
  }
</script>

<g class="drawing" class:aerial={scene.isAerial}>
  {#if fence?.path}<GraphFence {fence} {radius} />{/if}
  {#if clothes}{@render clothes.lines(scene, marks)}{:else}
    <g class="ground">
      <path d={ground.lines} fill="none" stroke-width={Math.min(1.5, radius / 2.5)} />
      <path d={ground.heads} stroke="none" />
    </g>
    {#if hasDots}
      <path class="dots" d={allDots} stroke-width={1.5 * radius} />
    {/if}
    {#each strokes as stroke (stroke.key)}<GraphStroke {stroke} />{/each}
  {/if}
  {#if hasDots && reached}<path
      class="dots reached"
      d={dots(reached)}
      stroke-width={2 * radius}
    />{/if}
  {#if ringed && ringed.length < (scene.isAerial ? Infinity : 50)}
    {@const [cx, cy] = pointOn(ringed, 0.5)}
    {@const r = scene.isAerial ? 14 : ringed.length / 2 + 7}
    {#if scene.isAerial}<circle class="ring casing" {cx} {cy} {r} />{/if}
    <circle
      class="ring"
      {cx}
      {cy}
      {r}
      data-role={picture.arcs.get(cellOf(network, picture.focus!))}
    />
  {/if}
  {#if lit}<g class="lit"><GraphStroke stroke={lit.stroke} /></g>{/if}
  <!-- Keyed by place, so that a jump reuses the elements. -->
  {#each names as label, place (place)}<GraphLabel
      kind="name"
      {label}
      fenced={!scene.isAerial && names.length <= 40 && fence?.covers(label.at)}
    />{/each}
  {#each numbers as label, place (place)}{#if clothes}{@render clothes.number(
        label
      )}{:else}<GraphLabel kind="number" {label} />{/if}{/each}
  {#each notes as label, place (place)}<GraphLabel
      kind="note"
      {label}
      fenced={!scene.isAerial && fence?.covers(label.at)}
    />{/each}
  {#each marked as vertex (vertex)}
    <GraphVertex
      {scene}
      {vertex}
      end={vertex === from ? 'start' : vertex === to ? 'target' : undefined}
      reached={!!reached?.has(vertex)}
      tip={vertex === tip}
      {focusable}
      onpick={onvertex}
      shape={clothes?.vertex}
    />
  {/each}
  {#if picture.closed}<GraphClosures {scene} closed={picture.closed} />{/if}
  {#if lit?.number}<GraphLabel kind="number" label={{ ...lit.number, role: 'picked' }} />{/if}
  {@render clothes?.over(scene)}
</g>

<style>
  .drawing {
    font-family: var(--sans);
    font-weight: 600;
    text-anchor: middle;
    pointer-events: none;
  }
  .aerial {
    --halo-width: 6;
    --caption: var(--ink);
    stroke-linecap: round;
  }
  /* On arcs of a few pixels, a pattern would only blur the colour. */
  .aerial :global(:is([data-role='candidate'], [data-role='chosen']) .line) {
    stroke-dasharray: none;
  }
  .aerial :global([data-role='critical'] .core) {
    display: none;
  }
  .ground {
    --faded: color-mix(in srgb, var(--edge) 55%, var(--card));
    fill: var(--faded);
    stroke: var(--faded);
  }
  .ring {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .aerial .ring {
    stroke: var(--colour, var(--ink));
    stroke-width: 3;
  }
  .aerial .casing {
    stroke: var(--card);
    stroke-width: 7;
  }
  .dots {
    stroke: var(--edge);
    stroke-linecap: round;
  }
  .reached {
    stroke: var(--reached);
  }
</style>
