<script lang="ts">
  import type { Line } from '$lib/layout/scene';
  import { islandPlaces } from '$lib/network/examples';
  import { arcAt, type Arc, type Network } from '$lib/network/network';
  import type { Picture } from '$lib/timeline/picture';
  import type { Drawing } from '../graph/drawing.svelte';
  import FenceLayer from '../graph/FenceLayer.svelte';
  import GraphLabel from '../graph/GraphLabel.svelte';
  import GraphView from '../graph/GraphView.svelte';
  import VertexLayer from '../graph/VertexLayer.svelte';
  import MapBridge from './MapBridge.svelte';
  import MapIsland from './MapIsland.svelte';
  import MapSign from './MapSign.svelte';
  import MapTruck from './MapTruck.svelte';
  import { coastOf, mapSizing } from './shapes';

  interface Props {
    /** The islands, with any bridges. One that has no role in the picture is closed. */
    network: Network;
    picture: Picture;
    /** What a sign says, if not a limit in tonnes. */
    signOf?: (line: Line) => number;
    /** From 0, the map, to 1, a bare graph. */
    bareness?: number;
    pointed?: number;
    onvertex?: (vertex: number) => void;
    onarc?: (arc: Arc) => void;
  }

  let {
    network,
    picture,
    signOf,
    bareness = 0,
    pointed = $bindable(),
    onvertex,
    onarc
  }: Props = $props();
  const { truck, tags } = $derived(picture);
  let isDriving = $state(false);
  const sizing = $derived(mapSizing(bareness));
  const isPointed = ({ arc }: Line): boolean =>
    pointed !== undefined && arc.every((end) => arcAt(network, pointed!).includes(end));

  const WAVES = Array.from({ length: 26 }, (_, i) => [(i * 38.2 + 4) % 96, (i * 23.7 + 7) % 94]);
</script>

{#snippet layers(drawing: Drawing)}
  {@const { scene, marks, labels, fence } = drawing}
  <g class="drawing">
    <FenceLayer {drawing} />
    {#each scene.spots as spot, vertex (vertex)}
      <path
        class="shallows"
        transform="translate({spot})"
        d={coastOf(vertex, 1.13 * scene.radius, bareness)}
      />
    {/each}
    {#each scene.lines as line (`${line.arc}`)}
      <MapBridge
        {scene}
        {line}
        mark={marks.find((mark) => mark.line === line)}
        threshold={picture.threshold}
        {bareness}
      />
    {/each}
    {#each labels.numbers as label, place (place)}
      <MapSign
        {network}
        {label}
        value={signOf?.(label.line) ?? label.line.capacity}
        inTonnes={!signOf && bareness < 0.5}
        lit={isPointed(label.line)}
        onpick={onarc}
      />
    {/each}
    {#each labels.notes as label, place (place)}<GraphLabel
        kind="note"
        {label}
        fenced={fence?.covers(label.at)}
      />{/each}
    <VertexLayer {drawing}>
      {#snippet children(vertex)}
        <MapIsland
          {scene}
          {vertex}
          {picture}
          {bareness}
          tag={tags?.[vertex]}
          parked={!isDriving && truck?.route.at(-1) === vertex}
        />
      {/snippet}
    </VertexLayer>
    {#if truck}<MapTruck {scene} {...truck} onmove={(moves) => (isDriving = moves)} />{/if}
  </g>
{/snippet}

<div class="map" style:--bareness={bareness}>
  <svg class="waves" aria-hidden="true">
    {#each WAVES as [x, y], index (index)}
      <svg x="{x}%" y="{y}%"><path d="M0,3q4.5,-5 9,0t9,0" /></svg>
    {/each}
  </svg>
  <GraphView
    {network}
    {picture}
    placement={islandPlaces}
    {sizing}
    {layers}
    bind:pointed
    {onvertex}
    {onarc}
  />
</div>

<style>
  .map {
    --water: color-mix(in srgb, var(--card) calc(100% * var(--bareness)), var(--sea));
    --fenced: color-mix(in srgb, var(--reached-tint) 38%, var(--sea));
    --halo: var(--water);
    position: relative;
    height: var(--view-height, 19rem);
    border-radius: var(--radius);
    background: var(--water);
    print-color-adjust: exact;
  }
  .waves {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--wave);
    stroke-linecap: round;
    stroke-width: 1.5;
  }
  .shallows {
    fill: var(--shallows);
    fill-opacity: 0.7;
  }
  .waves,
  .shallows {
    opacity: calc(1 - var(--bareness));
  }
  .waves svg {
    overflow: visible;
  }
</style>
