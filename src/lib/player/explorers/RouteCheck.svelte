<script lang="ts">
  import type { Problem } from '$lib/network/network';
  import { verdictPicture, verdictText } from '$lib/replay/verdict';
  import RoutePicker from './RoutePicker.svelte';

  const { problem }: { problem: Problem } = $props();
</script>

<RoutePicker
  {problem}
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
