<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { measured } from '$lib/network/number-style';

  const { sheets }: { sheets: { name: string; run: TracedRun }[] } = $props();

  function answerOf({ problem, steps }: TracedRun): string {
    const end = steps[steps.length - 1];
    return end.kind === 'found' ? measured(problem.network, end.capacity) : 'no route';
  }
</script>

<div class="card">
  <h2>Key: all the answers</h2>
  <ul>
    {#each sheets as { name, run } (name)}<li>{name}: <b>{answerOf(run)}</b></li>{/each}
  </ul>
</div>

<style>
  div {
    max-width: 52rem;
    margin: 1rem auto;
    padding: 1rem clamp(0.6rem, 3vw, 1.5rem);
  }
  h2 {
    margin: 0 0 0.4rem;
    font-size: 1.25rem;
  }
  ul {
    margin: 0;
    padding: 0;
    columns: 11rem;
    list-style: none;
  }
  @media print {
    div {
      max-width: none;
      margin: 0;
      padding: 0;
      border: 0;
    }
  }
</style>
