<script lang="ts">
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import Part from '$lib/ui/Part.svelte';
  import { latexOf, markdownOf } from '$lib/write/scripts';
  import type { DocumentEditor } from '../document-editor.svelte';
  import type { Solved } from '../solver.svelte';
  import Downloads from './Downloads.svelte';
  import EmbedForm from './EmbedForm.svelte';

  const { editor, solved, link }: { editor: DocumentEditor; solved?: Solved; link?: string } =
    $props();
  const addressOf = (page: string): string => new URL(pageUrl(page, link), location.href).href;
  let embedding = $state(false);
</script>

<section aria-label="Keep and share">
  <Part title="Share">
    {#if link === ''}
      <p>This network is too large for a link. Download it as CSV, and share the file.</p>
    {:else}
      <p class="muted">The link holds the network, its two ends, the rule and the step on show.</p>
      <div class="controls">
        <CopyButton label="Copy the link" text={() => addressOf('playground')} />
      </div>
      {#if solved}
        <details bind:open={embedding}>
          <summary>Embed the replay in a page</summary>
          {#if embedding}
            <EmbedForm
              address={addressOf('embed')}
              steps={solved.run?.steps.length ?? solved.analysis.history.estimates.length + 1}
            />
          {/if}
        </details>
      {/if}
    {/if}
  </Part>
  <Part title="Download"><Downloads {editor} {solved} /></Part>
  {#if solved?.run}
    {@const { run } = solved}
    <Part title="Work it by hand">
      <div class="controls">
        <a class="button" href={pageUrl('practice', link)}>Solve it yourself</a>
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
