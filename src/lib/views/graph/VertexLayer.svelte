<script lang="ts">
  import { pointText } from '$lib/layout/geometry';
  import { MOST_MARKS } from '$lib/layout/sizing';
  import { msg } from '$lib/messages/message';
  import { asButton } from '$lib/ui/keys';
  import type { Snippet } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import type { Drawing } from './drawing.svelte';

  interface Props {
    drawing: Drawing;
    /** A shape in place of the disc, drawn round the origin. */
    children?: Snippet<[vertex: number]>;
  }

  const { drawing, children }: Props = $props();

  const { scene } = $derived(drawing);
  const { network, spots } = $derived(scene);
  const { from, to, reached, tip } = $derived(drawing.picture);
  const { focusable, onvertex } = $derived(drawing.setting);

  const inView = $derived(network.size > MOST_MARKS ? scene.visible : [...spots.keys()]);
  const vertices = $derived(
    scene.isCrowd
      ? [...new Set([from, to, tip])].filter(
          (vertex): vertex is number => vertex !== undefined && scene.shows(spots[vertex])
        )
      : inView
  );

  function buttonOf(vertex: number): SVGAttributes<SVGGElement> {
    const name = network.labels[vertex];
    return asButton(children ? name : msg`Vertex ${name}`, onvertex && (() => onvertex(vertex)));
  }
</script>

{#each vertices as vertex (vertex)}
  {@const name = network.labels[vertex]}
  {@const end = vertex === from ? 'start' : vertex === to ? 'target' : undefined}
  {@const isZone = network.zones?.includes(vertex)}
  {@const [isReached, isTip] = [!!reached?.has(vertex), vertex === tip]}
  <g
    class="vertex"
    class:reached={isReached}
    class:tip={isTip}
    data-index={vertex}
    transform="translate({pointText(spots[vertex])})"
    {...focusable && buttonOf(vertex)}
  >
    <title>
      {name}{end === 'start' ? ', the start' : end ? ', the target' : ''}{isZone ? ', a zone' : ''}
    </title>
    {#if children}{@render children(vertex)}{:else}
      {@const radius =
        end || scene.isAerial ? Math.max(scene.radius, end && scene.isCity ? 7 : 5) : scene.radius}
      {@const rim = Math.min(radius / 4, 1.9)}
      {#if onvertex && radius < 12}<circle class="reach" r="12" />{/if}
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
        stroke-width={rim * (isTip ? 2.2 : isReached || end ? 1.4 : 1)}
      />
      {#if scene.namesInside}
        <text
          dy="0.33em"
          font-size={name.length < 3 ? Math.max(scene.type, 0.86 * radius) : scene.type}
        >
          {name}
        </text>
      {/if}
    {/if}
  </g>
{/each}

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
