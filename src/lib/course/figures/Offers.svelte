<script lang="ts">
  import { offersOf } from '../models/offers';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';
  import Stepper from '../parts/Stepper.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network } = $derived(problem);
</script>

<Stepper
  name={titled('Dijkstra’s offers', network)}
  slides={offersOf(problem)}
  caption={props.children}
>
  {#snippet children({ picture, tags })}<ProblemView {network} {picture} {tags} />{/snippet}
</Stepper>
