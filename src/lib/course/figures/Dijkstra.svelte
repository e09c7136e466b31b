<script lang="ts">
  import { dijkstraTimeline } from '$lib/algorithms/dijkstra';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { viewsOn } from '../parts/lesson-views.svelte';

  const props: FigureProps = $props();

  const problem = $derived(problemOf(props));
  const { network } = $derived(problem);
  const name = $derived(titled('Dijkstra’s offers', network));
</script>

<Figure {name} bare caption={props.children}>
  <Replay {name} timeline={dijkstraTimeline(problem)} views={viewsOn(network)} isFigure />
</Figure>
