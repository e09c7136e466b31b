<script lang="ts">
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { GraphLayout } from './graph-layout.svelte';

  const { layout }: { layout: GraphLayout } = $props();
</script>

<div>
  <JobProgress runner={layout.runner} />
  {#if !layout.runner.doing}
    <button class="button" onclick={() => layout.start()}>Draw the graph</button>
  {/if}
</div>

<style>
  div {
    align-content: center;
    height: 100%;
    padding: 2rem;
    text-align: center;
  }
</style>
