<script lang="ts">
  // The layers of a plain graph, bottom first.
  import { pointOn } from '$lib/layout/curve';
  import { pointText } from '$lib/layout/geometry';
  import { LabelSpace } from '$lib/layout/label-space';
  import { placeNumber } from '$lib/layout/numbers';
  import { arcAt, capacityOf, cellOf } from '$lib/network/network';
  import ClosureLayer from './ClosureLayer.svelte';
  import type { Drawing } from './drawing.svelte';
  import FenceLayer from './FenceLayer.svelte';
  import GraphLabel from './GraphLabel.svelte';
  import GraphStroke from './GraphStroke.svelte';
  import { groundPathsOf, pathsOf, strokesOf } from './strokes';
  import VertexLayer from './VertexLayer.svelte';

  const { drawing, pointed }: { drawing: Drawing; pointed?: number } = $props();

  const { scene, picture, marks, fence } = $derived(drawing);
  const { bothWays } = $derived(drawing.setting);
  const { names, numbers, notes } = $derived(drawing.labels);
  const { network, spots, radius } = $derived(scene);
  const { reached } = $derived(picture);

  const wholeGround = $derived(groundPathsOf(scene));
  /** Plain arcs would cover all of it. */
  const ground = $derived(picture.plain ? { lines: '', heads: '' } : wholeGround);
  const strokes = $derived(strokesOf(scene, picture, marks));

  const hasDots = $derived(scene.isCrowd && !scene.isCity);
  const dots = $derived(hasDots ? spots.map((spot) => `M${pointText(spot)}h0`) : []);

  /** In a crowd the step's arc is too short to stand out by itself, so it is ringed. */
  const ringed = $derived(
    picture.focus && (scene.isAerial || scene.spacing < 45)
      ? scene.curveOf(picture.focus)
      : undefined
  );

  const lit = $derived.by(() => {
    const arcs = pointed === undefined ? (picture.lit ?? []) : [arcAt(network, pointed)];
    const width = Math.max(2.5, 0.55 * scene.weight);
    const numbered = arcs.length ? numbers.map(({ line }) => line) : [];
    let space: LabelSpace | undefined;
    return arcs
      .filter((arc) => capacityOf(network, ...arc) > 0)
      .map((arc) => {
        const line = scene.lineOf(arc);
        const number = numbered.includes(line)
          ? undefined
          : placeNumber(scene, (space ??= new LabelSpace(scene.size)), line, {
              size: scene.type,
              needed: true
            });
        numbered.push(line);
        const paths = pathsOf(scene, { arc, headed: !(bothWays && line.twoWay) }, width);
        return {
          stroke: { key: '', role: 'picked' as const, width, grows: false, ...paths },
          number
        };
      });
  });
</script>

<g class="drawing" class:aerial={scene.isAerial}>
  <FenceLayer {drawing} />
  <g class="ground">
    <path d={ground.lines} fill="none" stroke-width={Math.min(1.5, radius / 2.5)} />
    <path d={ground.heads} stroke="none" />
  </g>
  {#if hasDots}<path class="dots" d={dots.join('')} stroke-width={1.5 * radius} />{/if}
  {#each strokes as stroke (stroke.key)}<GraphStroke {stroke} />{/each}
  {#if hasDots && reached}<path
      class="dots reached"
      d={[...reached].map((vertex) => dots[vertex]).join('')}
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
  {#each lit as { stroke }, place (place)}<g class="lit"><GraphStroke {stroke} /></g>{/each}
  <!-- Keyed by place, so that a jump reuses the elements. -->
  {#each names as label, place (place)}
    <GraphLabel
      kind="name"
      {label}
      fenced={!scene.isAerial && names.length <= 40 && fence?.covers(label.at)}
    />
  {/each}
  {#each numbers as label, place (place)}<GraphLabel kind="number" {label} />{/each}
  {#each notes as label, place (place)}<GraphLabel
      kind="note"
      {label}
      fenced={!scene.isAerial && fence?.covers(label.at)}
    />{/each}
  <VertexLayer {drawing} />
  <ClosureLayer {drawing} />
  {#each lit as { number }, place (place)}
    {#if number}<GraphLabel kind="number" label={{ ...number, role: 'picked' }} />{/if}
  {/each}
</g>

<style>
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
