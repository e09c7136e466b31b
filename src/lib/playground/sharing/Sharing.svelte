<script lang="ts">
  import { suitsRing } from '$lib/layout/ring';
  import { positionFields } from '$lib/links/link-positions';
  import { BY_HAND_SIZE } from '$lib/network/network';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { addressOf, pageUrl } from '$lib/ui/page-url';
  import Part from '$lib/ui/Part.svelte';
  import { latexOf } from '$lib/write/latex';
  import { markdownOf } from '$lib/write/scripts';
  import type { DocumentEditor } from '../document-editor.svelte';
  import type { Solver } from '../solver.svelte';
  import Downloads from './Downloads.svelte';
  import EmbedForm from './EmbedForm.svelte';

  const { editor, solver, link }: { editor: DocumentEditor; solver: Solver; link?: string } =
    $props();
  let embedding = $state(false);
  const { network } = $derived(editor.doc);
  const byHand = $derived(network.size <= BY_HAND_SIZE ? solver.solved?.runs.branch : undefined);
  const hasPlaces = $derived(!!link?.includes('&at='));
  /** An embed that brings its places need not load Graphviz. */
  const placesForEmbed = $derived.by(() => {
    const { placement } = editor.placer;
    return placement && !hasPlaces && network.size <= 200 && !suitsRing(network)
      ? `&${positionFields(placement)}`
      : '';
  });
</script>

<section class="screen-only" aria-label="Keep and share">
  <Part title="Share">
    {#if link === ''}
      <p>This network is too large for a link. Download it as CSV, and share the file.</p>
    {:else}
      <p class="muted">
        The link holds the network, its drawing, its two ends, the rule and the step on show{editor
          .doc.trials?.length
          ? ', and what you have closed or widened'
          : ''}.
        {#if editor.reading?.preview}It leaves out your list’s other columns.{/if}
      </p>
      {#if link && !hasPlaces && (editor.doc.positions ?? network.positions)}
        <p class="notice">
          This drawing is too large for the link, which will lay the graph out afresh.
        </p>
      {/if}
      <div class="controls">
        <CopyButton label="Copy the link" text={() => addressOf('playground', link)} />
      </div>
      {#if solver.run}
        <details bind:open={embedding}>
          <summary>Embed the replay in a page</summary>
          {#if embedding}
            <EmbedForm
              address={addressOf('embed', link) + placesForEmbed}
              steps={solver.run.length}
            />
          {/if}
        </details>
      {/if}
    {/if}
  </Part>
  <Part title="Download"><Downloads {editor} {solver} /></Part>
  {#if byHand}
    {@const run = byHand}
    <Part title="Work it by hand">
      <div class="controls">
        <a class="button" href={pageUrl('practice', link)}>Solve it yourself</a>
        <a class="button" href={pageUrl('practice/worksheet', `print=both&${link}`)}>
          Set it as homework
        </a>
        <a class="button" href={pageUrl('practice/worksheet', link)}>Print the solution</a>
        <CopyButton label="Copy it as Markdown" text={() => markdownOf(run)} />
        <CopyButton label="Copy it as LaTeX" text={() => latexOf(run)} />
      </div>
    </Part>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    column-gap: 2.5rem;
  }
  details {
    margin-top: 0.6rem;
  }
</style>
