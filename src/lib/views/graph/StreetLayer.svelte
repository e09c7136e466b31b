<script lang="ts">
  import type { CityScene } from '$lib/layout/city/city-scene';
  import { streetPixelsOf } from '$lib/layout/city/street-pixels';
  import { clamp } from '$lib/layout/geometry';
  import type { Picture } from '$lib/timeline/picture';
  import { colourReader } from '$lib/ui/colours.svelte';
  import { COLOURS, paintCity, type Palette } from './paint-streets';

  const { scene, picture }: { scene: CityScene; picture: Picture } = $props();
  /** A fine screen gets finer pixels, for as long as a step stays quick. */
  const MOST_PIXELS = 1.3e6;
  let canvas = $state<HTMLCanvasElement>();
  let image: ImageData | undefined;

  const { reached, gained, threshold } = $derived(picture);
  const isSolved = $derived(!!threshold && [...picture.arcs.values()].includes('critical'));
  const pixels = $derived.by(() => {
    const finest = Math.sqrt(MOST_PIXELS / (scene.size[0] * scene.size[1]));
    return streetPixelsOf(scene, clamp(Math.min(devicePixelRatio, finest), 1, 2));
  });
  const colour = $derived(canvas && colourReader(canvas));

  $effect(() => {
    if (!canvas || !colour) return;
    const { width, height } = pixels;
    if (image?.width !== width || image.height !== height) {
      Object.assign(canvas, { width, height });
      image = new ImageData(width, height);
    }
    const palette = Object.fromEntries(
      COLOURS.map((name) => [name, colour.packed(name)])
    ) as Palette;
    paintCity(
      new Int32Array(image.data.buffer),
      scene,
      pixels,
      { reached, gained, threshold, isSolved },
      palette
    );
    canvas.getContext('2d', { alpha: false, willReadFrequently: true })!.putImageData(image, 0, 0);
  });
</script>

<canvas bind:this={canvas} style:width="{scene.size[0]}px" style:height="{scene.size[1]}px"
></canvas>

<style>
  canvas {
    position: absolute;
  }
</style>
