<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import { cellOf, type Arc, type Network } from '$lib/network/network';
  import type { Picture } from '$lib/timeline/picture';
  import { colourReader } from '$lib/ui/colours.svelte';
  import type { MatrixWindow } from './measures';
  import { drawTiles, pool, shade } from './tiles';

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
  const pooled = $derived(pool(network, order, view));
  let canvas = $state<HTMLCanvasElement>();

  const colours = $derived(canvas && colourReader(canvas));

  const { threshold = Infinity } = $derived(picture);
  const image = $derived(
    colours &&
      shade(
        pooled,
        threshold,
        view.pitch[0] > 4 ? 150 : 255,
        colours.channels('admitted'),
        colours.channels('edge')
      )
  );

  // Setting a font makes the browser restyle the page, so the pen is readied once for each size.
  let pen = $state.raw<{ context: CanvasRenderingContext2D }>();
  const [width, height] = $derived(view.size);
  $effect(() => {
    if (!canvas || !colours) return;
    Object.assign(canvas, {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio)
    });
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    pen = {
      context: Object.assign(context, {
        font: `11px ${colours.text('sans')}`,
        textBaseline: 'middle'
      })
    };
  });

  $effect(() => {
    if (pen && colours && image)
      drawTiles(pen.context, {
        network,
        picture,
        pointed,
        order,
        places,
        view,
        pooled,
        image,
        colours
      });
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
