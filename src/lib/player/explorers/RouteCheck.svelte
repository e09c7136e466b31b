<script lang="ts">
  import type { Problem } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { verdictPicture, verdictText } from '$lib/replay/verdict';
  import RoutePicker from './RoutePicker.svelte';

  const { problem, placement }: { problem: Problem; placement?: FullPlacement } = $props();
</script>

<RoutePicker
  {problem}
  {placement}
  judge={(route) => ({
    text: verdictText(problem.network, route),
    picture: verdictPicture(problem, route)
  })}
  legend={[
    ['live', 'your route'],
    ['critical', 'its critical arc'],
    ['admitted', 'wider arcs'],
    ['optimal', 'a wider route'],
    ['reached', 'the cut']
  ]}
/>
