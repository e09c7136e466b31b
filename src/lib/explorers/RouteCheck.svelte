<script lang="ts">
  import { verdictOn, verdictPicture } from '$lib/algorithms/kotov/route-check';
  import type { Problem } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import RoutePicker from './RoutePicker.svelte';

  const { problem, placement }: { problem: Problem; placement?: FullPlacement } = $props();
</script>

<RoutePicker
  {problem}
  {placement}
  judge={(route) => ({
    text: verdictOn(problem.network, route),
    picture: verdictPicture(problem, route)
  })}
  legend={[
    ['live', 'your route'],
    ['critical', 'its critical arc'],
    ['admitted', 'the threshold set'],
    ['optimal', 'a wider route'],
    ['reached', 'the reached set']
  ]}
/>
