<script lang="ts">
  import { counted, dated } from '$lib/messages/format';
  import { extensions } from '$lib/runtime/listings';
  import Menu from '$lib/ui/Menu.svelte';
  import { download } from '$lib/write/download';
  import type { Submission } from './checking/trial';
  import type { Draft } from './drafts.svelte';
  import { functionName } from './tasks';
  import AssignmentButton from './teaching/AssignmentButton.svelte';

  interface Props {
    submission: Submission;
    draft: Draft;
    onmodel: () => void;
    onearlier: (source: string) => void;
    onrestart: () => void;
  }

  const { submission, draft, onmodel, onearlier, onrestart }: Props = $props();
  const { passed, earlier } = $derived(draft);

  const save = (): void =>
    download(
      `${functionName(submission)}.${extensions[submission.language]}`,
      new Blob([submission.source], { type: 'text/plain' })
    );
</script>

<Menu name="More">
  {#snippet children(close)}
    <button class="button item" onclick={() => (close(), onmodel())}>Show a model answer</button>
    {#if draft.source !== undefined}
      <button class="button item" onclick={() => (close(), onrestart())}>Start again</button>
      <small>Your program is kept here, as an earlier version.</small>
    {/if}
    <button class="button item" onclick={save}>Download this program</button>
    <AssignmentButton isMenuItem />
    <small>The statement, starters and tests with answers, for any language.</small>
    {#if earlier.length || (passed && passed !== draft.source)}
      <hr />
      <p class="eyebrow">Earlier versions</p>
      {#if passed && passed !== draft.source}
        <button class="button item" onclick={() => (close(), onearlier(passed))}>
          The last one that passed
        </button>
      {/if}
      {#each earlier as { source, savedAt } (source)}
        <button class="button item" onclick={() => (close(), onearlier(source))}>
          {dated(savedAt)}, {counted(source.trimEnd().split('\n').length, 'line')}
        </button>
      {/each}
    {/if}
  {/snippet}
</Menu>
