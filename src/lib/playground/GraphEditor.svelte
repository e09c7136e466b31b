<script lang="ts">
  import { capacityOf, type Arc } from '$lib/network/network';
  import { routeText } from '$lib/network/wording';
  import Unplaced from '$lib/player/Unplaced.svelte';
  import { paint } from '$lib/replay/picture';
  import { resetBy } from '$lib/ui/reset-by';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import { tick } from 'svelte';
  import type { DocumentEditor } from './document-editor.svelte';
  import { writeCells } from './edits';

  let { editor, vertex = $bindable() }: { editor: DocumentEditor; vertex: number } = $props();
  const { network, from, to, symmetric } = $derived(editor.doc);
  const { size } = $derived(network);
  /** The ends picked so far; they are dropped when vertices come or go. */
  let ends: number[] = $derived(resetBy(size, []));
  const arc = $derived(ends.length === 2 ? (ends as Arc) : undefined);
  let field = $state<HTMLInputElement>();
  let typed = $state('');

  async function pick(next: number[]): Promise<void> {
    ends = next;
    vertex = next[0] ?? vertex;
    if (!arc) return;
    typed = `${capacityOf(network, ...arc) || ''}`;
    await tick();
    field?.select();
    field?.focus();
  }

  function write(text: string): void {
    typed = text;
    editor.edit(writeCells(arc!, [[text]]), `${arc}`);
  }
</script>

{#if editor.placer.placement}
  <GraphView
    {network}
    placement={editor.placer.placement}
    picture={{
      from,
      to,
      plain: 'all',
      arcs: paint(network, ['picked', arc && capacityOf(network, ...arc) ? [arc] : []]),
      tip: ends[0]
    }}
    onvertex={(picked) =>
      pick(ends.length !== 1 ? [picked] : picked === ends[0] ? [] : [ends[0], picked])}
    onarc={pick}
    onmove={(positions) => editor.arrange(positions)}
  />
{:else}
  <Unplaced placer={editor.placer} />
{/if}
<div class="controls">
  {#if arc}
    <label>
      Capacity {symmetric ? routeText(network, arc).replace('→', '↔') : routeText(network, arc)}
      <input
        type="text"
        inputmode="decimal"
        size="5"
        bind:this={field}
        value={typed}
        oninput={(event) => write(event.currentTarget.value)}
      />
    </label>
    <button class="button" onclick={() => write('')}>Remove arc</button>
  {:else}
    <span class="muted" aria-live="polite">
      {ends.length
        ? `Now pick where the arc from ${network.labels[ends[0]]} ends.`
        : 'Drag a vertex to move it. Pick two to add, change or remove the arc between them.'}
    </span>
  {/if}
</div>

<style>
  .controls {
    min-height: 2.8rem;
    font-size: 0.92rem;
    line-height: 1.3;
  }
</style>
