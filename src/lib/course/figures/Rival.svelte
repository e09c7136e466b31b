<script lang="ts">
  import { sideOf } from '$lib/algorithms/rivals/side';
  import { textOf } from '$lib/messages/message';
  import { symmetrised } from '$lib/network/build';
  import type { Algorithm } from '$lib/network/network';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { viewsOn } from '../parts/lesson-views.svelte';

  const props: FigureProps & { algorithm: Algorithm } = $props();

  // Kruskal's algorithm needs two-way arcs, which Table 1 lacks.
  const given = $derived(problemOf(props));
  const problem = $derived(
    props.algorithm === 'kruskal' ? { ...given, network: symmetrised(given.network) } : given
  );
  const { network } = $derived(problem);
  const timeline = $derived(sideOf(problem, props.algorithm));
  const name = $derived(titled(textOf(timeline.name), network));
</script>

<Figure {name} bare caption={props.children}>
  <Replay {name} {timeline} views={viewsOn(network)} isFigure />
</Figure>
