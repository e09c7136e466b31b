<script lang="ts">
  import { cellOf, type Arc, type Network } from '$lib/network/network';
  import { grouped } from '$lib/network/wording';
  import type { Picture } from '$lib/replay/picture';
  import { MediaQuery } from 'svelte/reactivity';
  import { drawTiles, pool } from './tiles';
  import type { MatrixWindow } from './window';

  interface Props {
    network: Network;
    picture: Picture;
    order: readonly number[];
    places: Int32Array;
    view: MatrixWindow;
    name: string;
    pointed?: number;
    onpick?: (arc: Arc) => void;
  }

  let {
    network,
    picture,
    order,
    places,
    view,
    name,
    pointed = $bindable(),
    onpick
  }: Props = $props();
  const schemes = ['prefers-color-scheme: dark', 'forced-colors: active'].map(
    (query) => new MediaQuery(query)
  );
  const pooled = $derived(pool(network, order, view));
  let canvas = $state<HTMLCanvasElement>();

  /** Asking for a style in the middle of a step would lay the page out twice, so each is kept. */
  const colour = $derived.by(() => {
    for (const scheme of schemes) void scheme.current;
    const known: Record<string, string> = {};
    return (token: string) =>
      (known[token] ??= getComputedStyle(canvas!).getPropertyValue(`--${token}`).trim());
  });

  $effect(() => {
    const pen = canvas?.getContext('2d');
    if (!canvas || !pen) return;
    const [width, height] = view.size.map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawTiles(pen, { network, picture, pointed, order, places, view, pooled, colour });
  });

  function arcUnder({ offsetX, offsetY }: MouseEvent): Arc | undefined {
    const [head, tail] = [offsetX, offsetY].map((offset, axis) =>
      offset < view.headings[axis]
        ? undefined
        : order[Math.floor((offset - view.headings[axis] + view.scroll[axis]) / view.pitch[0])]
    );
    return tail === undefined || head === undefined ? undefined : [tail, head];
  }

  function point(event: MouseEvent): void {
    const arc = arcUnder(event);
    pointed = arc && cellOf(network, arc);
    if (arc && event.type === 'click') onpick?.(arc);
  }
</script>

<div
  role="img"
  aria-label="{name}: {grouped(network.size)} rows and columns. Zoom in for the numbers."
>
  <canvas
    bind:this={canvas}
    style:width="{view.size[0]}px"
    style:height="{view.size[1]}px"
    onpointermove={point}
    onclick={point}
    onpointerleave={() => (pointed = undefined)}
  ></canvas>
</div>

<style>
  div {
    position: sticky;
    top: 0;
    left: 0;
    width: 0;
    height: 0;
  }
  canvas {
    position: absolute;
  }
</style>
