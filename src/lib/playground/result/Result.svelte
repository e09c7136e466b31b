<script lang="ts">
  import { BY_HAND_SIZE } from '$lib/network/network';
  import { proviso, unratedNames } from '$lib/network/unrated';
  import { trialsText } from '$lib/network/what-if';
  import { measured } from '$lib/network/number-style';
  import { listed, setText } from '$lib/network/wording';
  import type { DocumentEditor } from '../document-editor.svelte';
  import UnratedForm from '../reading/UnratedForm.svelte';
  import type { Answers } from '../solver.svelte';
  import Effects, { type Asking } from '../what-if/Effects.svelte';
  import SmallResult from './SmallResult.svelte';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    /** Without it, the arcs to widen and not to lose are listed beside the picture, and not here. */
    asking?: Asking;
  }

  const { editor, answers, asking }: Props = $props();
  const { network, from, to, trials = [] } = $derived(editor.doc);
  const [before, solved] = $derived([answers.before.solved, answers.after.solved]);
  const lead = (plain: string): string =>
    trials.length ? `With ${trialsText(network, trials)}, ${plain.toLowerCase()}` : plain;
  let pointed = $state<number>();
  const pair = $derived(`from ${network.labels[from]} to ${network.labels[to]}`);
  const mayBeTwoWay = $derived(!editor.fault && editor.reading?.preview?.direction === 'one-way');
</script>

{#snippet effects()}
  {#if solved && asking}<Effects {solved} base={network} {...asking} bind:pointed />{/if}
{/snippet}

<section id="result" class="card" aria-label="Result" tabindex="-1">
  <h2 class="eyebrow">Result{editor.fault ? ' for the last good network' : ''}</h2>
  <p class="headline" aria-live="polite">
    {#if network.size < 2}
      There is no network yet. Draw one, paste one or open a file.
    {:else if from === to}
      The start and the target are the same vertex. Choose two different ones.
    {:else if !solved}
      Not solved yet.
    {:else if solved.analysis.capacity}
      {lead('The')} greatest capacity {pair} is
      <b>p* = {measured(network, solved.analysis.capacity)}</b>{proviso(network)}.
    {:else}
      {lead('There')} is no route {pair}{proviso(network)}.
    {/if}
  </p>
  {#if network.zones}
    <p class="muted">
      A route may start or end in a zone, but not pass through one. The zones are {setText(
        network,
        network.zones,
        6
      )}.
    </p>
  {/if}
  {#if trials.length && before}
    {@const { capacity } = before.analysis}
    <p class="controls">
      As the network is, {capacity ? `it is ${measured(network, capacity)}` : 'there is no route'}.
      <button class="button screen-only" onclick={() => editor.ask({ trials: [] })}>
        Take back {trials.length > 1 ? 'the changes' : 'the change'}
      </button>
    </p>
  {/if}
  {#if before && !before.analysis.capacity && mayBeTwoWay}
    <p class="controls">
      Each arc was read as running one way.
      <button class="button" onclick={() => editor.choose({ undirected: true, directed: false })}>
        Read them as two-way
      </button>
    </p>
  {/if}
  {#if network.unrated}
    <div class="notice" data-role="candidate">
      <p>
        With {network.unrated.length > 1 ? 'them' : 'it'}, there may be a {solved?.analysis.capacity
          ? 'wider '
          : ''}route. Left out: {listed(unratedNames(network), 60)}.
      </p>
      <UnratedForm {editor} />
    </div>
  {/if}
  {#if solved && network.size <= BY_HAND_SIZE}
    <SmallResult
      {solved}
      {effects}
      bind:pointed
      placement={editor.placer.placement}
      onpair={([from, to]) => editor.ask({ from, to })}
    />
  {:else if solved}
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
  .headline {
    margin: 0.2rem 0 0;
    font: clamp(1.2rem, 3vw, 1.6rem) / 1.3 var(--serif);
    overflow-wrap: anywhere;
  }
  .notice {
    margin-top: 0.6rem;
  }
  .notice p {
    margin: 0 0 0.4rem;
  }
  b {
    color: var(--optimal);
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
