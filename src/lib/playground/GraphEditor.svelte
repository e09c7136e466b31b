<script lang="ts">
  import { capacityOf, type Arc } from '$lib/network/network';
  import { type Point } from '$lib/network/placement';
  import { routeText } from '$lib/network/wording';
  import { everyArc, paint } from '$lib/replay/picture';
  import { resetBy } from '$lib/ui/reset-by';
  import { HEIGHT, RADIUS, vertexBoxes, WIDTH } from '$lib/views/graph-layout';
  import GraphView from '$lib/views/GraphView.svelte';
  import { drag, type D3DragEvent } from 'd3-drag';
  import { select } from 'd3-selection';
  import { tick } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import type { DocumentEditor } from './document-editor.svelte';
  import { writeCells } from './edits';

  let { editor, vertex = $bindable() }: { editor: DocumentEditor; vertex: number } = $props();
  const { network, positions, from, to, symmetric } = $derived(editor.doc);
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

  function move(moved: number, shift: Point): void {
    const { at } = vertexBoxes(network, positions)[moved];
    const within = (value: number, side: number): number =>
      Math.min(Math.max(value, RADIUS + 8), side - RADIUS - 8);
    editor.arrange(
      Object.assign([...positions], {
        [moved]: [within(at[0] + shift[0], WIDTH), within(at[1] + shift[1], HEIGHT)]
      })
    );
  }

  const nudges: Record<string, Point> = {
    ArrowLeft: [-10, 0],
    ArrowRight: [10, 0],
    ArrowUp: [0, -10],
    ArrowDown: [0, 10]
  };

  const equip =
    (moved: number): Attachment<SVGGElement> =>
    (element) => {
      const dragging = drag<SVGGElement, unknown>()
        .clickDistance(4)
        .on('drag', ({ dx, dy }: D3DragEvent<SVGGElement, unknown, unknown>) =>
          move(moved, [dx, dy])
        );
      select(element)
        .call(dragging)
        .on('keydown.nudge', (event: KeyboardEvent) => {
          if (!nudges[event.key]) return;
          event.preventDefault();
          move(moved, nudges[event.key]);
        });
    };
</script>

<GraphView
  {network}
  {positions}
  {equip}
  picture={{
    from,
    to,
    arcs: paint(network, everyArc(network), ['picked', arc ? [arc] : []]),
    tip: ends[0]
  }}
  onvertex={(picked) =>
    pick(ends.length !== 1 ? [picked] : picked === ends[0] ? [] : [ends[0], picked])}
  onarc={pick}
/>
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
