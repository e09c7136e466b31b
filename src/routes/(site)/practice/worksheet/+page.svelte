<script lang="ts">
  import { generateProblem } from '$lib/marking/problems';
  import { LinkedProblem } from '$lib/practice/linked-problem.svelte';
  import ProblemChooser from '$lib/practice/ProblemChooser.svelte';
  import Sheet from '$lib/practice/Sheet.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';

  const MOST_VARIANTS = 500;
  const linked = new LinkedProblem();
  const count = $derived(Math.min(linked.count || 2, MOST_VARIANTS));
  let part = $state('both');

  const variants = $derived(
    Array.from({ length: count }, (_, index) => ({
      name: `problem ${linked.seed + index}, level ${linked.level}`,
      run: runOf(generateProblem(linked.seed + index, linked.level))
    }))
  );
</script>

<PageHead
  title={linked.own ? 'Worked solution' : 'Worksheet'}
  description="Print any number of variants of the widest route problem, with a separate answer key that shows the full working."
/>

<div class="screen-only top">
  <h1>{linked.own ? 'Worked solution' : 'Worksheet'}</h1>
  {#if !linked.own}
    <p class="muted">
      Each variant is the practice problem of the same number and level, so students can redo it on
      screen. The key starts on a new page. For more than {MOST_VARIANTS} variants, print again from a
      later number.
    </p>
  {/if}
  <div class="controls">
    {#if !linked.own}
      <ProblemChooser {linked} seedLabel="First problem" />
      <label>
        Variants
        <input
          type="number"
          min="1"
          max={MOST_VARIANTS}
          required
          value={count}
          onchange={({ currentTarget }) =>
            currentTarget.reportValidity() && linked.choose({ count: currentTarget.valueAsNumber })}
        />
      </label>
      <select aria-label="What to print" bind:value={part}>
        <option value="both">Problems and key</option>
        <option value="problems">Problems only</option>
        <option value="key">Key only</option>
      </select>
    {/if}
    <button class="button primary" onclick={() => print()}>Print</button>
  </div>
  <LinkFaults faults={linked.faults} isUsable={linked.isUsable} />
</div>

<div aria-busy={!linked.ready}>
  {#if linked.own}
    <Sheet
      title="Widest route: worked solution{linked.tried ? `, with ${linked.tried}` : ''}"
      run={runOf(linked.own, linked.own.rule)}
      solved
    />
  {:else if linked.isUsable}
    {#each ['problems', 'key'].filter((name) => part === name || part === 'both') as name (name)}
      <section class="awaited" aria-label={name === 'key' ? 'Answer key' : 'Problems'}>
        {#each variants as variant (variant.name)}
          <Sheet
            title="{name === 'key' ? 'Key to' : 'Widest route:'} {variant.name}"
            run={variant.run}
            solved={name === 'key'}
          />
        {/each}
      </section>
    {/each}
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
  section + section {
    break-before: page;
  }
  @page {
    margin: 14mm 8mm;
  }
</style>
