<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { directionOf } from '$lib/ui/keys';
  import { columnOf, COLUMNS, rowOf, ROWS } from './landscape';
  import { metres, VILLAGES } from './messages';
  import { pointSeenAt, projected } from './relief';
  import { scenario } from './scenario.svelte';

  const { village, water }: { village: 'from' | 'to'; water: number } = $props();
  const { heights } = $derived(scenario.landscape);
  const point = $derived(scenario.villages[village]);
  const [x, y] = $derived(projected(point, Math.max(heights[point], water)));
  /** Where on the mark it was taken hold of. */
  let grip = $state.raw<number[]>();

  type Pointing = PointerEvent & { currentTarget: HTMLElement };

  function sharesOf({ currentTarget, clientX, clientY }: Pointing): number[] {
    const { left, top, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height];
  }

  function onpointerdown(event: Pointing): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = sharesOf(event).map((share, axis) => share - [x, y][axis]);
  }

  function onpointermove(event: Pointing): void {
    if (!grip) return;
    const [across, down] = sharesOf(event);
    scenario.move(village, pointSeenAt([across - grip[0], down - grip[1]], heights, water));
  }

  function onkeydown(event: KeyboardEvent): void {
    const way = directionOf(event);
    if (!way) return;
    event.preventDefault();
    const column = clamp(columnOf(point) + 2 * way[0], 0, COLUMNS - 1);
    scenario.move(village, clamp(rowOf(point) + 2 * way[1], 0, ROWS - 1) * COLUMNS + column);
  }
</script>

<button
  class:held={grip}
  class:drowned={heights[point] < water}
  class:low={y < 0.2}
  style:left="{100 * x}%"
  style:top="{100 * y}%"
  style:--across={x}
  aria-label="{VILLAGES[village]}, at {metres(
    heights[point]
  )}. Drag it, or move it with the arrow keys."
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (grip = undefined)}
  {onkeydown}
>
  <svg viewBox="-16 -24 32 28" aria-hidden="true">
    <path class="walls" d="M-14,1V-8H-4V1ZM-4,2V-11H7V2ZM7,1V-7H14V1Z" />
    <path
      class="roofs"
      d="M-15.5,-8-9,-14-2.5,-8ZM5.5,-7 10.5,-12 15.5,-7ZM-6,-11 1.5,-21 9,-11Z"
    />
  </svg>
  <b>{VILLAGES[village]}</b>
</button>

<style>
  button {
    position: absolute;
    width: 2.75rem;
    height: 2.75rem;
    padding: 0 0.3rem;
    border: 0;
    background: none;
    translate: -50% -72%;
    cursor: grab;
    touch-action: none;
  }
  .held {
    cursor: grabbing;
  }
  svg {
    display: block;
    stroke: var(--ink);
    stroke-linejoin: round;
    stroke-width: 1.3;
  }
  button:is(:hover, .held) svg {
    scale: 1.15;
  }
  .drowned svg {
    opacity: 0.45;
  }
  .walls {
    fill: var(--card);
  }
  .roofs {
    fill: var(--ink);
  }
  /* Near a side of the picture, the name slides inwards. */
  b {
    position: absolute;
    bottom: 88%;
    left: 50%;
    padding: 0 0.4em;
    border-radius: 5px;
    background: var(--card);
    color: var(--ink);
    font: 700 0.95rem/1.3 var(--serif);
    translate: clamp(-100%, -50% + (0.5 - var(--across)) * 60%, 0%);
    box-shadow: 0 1px 3px #0005;
  }
  .low b {
    bottom: -32%;
  }
</style>
