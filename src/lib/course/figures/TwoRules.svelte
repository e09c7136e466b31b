<script lang="ts">
  import { msg } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { scaleView } from '$lib/views/standard-views.svelte';
  import { descentsOf } from '../models/descents';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { placeView } from '../parts/lesson-views.svelte';

  const props: FigureProps = $props();

  const problem = $derived(problemOf(props));
  const { network } = $derived(problem);
  const name = $derived(titled(msg`Two rules`, network));
</script>

<Figure {name} bare caption={props.children}>
  <div>
    <Replay {name} timeline={descentsOf(problem)} views={[placeView, scaleView]} isFigure />
  </div>
</Figure>

<style>
  div {
    --rail: 16.5rem;
    --rail-height: 7.4rem;
  }
</style>
