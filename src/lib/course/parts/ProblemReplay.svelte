<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import type { Problem } from '$lib/network/network';
  import { table1 } from '$lib/network/table1';
  import Replay from '$lib/player/Replay.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import { resetBy } from '$lib/ui/reset-by';
  import Figure from '$lib/ui/Figure.svelte';
  import { lessonLink } from './lesson-link';

  const { problem }: { problem: Problem } = $props();
  let step = $derived(resetBy(problem, 0));
</script>

<Figure name="The replay" bare wide>
  <div {@attach (frame) => frame.scrollIntoView({ block: 'nearest' })}>
    <Replay
      run={runOf(problem)}
      placement={ringOf(table1)}
      link={lessonLink(problem, step)}
      bind:step
    />
  </div>
</Figure>
