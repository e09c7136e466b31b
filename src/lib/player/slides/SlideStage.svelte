<script lang="ts">
  // One slide, as large as its box allows.
  import Slide, { SLIDE } from '$lib/write/pictures/Slide.svelte';
  import type { ComponentProps } from 'svelte';

  const slide: Omit<ComponentProps<typeof Slide>, 'upright'> = $props();
  let [width, height] = $state(SLIDE);
  const upright = $derived(width < 640 && height > width);
  const scale = $derived(Math.min(width / SLIDE[0], height / SLIDE[1]));
</script>

<div class="stage" bind:clientWidth={width} bind:clientHeight={height}>
  <div class="frame" class:upright style:scale={upright ? undefined : scale}>
    <Slide {...slide} {upright} />
  </div>
</div>

<style>
  .stage {
    height: 100%;
    contain: strict;
  }
  .frame:not(.upright) {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
    box-shadow: 0 0 0 1px var(--rule);
  }
  .upright {
    height: 100%;
  }
</style>
