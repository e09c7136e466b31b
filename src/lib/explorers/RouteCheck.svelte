<script lang="ts">
  import { verdictOn, verdictPicture } from '$lib/algorithms/kotov/route-check';
  import { msg } from '$lib/messages/message';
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
    ['live', msg`your route`],
    ['critical', msg`its critical arc`],
    ['admitted', msg`the threshold set`],
    ['optimal', msg`a wider route`],
    ['reached', msg`the reached set`]
  ]}
/>
