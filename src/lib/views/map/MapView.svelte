<script lang="ts" module>
  /** A truck stands at the end of the route that it has driven. */
  export interface Truck {
    route: readonly number[];
    load?: number;
  }
</script>

<script lang="ts">
  import type { Line, Scene } from '$lib/layout/scene';
  import { islandPlaces } from '$lib/network/islands';
  import { arcAt, type Arc, type Network } from '$lib/network/network';
  import type { Picture } from '$lib/replay/picture';
  import GraphView from '../graph/GraphView.svelte';
  import type { NumberLabel } from '../graph/labels';
  import type { Mark } from '../graph/strokes';
  import MapBridge from './MapBridge.svelte';
  import MapIsland from './MapIsland.svelte';
  import MapSign from './MapSign.svelte';
  import MapTruck from './MapTruck.svelte';
  import { coastOf, mapSizing } from './shapes';

  interface Props {
    /** The islands, with any bridges. One that has no role in the picture is closed. */
    network: Network;
    picture: Picture;
    truck?: Truck;
    /** Words that stand on the islands in place of their houses. */
    tags?: readonly (string | undefined)[];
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
    truck,
    tags,
    signOf,
    bareness = 0,
    pointed = $bindable(),
    onvertex,
    onarc
  }: Props = $props();
  let isDriving = $state(false);
  const sizing = $derived(mapSizing(bareness));
  const isPointed = ({ arc }: Line): boolean =>
    pointed !== undefined && arc.every((end) => arcAt(network, pointed!).includes(end));

  const WAVES = Array.from({ length: 26 }, (_, i) => [(i * 38.2 + 4) % 96, (i * 23.7 + 7) % 94]);
</script>

{#snippet lines(scene: Scene, marks: readonly Mark[])}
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
{/snippet}

{#snippet number(label: NumberLabel)}
  <MapSign
    {network}
    {label}
    value={signOf?.(label.line) ?? label.line.capacity}
    inTonnes={!signOf && bareness < 0.5}
    lit={isPointed(label.line)}
    onpick={onarc}
  />
{/snippet}

{#snippet vertex(scene: Scene, vertex: number)}
  <MapIsland
    {scene}
    {vertex}
    {picture}
    {bareness}
    tag={tags?.[vertex]}
    parked={!isDriving && truck?.route.at(-1) === vertex}
  />
{/snippet}

{#snippet over(scene: Scene)}
  {#if truck}<MapTruck {scene} {...truck} onmove={(moves) => (isDriving = moves)} />{/if}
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
    clothes={{ sizing, lines, number, vertex, over }}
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
