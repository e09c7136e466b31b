<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import { FollowedLink } from '$lib/links/followed-link.svelte';
  import { MOST_VARIANTS } from '$lib/marking/variants';
  import { msg, textOf } from '$lib/messages/message';
  import AnswerList from '$lib/practice/AnswerList.svelte';
  import BlankSheet from '$lib/practice/BlankSheet.svelte';
  import KeySheet from '$lib/practice/KeySheet.svelte';
  import NumberField from '$lib/practice/NumberField.svelte';
  import {
    exerciseOf,
    FIRST_PROBLEM,
    partNames,
    problemFields,
    problemName,
    problemsOf,
    readWorksheet,
    worksheetFields,
    type Part,
    type Worksheet
  } from '$lib/practice/problem-link';
  import ProblemChooser from '$lib/practice/ProblemChooser.svelte';
  import { ON_SCREEN, Sheets } from '$lib/practice/sheets.svelte';
  import { sharingOf } from '$lib/practice/solved-sheet';
  import PageHead from '$lib/site/PageHead.svelte';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { addressOf, pageUrl } from '$lib/ui/page-url';
  import PageArrows from '$lib/ui/PageArrows.svelte';

  const followed = new FollowedLink<Worksheet>(
    { link: FIRST_PROBLEM, count: 2, print: 'both' },
    readWorksheet
  );
  const { link, count, print: part } = $derived(followed.state);
  const title = $derived(part ? msg`Worksheet` : msg`Worked solution`);
  const sheets = new Sheets(() => problemsOf({ link, count }));
  const { problems, solved, inPage, onScreen } = $derived(sheets);
  let isPreparing = $state(false);

  async function printAll(): Promise<void> {
    if (isPreparing) return;
    isPreparing = true;
    const isReady = await sheets.prepare();
    isPreparing = false;
    if (isReady) print();
  }

  function change(changes: Partial<Worksheet>): void {
    const next = { ...followed.state, ...changes };
    followed.set(next, worksheetFields(next), part ? 'replace' : 'push');
  }

  const practiceLinks = (): string =>
    problems
      .map((problem) => {
        const address = addressOf('practice', problemFields(problem));
        return count > 1 ? `${problemName(problem)}: ${address}` : address;
      })
      .join('\n');
</script>

<svelte:window onbeforeprint={() => sheets.prepareNow()} />

<PageHead
  {title}
  description="Print variants of the widest route problem, or of your own matrix, with a separate answer key that shows the full working."
/>

<div aria-busy={!followed.ready}>
  <div class="screen-only top awaited">
    <h1>{title}</h1>
    {#if part}
      <p class="muted">
        {#if link.own}
          This worksheet uses your own matrix. If you ask for several variants, the vertices trade
          places in each and the capacities are rescaled, so the work is the same and the sheets
          differ.
        {:else}
          Each variant is the practice problem of the same number and level. To set your own matrix,
          choose “Set it as homework” in the <a href={pageUrl('playground')}>playground</a>.
        {/if}
        Each problem takes a page, and the key starts on a new one.
      </p>
    {/if}
    <div class="controls">
      {#if part}
        {#if !link.own}
          <ProblemChooser {link} seedLabel="First problem" onchoose={(link) => change({ link })} />
        {/if}
        <NumberField
          label="Variants"
          min={1}
          max={MOST_VARIANTS}
          value={count}
          onchange={(count) => change({ count })}
        />
        <select
          aria-label="What to print"
          value={part}
          onchange={(event) => change({ print: event.currentTarget.value as Part })}
        >
          {#each Object.entries(partNames) as [value, name] (value)}
            <option {value}>{name}</option>
          {/each}
        </select>
      {/if}
      <button class="button primary" onclick={printAll}>Print</button>
      {#if part}
        <CopyButton label="Copy the practice link{count > 1 ? 's' : ''}" text={practiceLinks} />
      {:else}
        <button class="button" onclick={() => change({ print: 'both' })}>Set it as homework</button>
      {/if}
    </div>
    {#if part && count > 1}
      <p class="muted" role="status" aria-busy={!sheets.isSolved || isPreparing}>
        {#if !sheets.isSolved}
          Solving variant {solved.length + 1} of {count}…
        {:else if isPreparing}
          Preparing the printout: {sheets.prepared.current} of {count}…
        {:else}
          {textOf(sharingOf(solved))}
          When the links come back,
          <a href={pageUrl('practice/class')}>mark the class in one table</a>.
        {/if}
      </p>
      <PageArrows name="variants" {count} perPage={ON_SCREEN} bind:first={sheets.first.current}>
        {#snippet children(range)}The screen shows {range}. The printout has all {count}.{/snippet}
      </PageArrows>
    {/if}
    <LinkFaults faults={followed.faults} isUsable={followed.isUsable} />
  </div>

  {#if followed.isUsable}
    <div class="awaited">
      {#if !part && link.own}
        <KeySheet
          isWhole
          title="Widest route: worked solution"
          run={runOf(exerciseOf(link), link.own.rule)}
        />
      {/if}
      {#if part && part !== 'key'}
        <section aria-label="Problems">
          {#each inPage as sheet (sheet)}<BlankSheet
              title="Widest route: {sheet.name}"
              run={sheet.run}
              isUnseen={!onScreen.includes(sheet)}
            />{/each}
        </section>
      {/if}
      {#if part && part !== 'problems'}
        <section aria-label="Answer key">
          {#if count > 1}<AnswerList sheets={solved} />{/if}
          {#each inPage as sheet (sheet)}<KeySheet
              title="Key: {sheet.name}"
              run={sheet.run}
              isUnseen={!onScreen.includes(sheet)}
            />{/each}
        </section>
      {/if}
    </div>
  {/if}
</div>

<style>
  .top {
    max-width: 52rem;
    margin: 1.5rem auto;
  }
  h1 {
    margin: 0 0 0.5rem;
  }
  .controls {
    margin-bottom: 0.5rem;
  }
  section + section {
    break-before: page;
  }
</style>
