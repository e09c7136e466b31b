<script lang="ts">
  import type { Problem } from '$lib/network/network';

  const { problem }: { problem: Problem } = $props();
</script>

<!-- The replay is a fifth of a lesson's scripts, so it is fetched only for a reader who asks. -->
{#await import('./ProblemReplay.svelte')}
  <p class="muted" aria-busy="true">Fetching the replay…</p>
{:then { default: ProblemReplay }}
  <ProblemReplay {problem} />
{:catch}
  <p class="notice" role="alert">The replay could not be fetched. Reload the page to try again.</p>
{/await}
