<script lang="ts" module>
  import { curveBasis, line } from 'd3-shape';

  const smooth = line().curve(curveBasis).digits(1);

  /** Printed slides show one landscape many times at once. */
  const reliefFor = lastOf((heights: Float64Array, ...size: Point) => reliefOf(heights, size));
  let isAnyDrawn = false;
</script>

<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import { lastOf } from '$lib/network/memo';
  import type { Point } from '$lib/network/placement';
  import { pageUrl } from '$lib/ui/page-url';
  import type { Flood } from './crossing';
  import { metres } from './messages';
  import { paintFlood } from './paint-flood';
  import { projected, reliefOf } from './relief';
  import { scenario } from './scenario.svelte';
  import Village from './Village.svelte';

  /** `still` names the picture of its first frame, which the build makes for a reader without scripts. */
  const { flood, still }: { flood: Flood; still: string } = $props();
  const { heights } = $derived(scenario.landscape);
  const { water, reached, route, pin } = $derived(flood);
  const MOST_PIXELS = 9e5;
  let [width, height] = $state([0, 0]);
  let canvas: HTMLCanvasElement;
  let isDue = $state(isAnyDrawn);

  const relief = $derived.by(() => {
    if (!isDue || !width || !height) return undefined;
    // Even a coarse screen gets finer pixels than it has, which smooths the skyline.
    const scale = Math.min(
      clamp(devicePixelRatio, 1.5, 2.5),
      Math.sqrt(MOST_PIXELS / (width * height))
    );
    const size = [width, height].map((side) => Math.round(side * scale)) as Point;
    isAnyDrawn = true;
    return { ...reliefFor(heights, ...size), image: new ImageData(...size) };
  });

  $effect(() => {
    if (!relief) return;
    const { image } = relief;
    if (canvas.width !== image.width || canvas.height !== image.height)
      Object.assign(canvas, { width: image.width, height: image.height });
    paintFlood(image.data, relief, { water, reached });
    canvas.getContext('2d')!.putImageData(image, 0, 0);
  });

  /** A figure further down the page lets the first one be painted before it. */
  function watch(element: Element): () => void {
    const observer = new IntersectionObserver(
      (seen) => (isDue ||= seen.some(({ isIntersecting }) => isIntersecting)),
      { rootMargin: '300px' }
    );
    observer.observe(element);
    const timer = setTimeout(() => (isDue = true), 500);
    return () => (observer.disconnect(), clearTimeout(timer));
  }

  /** It is rounded at each point, which takes the zigzag out of a walk along the triangles. */
  const walk = $derived(
    smooth(
      route.map((point) => projected(point, heights[point]).map((share) => 1000 * share) as Point)
    )
  );
</script>

<div
  class="flood on-paper"
  data-view="flood"
  bind:clientWidth={width}
  bind:clientHeight={height}
  {@attach watch}
>
  <div role="img" aria-label="A range of mountains in a flood, with the water at {metres(water)}.">
    <img src="{pageUrl('lessons/flood')}{still}.png" alt="" loading="lazy" />
    <canvas bind:this={canvas}></canvas>
    <svg viewBox="0 0 1000 1000" preserveAspectRatio="none" data-role={pin ? 'optimal' : 'live'}>
      <path class="casing" d={walk} />
      <path d={walk} />
    </svg>
  </div>
  {#if pin}
    {@const [x, y] = projected(pin.point, Math.max(heights[pin.point], water))}
    <p
      data-role={pin.role}
      style:left="{100 * x}%"
      style:top="{100 * y}%"
      style:--across={x}
      class:under={y < 0.3 || y > 0.62}
    >
      <b>{textOf(pin.text)}</b>
    </p>
  {/if}
  <Village village="from" {water} />
  <Village village="to" {water} />
</div>

<style>
  .flood {
    position: relative;
    isolation: isolate;
    height: var(--view-height, clamp(17rem, min(84vw, 100svh - 19.5rem), 30rem));
    user-select: none;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  img,
  canvas,
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  /* It stands in for the canvas. While it is hidden, it is not fetched. */
  @media not (scripting: none) {
    img {
      display: none;
    }
  }
  path {
    fill: none;
    stroke: var(--colour);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 3;
    vector-effect: non-scaling-stroke;
  }
  .casing {
    stroke: var(--card);
    stroke-width: 6;
  }
  p {
    position: absolute;
    z-index: 1;
    width: clamp(1.6rem, 4vw, 2.3rem);
    aspect-ratio: 1;
    margin: 0;
    border: 3px solid var(--colour);
    border-radius: 50%;
    translate: -50% -50%;
    box-shadow: 0 0 0 2px var(--card);
    pointer-events: none;
  }
  b {
    position: absolute;
    bottom: calc(100% + 0.55rem);
    left: 50%;
    padding: 0.1em 0.55em;
    border: 2px solid var(--card);
    border-radius: 1em;
    background: var(--colour);
    color: var(--card);
    font: 700 clamp(0.82rem, 2vw, 0.98rem) / 1.25 var(--sans);
    white-space: nowrap;
    translate: calc(-100% * var(--across));
  }
  .under b {
    top: calc(100% + 0.55rem);
    bottom: auto;
  }
</style>
