<script lang="ts">
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { Solver } from './solver.svelte';

  const { solver }: { solver: Pick<Solver, 'runner' | 'start'> } = $props();
</script>

<div class="card">
  <JobProgress runner={solver.runner} />
  {#if !solver.runner.doing}
    <p>Solving was stopped. <button class="button" onclick={() => solver.start()}>Solve</button></p>
  {/if}
</div>

<style>
  .card {
    align-content: center;
    height: clamp(20rem, 100svh - var(--above-player, 1.5rem), var(--player-height, 41rem));
    padding: 2rem;
    text-align: center;
  }
</style>
