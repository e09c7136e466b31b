<script lang="ts">
  import { suitsRing } from '$lib/layout/ring';
  import { positionFields } from '$lib/links/write-link';
  import { grouped } from '$lib/messages/format';
  import { BY_HAND_SIZE } from '$lib/network/network';
  import type { Comparison } from '$lib/timeline/comparison';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import { addressOf, pageUrl } from '$lib/ui/page-url';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { startingAt } from '../embedding';
  import type { Solver } from '../solver.svelte';
  import EmbedForm from './EmbedForm.svelte';

  interface Props {
    editor: DocumentEditor;
    solver: Solver;
    /** What Compare shows, if that is on show. */
    comparison?: Comparison;
    link?: string;
  }

  const { editor, solver, comparison, link }: Props = $props();
  let embedding = $state(false);
  const { network, positions, whatIfs } = $derived(editor.problem);
  const hasPlaces = $derived(!!link?.includes('&at='));

  /** An embed that brings its places need not load Graphviz. */
  function embedFields(link: string): string {
    const { placement } = editor.layout;
    const bringsPlaces = placement && !hasPlaces && network.size <= 200 && !suitsRing(network);
    const fields = startingAt(editor.step, link);
    return bringsPlaces ? `${fields}&${positionFields(placement)}` : fields;
  }
</script>

<Menu name="Share" icon="share">
  {#if link === undefined}
    <p class="muted">Making the link…</p>
  {:else if !link}
    <p>
      This network is too large for a link. Share its <b>Network file</b>, from Export, which opens
      with all that you have set.
    </p>
  {:else}
    <CopyButton isMenuItem label="Copy the link" text={() => addressOf('playground', link)} />
    <small>
      It holds the network, its ends{whatIfs.length ? ', your what-ifs' : ''}{comparison
        ? ', the algorithms'
        : ''} and the step on show.
      {#if positions && !hasPlaces}The drawing is too large for it, and will be laid out afresh.{/if}
      {#if editor.findings?.preview?.columns.some(({ role }) => role === 'ignored')}
        It leaves out your list’s other columns.
      {/if}
    </small>
    {#if solver.run}
      <details bind:open={embedding}>
        <summary class="button item">
          Embed the {comparison ? 'comparison' : 'replay'} in a page…
        </summary>
        {#if embedding}
          <EmbedForm
            address={addressOf('embed', embedFields(link))}
            timeline={comparison ?? solver.run}
          />
        {/if}
      </details>
      <hr />
      {#if network.size <= BY_HAND_SIZE}
        <a class="button item" href={pageUrl('practice/worksheet', `print=both&${link}`)}>
          Set it as homework
        </a>
        <a class="button item" href={pageUrl('practice', link)}>Solve it yourself</a>
        <a class="button item" href={pageUrl('code', link)}>Run your own program on it</a>
      {:else}
        <p class="muted">
          A network of up to {grouped(BY_HAND_SIZE)} vertices can be set as homework.
        </p>
      {/if}
    {/if}
  {/if}
</Menu>

<style>
  summary {
    display: flex;
    list-style: none;
  }
</style>
