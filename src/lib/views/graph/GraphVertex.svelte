<script lang="ts">
  import { pointText } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { isPress } from '$lib/ui/keys';
  import type { Clothes } from './clothes';

  interface Props {
    scene: Scene;
    vertex: number;
    end?: 'start' | 'target';
    reached: boolean;
    tip: boolean;
    /** Whether the keyboard can stop on it. */
    focusable: boolean;
    onpick?: (vertex: number) => void;
    shape?: Clothes['vertex'];
  }

  const { scene, vertex, end, reached, tip, focusable, onpick, shape }: Props = $props();
  const name = $derived(scene.network.labels[vertex]);
  const radius = $derived(
    end || scene.isAerial ? Math.max(scene.radius, end && scene.isCity ? 7 : 5) : scene.radius
  );
  const isZone = $derived(scene.network.zones?.includes(vertex));
  const rim = $derived(Math.min(radius / 4, 1.9));

  function pick(event: Event): void {
    if (!onpick) return;
    event.preventDefault();
    onpick(vertex);
  }

  const button = $derived(
    focusable && {
      role: 'button',
      tabindex: 0,
      'aria-label': shape ? name : `Vertex ${name}`,
      onclick: pick,
      onkeydown: (event: KeyboardEvent) => isPress(event) && pick(event)
    }
  );
</script>

<g
  class="vertex"
  class:reached
  class:tip
  data-index={vertex}
  transform="translate({pointText(scene.spots[vertex])})"
  {...button || {}}
>
  <title>{name}{end ? `, the ${end}` : ''}{isZone ? ', a zone' : ''}</title>
  {#if shape}{@render shape(scene, vertex)}{:else}
    {#if onpick && radius < 12}<circle class="reach" r="12" />{/if}
    {#if end === 'target'}<circle
        class="ring"
        r={radius + 2 * rim + 0.8}
        stroke-width={Math.max(1.2, 0.75 * rim)}
      />{/if}
    <circle
      class="disc"
      data-vertex={name}
      stroke-dasharray={isZone && !end ? radius / 2.5 : undefined}
      r={radius}
      stroke-width={rim * (tip ? 2.2 : reached || end ? 1.4 : 1)}
    />
    {#if scene.namesInside}
      <text
        dy="0.33em"
        font-size={name.length < 3 ? Math.max(scene.type, 0.86 * radius) : scene.type}
      >
        {name}
      </text>
    {/if}{/if}
</g>

<style>
  circle {
    fill: var(--card);
    stroke: var(--ink);
  }
  .reach {
    fill: transparent;
    stroke: none;
  }
  .reached .disc {
    fill: var(--reached-tint);
    stroke: var(--reached);
  }
  .tip .disc {
    stroke: var(--live);
  }
  text {
    fill: var(--ink);
    font-weight: 700;
  }
  g {
    pointer-events: auto;
  }
  g:focus:not(:focus-visible) {
    outline: none;
  }
</style>
