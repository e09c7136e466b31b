<script lang="ts">
  import type { Picture } from '$lib/timeline/picture';
  import { matrixView, scaleView } from '$lib/views/standard-views.svelte';
  import type { Still, ViewProps } from '$lib/views/view';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { placeView, viewsOn } from './lesson-views.svelte';

  interface Props extends Pick<ViewProps, 'network' | 'onarc' | 'onvertex'>, Omit<Still, 'tree'> {
    truck?: Picture['truck'];
    withMatrix?: boolean;
  }

  const { picture, scale, truck, withMatrix, ...shared }: Props = $props();

  const views = $derived(withMatrix ? [placeView, matrixView] : viewsOn(shared.network));
</script>

<ViewGrid
  {...shared}
  frame={{ picture: { ...picture, truck }, scale }}
  views={scale ? [...views, scaleView] : views}
/>
