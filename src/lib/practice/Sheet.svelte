<script lang="ts">
  // What every printed sheet has: a heading, the task and the matrix.
  import { textOf } from '$lib/messages/message';
  import type { Problem } from '$lib/network/network';
  import { taskOf } from '$lib/write/solution/solution';
  import type { Snippet } from 'svelte';
  import SheetMatrix from './SheetMatrix.svelte';

  interface Props {
    title: string;
    problem: Problem;
    /** Whether it takes a printed page to itself. */
    alone?: boolean;
    /** Whether it is only for paper. */
    isUnseen?: boolean;
    corner?: Snippet;
    beside?: Snippet;
    children?: Snippet;
  }

  const { title, problem, alone, isUnseen, corner, beside, children }: Props = $props();
</script>

<article class="card" class:alone class:print-only={isUnseen} aria-label={title}>
  <header>
    <h2>{title}</h2>
    {@render corner?.()}
  </header>
  <p>{textOf(taskOf(problem))}</p>
  <div class="body">
    <SheetMatrix network={problem.network} />
    {#if beside}<div class="beside">{@render beside()}</div>{/if}
  </div>
  {@render children?.()}
</article>

<style>
  article {
    max-width: 52rem;
    margin: 1rem auto;
    padding: 1rem clamp(0.6rem, 3vw, 1.5rem);
    break-inside: avoid;
  }
  header,
  .body {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: space-between;
    gap: 0.5rem 1.5rem;
  }
  h2 {
    margin: 0;
    font-size: 1.25rem;
  }
  p {
    margin: 0.4rem 0;
  }
  .beside {
    flex: 1 1 20rem;
    min-width: 0;
  }
  .alone .beside {
    flex-basis: 16rem;
  }
  @media screen {
    .print-only {
      display: none;
    }
  }
  @media print {
    article {
      max-width: none;
      margin: 0;
      padding: 0;
      border: 0;
    }
    article:not(.alone, :first-child) {
      margin-top: 1.6rem;
    }
    .alone:not(:first-child) {
      break-before: page;
    }
  }
</style>
