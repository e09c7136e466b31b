<script lang="ts">
  import { compare } from '$lib/algorithms/rivals/compare';
  import { plainLink } from '$lib/links/write-link';
  import { textOf } from '$lib/messages/message';
  import type { Algorithm } from '$lib/network/network';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { comparisonViews } from '$lib/views/comparison/comparison-views.svelte';
  import { problemOf, type FigureProps } from '../models/setting';

  const props: FigureProps & { rival: Algorithm } = $props();

  const problem = $derived(problemOf(props));
  const algorithms: Algorithm[] = $derived(['kotov', props.rival]);
  const timeline = $derived(compare(problem, algorithms));
  const name = $derived(textOf(timeline.subject));
  let step = $state(0);
  const link = (step: number): string =>
    plainLink({ ...problem, rule: 'paper', compare: algorithms, step });
</script>

<Figure {name} bare wide caption={props.children}>
  <Replay {name} {timeline} views={comparisonViews(timeline)} {link} bind:step />
  <p class="screen-only">
    <a href={pageUrl('playground', link(step))}>
      Open this in Compare, to change the algorithms or the network
    </a>
  </p>
</Figure>

<style>
  p {
    margin: 0.3rem 0 0;
    text-align: right;
  }
</style>
