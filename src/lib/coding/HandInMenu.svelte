<script lang="ts">
  import { MAX_LENGTH } from '$lib/links/write-link';
  import { LONGEST_SIGNATURE } from '$lib/network/names';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import { addressOf } from '$lib/ui/page-url';
  import { recall, remember } from '$lib/ui/tab-memory';
  import type { Submission } from './checking/trial';
  import { codeFields } from './link';

  const { submission, isPassed }: { submission: Submission; isPassed: boolean } = $props();
  const { task, language, source } = $derived(submission);
  let name = $state(recall('name'));
  const fields = $derived(codeFields({ task, language, handedIn: { source, name: name.trim() } }));
  const fits = $derived(fields.length <= MAX_LENGTH && !fields.endsWith('='));
</script>

<Menu name="Hand it in">
  <label class="setting">
    <span>Name</span>
    <input
      type="text"
      maxlength={LONGEST_SIGNATURE}
      autocomplete="name"
      bind:value={() => name, (typed) => remember('name', (name = typed).trim())}
    />
  </label>
  {#if fits}
    <CopyButton label="Copy the link" text={() => addressOf('code', fields)} />
    <p class="muted">
      {#if !name.trim()}<b>Type your name first.</b>{/if}
      {#if !isPassed}<b>This program has not passed Check yet.</b>{/if}
      The link holds your program for this task, as it is now. Nothing is sent anywhere, so give the link
      to your teacher.
    </p>
  {:else}
    <p>This program is too long for a link. Download it, from More, and hand in the file.</p>
  {/if}
</Menu>
