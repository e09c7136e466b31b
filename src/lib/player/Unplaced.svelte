<script lang="ts">
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { Placer } from './placer.svelte';

  const { placer }: { placer: Placer } = $props();
</script>

<JobProgress runner={placer.runner} />
{#if !placer.runner.doing}
  <button class="button" onclick={() => placer.start()}>Draw the graph</button>
{/if}
