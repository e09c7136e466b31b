<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import type { Problem } from '$lib/network/network';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';

  import { playgroundRunner } from '../jobs/runner';
  import { readRoute } from './read-route';

  const { problem }: { problem: Problem } = $props();
  const runner = playgroundRunner();
  let [text, verdict, fault] = $state(['', '', '']);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { route, fault: refusal = [] } = readRoute(problem, text);
    [verdict, fault] = ['', textOf(refusal)];
    if (!route) return;
    verdict = textOf(
      (await runner.run('Checking', (jobs) => jobs.verdictOn(problem.network, route))) ?? []
    );
  }
</script>

<form class="controls" {onsubmit}>
  <input
    type="text"
    aria-label="Your route"
    placeholder="Names, with commas or arrows between them"
    bind:value={text}
  />
  <button class="button">Check</button>
</form>
<JobProgress {runner} />
{#if fault}<p class="notice" role="alert" data-role="critical">{fault}</p>{/if}
<p aria-live="polite">{verdict}</p>

<style>
  input {
    flex: 1;
    min-width: 0;
  }
</style>
