<script lang="ts" generics="T">
  import { msg } from '$lib/messages/message';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { onMount, type Snippet } from 'svelte';
  import { playgroundRunner, type PlaygroundJob } from './runner';

  interface Props {
    /** The button's text. */
    action: string;
    job: PlaygroundJob<T>;
    /** Starts without being asked. */
    eager?: boolean;
    children: Snippet<[T]>;
    /** What to show until the result is there. */
    meanwhile?: Snippet;
  }

  const { action, job, eager = false, children, meanwhile }: Props = $props();
  const runner = playgroundRunner();
  let result = $state.raw<T>();

  async function start(): Promise<void> {
    result = await runner.run(msg`Working`, job);
    runner.close();
  }

  onMount(() => void (eager && start()));
</script>

{#if result !== undefined}
  {@render children(result)}
{:else}
  {@render meanwhile?.()}
  <JobProgress {runner} />
  {#if !runner.doing}<button class="button" onclick={start}>{action}</button>{/if}
{/if}
