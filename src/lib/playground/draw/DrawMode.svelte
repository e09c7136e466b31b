<script lang="ts">
  import { Curve, trimmed } from '$lib/layout/curve';
  import type { Scene } from '$lib/layout/scene';
  import { sizesForDrawing } from '$lib/layout/sizing';
  import { hasArcs } from '$lib/network/network';
  import { nameOf } from '$lib/network/wording';
  import { isTaken } from '$lib/ui/keys';
  import type { Drawing } from '$lib/views/graph/drawing.svelte';
  import GraphLayers from '$lib/views/graph/GraphLayers.svelte';
  import ByName from '../ByName.svelte';
  import { isAbout } from '../document/document';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { drawingFigure } from '../figures';
  import GraphCard from '../GraphCard.svelte';
  import { say } from '../messages';
  import type { Solved } from '../solver.svelte';
  import ArcForm from './ArcForm.svelte';
  import { Sketch } from './sketch.svelte';
  import VertexForm from './VertexForm.svelte';

  interface Props {
    editor: DocumentEditor;
    solved?: Solved;
    onedit: () => void;
  }

  const { editor, solved, onedit }: Props = $props();
  // svelte-ignore state_referenced_locally (a page has one editor)
  const sketch = new Sketch(editor, onedit);
  const { network, whatIfs } = $derived(editor.problem);
  const { vertex, arc, arcFrom } = $derived(sketch.selection);
  const { labels, size } = $derived(network);

  const figure = $derived(drawingFigure(editor.problem, solved, ['picked', arc ? [arc] : []]));
  const picture = $derived({
    ...figure.picture,
    ...(!size && { from: undefined }),
    ...(size < 2 && { to: undefined }),
    tip: vertex ?? arcFrom
  });

  const status = $derived.by(() => {
    const { pull, refusal } = sketch;
    if (pull)
      return pull.onto === undefined || pull.onto === pull.vertex
        ? say.pulling({ vertex: nameOf(network, pull.vertex) })
        : say.joining({ vertex: nameOf(network, pull.vertex), other: nameOf(network, pull.onto) });
    if (arcFrom !== undefined) return say.pickOtherEnd({ vertex: nameOf(network, arcFrom) });
    if (refusal.length) return refusal;
    const remarks = editor.doc.notes.filter(isAbout('edit'));
    if (remarks.length) return remarks;
    if (size < 2) return size ? say.secondVertex() : say.firstVertex();
    if (!hasArcs(network)) return say.firstArc();
    const aside = whatIfs.length ? [say.withoutWhatIfs()] : [];
    return solved ? [aside, figure.sentence].flat() : [];
  });

  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (isTaken(event) || !target.closest('.graph-card') || target.matches('input, select')) return;
    if (event.key === 'Escape' && arcFrom !== undefined) sketch.selection = {};
    else if (sketch.type(event.key)) event.preventDefault();
  }
</script>

<svelte:window onpointerdowncapture={() => (sketch.hasDismissed = false)} {onkeydown} />

{#snippet layers(drawing: Drawing, pointed?: number)}
  {@const {
    spots,
    radius,
    size: [width, height]
  } = drawing.scene}
  {@const { pull, unbuilt } = sketch}
  {@const [tail, head] = unbuilt ?? [pull?.vertex, pull?.onto]}
  <GraphLayers {drawing} {pointed} />
  {#if tail !== undefined && tail !== head}
    {@const end = head === undefined ? pull!.at : spots[head]}
    <g class:joined={head !== undefined}>
      <path d={trimmed(new Curve(spots[tail], end, 0), radius, radius)} />
      <circle cx={end[0]} cy={end[1]} r={radius + (head === undefined ? 0 : 5)} />
    </g>
  {/if}
  {#if !size}
    <g transform="translate({width / 2},{height / 2 - 20})">
      <circle r="24" />
      <text dy="0.33em" font-size="28">+</text>
      <text y="54">Click or tap anywhere to add a vertex</text>
    </g>
  {/if}
{/snippet}

{#snippet forms(scene: Scene)}
  {#key sketch.selection}
    {#if arc}
      <ArcForm {sketch} {scene} {arc} />
    {:else if vertex !== undefined}
      <VertexForm {editor} {sketch} {scene} {vertex} />
    {/if}
  {/key}
{/snippet}

{#snippet tools()}
  <button class="button quiet" onclick={() => sketch.addVertex()}>Add vertex</button>
  {#if size > 1}
    <ByName
      names={labels}
      verb="Edit"
      onvertex={(vertex) => (sketch.selection = { vertex })}
      onarc={(arc) => void (sketch.selection = { arc })}
    />
  {/if}
{/snippet}

<GraphCard
  {editor}
  name="Drawing"
  hint="Click an empty spot to add a vertex. Drag between vertices to draw an arc. Click a vertex or an arc to edit it."
  {status}
  {tools}
  {network}
  {picture}
  sizing={sizesForDrawing}
  {layers}
  children={forms}
  onground={(at, scene) => sketch.clickGround(at, scene)}
  onpull={(pull, scene, isOver) => sketch.drag(pull, scene, isOver)}
  onvertex={(vertex) => sketch.pickVertex(vertex)}
  onarc={(arc) => sketch.pickArc(arc)}
/>

<style>
  g {
    fill: none;
    stroke: var(--edge);
    stroke-dasharray: 5 5;
    stroke-width: 2;
    pointer-events: none;
  }
  .joined {
    stroke: var(--live);
    stroke-width: 3.5;
  }
  .joined circle {
    stroke-dasharray: none;
  }
  text {
    fill: var(--muted);
    stroke: none;
    text-anchor: middle;
  }
</style>
