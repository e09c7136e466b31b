<script lang="ts">
  // What came of Run or Check, in words.
  import { textOf } from '$lib/messages/message';
  import Sentence from '$lib/ui/Sentence.svelte';
  import type { Snippet } from 'svelte';
  import { checked, groupName, mistakeQuestion } from './checking/messages';
  import { endingOf } from './replay';
  import type { Result } from './results';

  interface Props {
    result: Result;
    /** Whether the program has been changed since. */
    isStale: boolean;
    /** What to do next. */
    children: Snippet;
  }

  const { result, isStale, children }: Props = $props();
  const { submission, report, trial, recording } = $derived(result);
  const verdict = $derived((report ?? trial)!.verdict);
  const isPass = $derived(verdict === 'pass');

  const heading = $derived.by(() => {
    if (report && isPass) return checked.passed(report.count);
    return report && verdict === 'fail' ? checked.failed(report) : checked[verdict]();
  });
</script>

<div data-verdict={report?.verdict}>
  <p class="heading" data-role={isPass ? 'optimal' : 'critical'}>
    <b>{isPass ? '✓' : '✕'} {textOf(heading)}</b>
    {#if isStale}
      <span class="muted">You have changed the program since.</span>
    {:else if report && recording}
      <span class="muted">{textOf(checked.replayed())}</span>
    {/if}
  </p>
  {#if trial}<p class="said"><Sentence message={endingOf(submission, trial)} /></p>{/if}
  {#if report?.mistake}<p class="said">
      <Sentence message={mistakeQuestion[report.mistake]()} />
    </p>{/if}
  {#if report?.leftOut}<p class="said">{textOf(checked.leftOut(report.leftOut))}</p>{/if}
  {#if report?.groups.some(([, isPassed]) => isPassed)}
    <ul aria-label="Kinds of network">
      {#each report.groups as [group, isPassed] (group)}
        <li data-role={isPassed ? undefined : 'critical'}>
          {isPassed ? '✓' : '✕'}&nbsp;{textOf(groupName[group]())}
        </li>
      {/each}
    </ul>
  {/if}
  {@render children()}
</div>

<style>
  p {
    margin: 0 0 0.2rem;
    overflow-wrap: anywhere;
  }
  .heading b {
    color: var(--colour);
  }
  .heading .muted {
    font-size: 0.9em;
  }
  .said {
    font: 1rem/1.3 var(--serif);
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8rem;
    margin: 0 0 0.2rem;
    padding: 0;
    font-size: 0.84rem;
    line-height: 1.3;
    list-style: none;
  }
  li {
    color: var(--colour, var(--muted));
  }
</style>
