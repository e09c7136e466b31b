<script lang="ts">
  import type { Scene } from '$lib/layout/scene';
  import { textWidth } from '$lib/layout/text';
  import type { Picture } from '$lib/timeline/picture';
  import { coastOf } from './shapes';

  interface Props {
    scene: Scene;
    vertex: number;
    picture: Picture;
    bareness: number;
    tag?: string;
    /** Whether the truck needs the room. */
    parked: boolean;
  }

  const { scene, vertex, picture, bareness, tag, parked }: Props = $props();
  const { radius, type } = $derived(scene);
  const name = $derived(scene.network.labels[vertex]);
  /** A long name stays on its island. Its face is wider than the one measured. */
  const nameSize = $derived(Math.min(type, Math.max(11, (1.6 * radius) / textWidth(name, 1.05))));
  const coast = $derived(coastOf(vertex, radius, bareness));
  const isTarget = $derived(vertex === picture.to);
  const isTaken = $derived(parked || !!tag);
  /** The flag steps aside for a truck or a tag; houses give way. */
  const place = $derived(isTarget && isTaken ? [0.74 * radius, -0.3 * radius] : [0, 0]);
</script>

<g
  class="island"
  class:reached={picture.reached?.has(vertex)}
  class:arrived={isTarget && parked}
  class:tip={vertex === picture.tip && !parked}
>
  <path class="land" d={coast} />
  <circle data-vertex={name} r={0.7 * radius} />
  <g class="scenery" transform="translate({place}) scale({radius / 66})">
    {#if isTarget}
      <path class="pole" d="M-8,2V-34" />
      <path class="flag" d="M-7,-34h25l-6,7.5l6,7.5h-25z" />
    {:else if !isTaken}
      <path class="houses" d="M-19,-4v-12l9,-9l9,9v12zM5,-4v-9l7,-7l7,7v9z" />
    {/if}
  </g>
  {#if tag}
    {@const half = textWidth(tag, type) / 2 + 0.45 * type}
    {#key tag}
      <g class="tag" transform="translate(0,{-0.3 * radius})">
        <rect x={-half} y={-0.72 * type} width={2 * half} height={1.44 * type} rx="5" />
        <text dy="0.33em" font-size={type}>{tag}</text>
      </g>
    {/key}
  {/if}
  <text class="name" y={0.32 * radius * (1 - bareness)} dy="0.33em" font-size={nameSize}>
    {name}
  </text>
</g>

<style>
  .scenery {
    opacity: calc(1 - var(--bareness));
  }
  .island {
    --coast: color-mix(in srgb, var(--ink) calc(100% * var(--bareness)), var(--edge));
  }
  .land {
    fill: color-mix(in srgb, var(--card) calc(100% * var(--bareness)), var(--land));
    stroke: var(--coast);
    stroke-linejoin: round;
    stroke-width: 1.6;
  }
  .reached {
    --coast: var(--reached);
    --land: var(--reached-tint);
  }
  .arrived {
    --coast: var(--optimal);
    --land: var(--optimal-tint);
  }
  :is(.reached, .arrived) .land {
    stroke-width: 2.6;
    transition: fill 0.3s;
  }
  .tip .land {
    stroke: var(--live);
    stroke-width: 4;
  }
  circle {
    fill: transparent;
  }
  .houses {
    fill: var(--card);
    stroke: var(--coast);
    stroke-linejoin: round;
    stroke-width: 1.8;
  }
  .pole {
    stroke: var(--ink);
    stroke-width: 2.4;
  }
  .flag {
    fill: var(--optimal);
  }
  .name {
    fill: var(--ink);
    font-family: var(--serif);
    font-weight: 650;
  }
  .tag > * {
    animation: rise 0.4s ease-out;
  }
  .tag rect {
    fill: var(--live);
  }
  .reached .tag rect {
    fill: var(--reached);
  }
  .tag text {
    fill: var(--card);
    font-weight: 700;
  }
  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 0.8em;
    }
  }
</style>
