<script lang="ts">
  // All that there is to say about an answer: its routes, its proof, and what it depends on.
  import { BY_HAND_SIZE } from '$lib/network/network';
  import { whatIfsText } from '$lib/network/what-if';
  import { nameOf, setText } from '$lib/network/wording';
  import type { DocumentEditor } from '../document/editor.svelte';
  import type { Solved } from '../solver.svelte';
  import Effects, { type Asking } from '../what-if/Effects.svelte';
  import SmallResult from './SmallResult.svelte';

  interface Props {
    editor: DocumentEditor;
    solved: Solved;
    /** Without it, the arcs to widen and not to lose are listed beside the picture, and not here. */
    asking?: Asking;
  }

  const { editor, solved, asking }: Props = $props();
  const { network, from, to, whatIfs } = $derived(editor.problem);
  let pointed = $state<number>();
</script>

{#snippet effects()}
  {#if asking}<Effects {solved} base={network} {...asking} bind:pointed />{/if}
{/snippet}

<section id="explanation" class="card" aria-label="Routes and proof" tabindex="-1">
  <h2>
    From {nameOf(network, from)} to {nameOf(network, to)}{whatIfs.length
      ? `, with ${whatIfsText(network, whatIfs)}`
      : ''}
  </h2>
  {#if network.zones}
    <p class="muted">
      A route may start or end in a zone, but not pass through one. The zones are {setText(
        network,
        network.zones,
        6
      )}.
    </p>
  {/if}
  {#if network.size <= BY_HAND_SIZE}
    <SmallResult
      {solved}
      {effects}
      bind:pointed
      placement={editor.placer.placement}
      onpair={([from, to]) => editor.do({ kind: 'ask', from, to })}
    />
  {:else}
    {#await import('./LargeResult.svelte') then { default: LargeResult }}
      {#key solved}<LargeResult
          {solved}
          {effects}
          bind:pointed
          placement={editor.placer.placement}
        />{/key}
    {/await}
  {/if}
</section>

<style>
  section {
    padding: 1rem clamp(0.6rem, 2.5vw, 1.5rem);
    outline: none;
    contain: content;
  }
  h2 {
    margin: 0.2rem 0 0;
    font-size: clamp(1.2rem, 3vw, 1.5rem);
    overflow-wrap: anywhere;
  }
  section :global(.columns) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    column-gap: 3rem;
    margin-bottom: 1rem;
  }
  section > :global(details) {
    border-top: 1px solid var(--rule);
  }
  section > :global(details > summary) {
    padding-block: 0.6rem;
    font: 620 1.12rem var(--serif);
  }
  @media (min-width: 62rem) {
    section :global(.columns:has(> :nth-child(2))) {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
  }
</style>
