<script lang="ts">
  import { trialsText } from '$lib/network/what-if';
  import { frameAt } from '$lib/replay/frame';
  import { resetBy } from '$lib/ui/reset-by';
  import AnimationButton from '$lib/write/animation/AnimationButton.svelte';
  import { download } from '$lib/write/download';
  import { traceJson } from '$lib/write/json';
  import type { DocumentEditor } from '../document-editor.svelte';
  import type { Solved, Solver } from '../solver.svelte';
  import CsvButton from './CsvButton.svelte';

  const { editor, solver }: { editor: DocumentEditor; solver: Solver } = $props();
  const { solved, run } = $derived({ solved: solver.solved, run: solver.run });
  const { network } = $derived(editor.doc);
  let refusal = $derived(resetBy(editor.step, ''));

  /** A list may have columns that the matrix has not. */
  const isList = $derived(!editor.fault && !!editor.reading?.preview && !!editor.doc.text);

  const deck = $derived.by(() => {
    const [{ placement }, { trials }] = [editor.placer, editor.doc];
    const condition = trials?.length ? trialsText(network, trials) : undefined;
    return run && placement && { run, placement, condition, first: 0, last: run.length };
  });

  function saveList(): void {
    const { text } = editor.doc;
    const name = /^.*,/.test(text) ? 'arcs.csv' : 'arcs.txt';
    download(name, new Blob(['\ufeff', text], { type: 'text/plain' }));
  }

  function saveTrace({ problem, rule, analysis }: Solved): void {
    download(
      'trace.json',
      new Blob([traceJson(problem, rule, analysis)], { type: 'application/json' })
    );
  }

  async function savePicture(view: 'graph' | 'tree', type: 'svg' | 'png'): Promise<void> {
    const { placement } = editor.placer;
    if (!run || !solved) return;
    const cursor = Math.min(editor.step, run.length);
    if (!placement) return void (refusal = 'The graph has not been laid out yet.');
    if (view === 'tree' && !frameAt(run, cursor).tree)
      return void (refusal = 'There is no tree to save at this step of the replay.');
    refusal = '';
    const props = {
      view,
      run,
      cursor,
      answer: solved.analysis,
      placement,
      condition: deck?.condition
    };
    const { pngFile, svgFile } = await import('$lib/write/pictures/picture-file');
    const svg = await svgFile(props);
    download(`${view}.${type}`, type === 'svg' ? svg : await pngFile(svg));
  }
</script>

<div class="controls">
  <CsvButton
    {network}
    name={network.rows ? 'network.csv' : 'matrix.csv'}
    label="{network.rows ? 'Arcs' : 'Matrix'} as CSV"
  />
  {#if isList}
    <button class="button" onclick={saveList}>Your list of arcs</button>
  {/if}
  {#if solved}
    <button class="button" onclick={() => saveTrace(solved)}>Trace as JSON</button>
    {#each (['graph', 'tree'] as const).slice(0, network.rows ? 1 : 2) as view (view)}
      {#each ['svg', 'png'] as const as type (type)}
        <button class="button" onclick={() => savePicture(view, type)}>
          {view === 'graph' ? 'Graph' : 'Tree'} as {type.toUpperCase()}
        </button>
      {/each}
    {/each}
    <AnimationButton {deck} cursor={editor.step} />
  {/if}
</div>
{#if editor.doc.trials?.length}
  <p class="muted">
    The CSV is the network as it is. The trace and the pictures include what you are trying.
  </p>
{/if}
{#if network.zones}<p class="muted">The CSV does not say which vertices are zones.</p>{/if}
{#if refusal}<p class="notice" role="alert">{refusal}</p>{/if}

<style>
  div {
    margin-bottom: 0.5rem;
  }
</style>
