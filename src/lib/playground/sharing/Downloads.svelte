<script lang="ts">
  import { resetBy } from '$lib/ui/reset-by';
  import { drawing } from '$lib/write/drawings';
  import { download, pngFile, standalone, svgFile } from '$lib/write/files';
  import type { DocumentEditor } from '../document-editor.svelte';
  import type { Solved } from '../solver.svelte';
  import CsvButton from './CsvButton.svelte';

  const { editor, solved }: { editor: DocumentEditor; solved?: Solved } = $props();
  const views = $derived(
    !solved ? [] : solved.run ? (['graph', 'tree'] as const) : (['graph'] as const)
  );
  let refusal = $derived(resetBy(editor.step, ''));

  function saveTrace({ problem: { network, from, to }, rule, run, analysis }: Solved): void {
    const { capacity, route, cut, history } = analysis;
    const trace = run
      ? { steps: run.steps }
      : {
          estimates: [...history.estimates],
          order: history.order,
          growth: history.growth,
          capacity,
          route,
          cut
        };
    const json = JSON.stringify({ version: 1, labels: network.labels, from, to, rule, ...trace });
    download('trace.json', new Blob([json], { type: 'application/json' }));
  }

  async function savePicture(view: 'graph' | 'tree', type: 'svg' | 'png'): Promise<void> {
    const onScreen = document.querySelector<SVGSVGElement>('.player svg.graph');
    const svg = solved?.run
      ? drawing(view, solved.run, editor.step, editor.doc.positions)
      : onScreen && standalone(onScreen);
    refusal = svg ? '' : `There is no ${view} to save at this step of the replay.`;
    if (svg) download(`${view}.${type}`, type === 'svg' ? svgFile(svg) : await pngFile(svg));
  }
</script>

<div class="controls">
  <CsvButton network={editor.doc.network} name="matrix.csv" label="Matrix as CSV" />
  {#if solved}<button class="button" onclick={() => saveTrace(solved)}>Trace as JSON</button>{/if}
  {#each views as view (view)}
    {#each ['svg', 'png'] as const as type (type)}
      <button class="button" onclick={() => savePicture(view, type)}>
        {view === 'graph' ? 'Graph' : 'Tree'} as {type.toUpperCase()}
      </button>
    {/each}
  {/each}
</div>
{#if refusal}<p class="notice" role="alert">{refusal}</p>{/if}
