<script lang="ts">
  import { CityScene } from '$lib/layout/city/city-scene';
  import type { Box } from '$lib/layout/geometry';
  import { ringOf } from '$lib/layout/ring';
  import type { Scene, Line } from '$lib/layout/scene';
  import { isHuge, MOST_MARKS, type Sizing } from '$lib/layout/sizing';
  import { grouped } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import { BY_HAND_SIZE, cellOf, type Arc, type Network } from '$lib/network/network';
  import type { FullPlacement, Point } from '$lib/network/placement';
  import type { Picture } from '$lib/timeline/picture';
  import { directionOf, isTaken } from '$lib/ui/keys';
  import { onMount, tick, untrack, type Snippet } from 'svelte';
  import { Drawing } from './drawing.svelte';
  import { GraphCamera, type PullHandler } from './graph-camera.svelte';
  import GraphControls from './GraphControls.svelte';
  import GraphLayers from './GraphLayers.svelte';
  import StreetLayer from './StreetLayer.svelte';
  import { arcMeantBy } from './strokes';

  interface Props {
    network: Network;
    picture: Picture;
    /** Without one, the vertices stand on a ring. */
    placement?: FullPlacement;
    /** The cell under the pointer or focus, shared with the other views. */
    pointed?: number;
    onvertex?: (vertex: number) => void;
    /** `twoWay` says that the line stands for the reverse arc too. */
    onarc?: (arc: Arc, twoWay: boolean) => void;
    /** With it, the graph can be panned, zoomed and dragged. */
    onmove?: (placement: FullPlacement) => void;
    /** With it, a button offers to lay the graph out afresh. */
    ontidy?: () => void;
    /** The vertices that a large graph opens zoomed in on. */
    interest?: readonly number[];
    sizing?: Sizing;
    /** For a graph that is worked on: a two-way line is picked whole, and Tab does not go through a large one. */
    isEditable?: boolean;
    /** A click on neither a vertex nor a line. */
    onground?: (at: Point, scene: Scene) => void;
    /** With it, a dragged vertex stays where it is. */
    onpull?: PullHandler;
    /** What is drawn, in place of `GraphLayers`. */
    layers?: Snippet<[drawing: Drawing, pointed?: number]>;
    /** Controls that stand on the drawing. */
    children?: Snippet<[scene: Scene]>;
  }

  let {
    network,
    picture,
    placement,
    pointed = $bindable(),
    onvertex,
    onarc,
    onmove,
    ontidy,
    interest,
    sizing,
    isEditable,
    onground,
    onpull,
    layers,
    children
  }: Props = $props();

  /** A prerendered figure is drawn at a guess. A large graph waits to be measured, or it would be drawn twice. */
  let [width, height] = $state(untrack(() => network.size) > MOST_MARKS ? [0, 0] : [480, 340]);
  let pane: HTMLDivElement;

  /** After a click the arrows still step the replay; they move the graph once the keyboard has come to it. */
  let byPointer = $state(false);
  /** On a page, a city is drawn in a task of its own, after all that stands round it. */
  let isWaiting = $state(untrack(() => isHuge(network) && !!onmove));
  onMount(() => void setTimeout(() => (isWaiting = false), 20));
  let isEntered = $state(false);
  let hover = $state<'vertex' | 'arc'>();

  const camera = new GraphCamera(() => ({
    network,
    placement: placement ?? ringOf(network),
    size: [width, height],
    sizing,
    onpull,
    onmove
  }));
  const movable = $derived(!!onmove);
  const covered = $derived<Box | undefined>(
    movable ? { at: [width, 0], half: [138, 28] } : undefined
  );

  const drawing = new Drawing(
    () => ({
      scene: camera.scene,
      covered,
      onvertex,
      bothWays: isEditable,
      focusable: isEntered || (!!onvertex && (!isEditable || network.size <= BY_HAND_SIZE))
    }),
    () => picture
  );
  const isDrawn = $derived(width && height && !isWaiting);

  const arcOf = (line: Line): Arc => arcMeantBy(camera.scene, picture, line, !!onarc);

  function find({ clientX, clientY }: MouseEvent): { at: Point; vertex?: number; line?: Line } {
    const { left, top } = pane.getBoundingClientRect();
    const at: Point = [clientX - left, clientY - top];
    if (!isDrawn) return { at };
    const vertex = camera.vertexAt(at);
    const reach = matchMedia('(pointer: coarse)').matches ? 15 : 9;
    return { at, vertex, line: vertex === undefined ? drawing.lineAt(at, reach) : undefined };
  }

  function onpointermove(event: PointerEvent): void {
    const { vertex, line } = event.buttons ? { vertex: undefined, line: undefined } : find(event);
    pointed = line && cellOf(network, arcOf(line));
    hover = line ? 'arc' : vertex === undefined ? undefined : 'vertex';
  }

  function onclick(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    const { vertex, line, at } = find(event);
    if (vertex !== undefined && onvertex) onvertex(vertex);
    else if (line && onarc) onarc(arcOf(line), line.twoWay);
    else onground?.(at, camera.scene);
    if (onarc) pointed = undefined;
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    if (!movable || isTaken(event)) return;
    const { index } = (event.target as SVGElement).dataset;
    const way = byPointer ? undefined : directionOf(event);
    if (event.key === 'Escape' && index) pane.focus();
    else if (event.key === 'Enter' && !index) [isEntered, byPointer] = [true, false];
    else if (!camera.obey(event.key, way, index ? Number(index) : undefined)) return;
    event.preventDefault();
    await tick();
    if (event.key === 'Enter') pane.querySelector<SVGElement>('[role=button]')?.focus();
  }

  function onfocusout({ relatedTarget }: FocusEvent): void {
    const isLeaving = !pane.contains(relatedTarget as Node | null);
    if (isLeaving) byPointer = false;
    if (isLeaving || relatedTarget === pane) queueMicrotask(() => (isEntered = false));
  }

  const isLarge = $derived(network.size > MOST_MARKS);
  $effect.pre(() => {
    const [vertices, size] = [interest, width * height];
    if (size && isLarge && !isWaiting) untrack(() => camera.follow(vertices));
  });

  // A zoom that suited one network would show nothing of the next. An edit changes only a name or two.
  let labelsBefore: readonly string[] | undefined;
  $effect.pre(() => {
    const [before, { labels }] = [labelsBefore ?? network.labels, network];
    const isAnother =
      Math.abs(labels.length - before.length) > 1 ||
      (labels[0] !== before[0] && labels.at(-1) !== before.at(-1));
    labelsBefore = labels;
    if (isAnother && !isLarge) untrack(() => camera.frame([]));
  });

  const description = $derived(
    msg`Graph of ${grouped(network.size)} vertices${picture.reached?.size ? `, ${grouped(picture.reached.size)} of them marked` : ''}.` +
      (movable
        ? msg` Arrows pan, plus and minus zoom, 0 fits, and Enter goes to the vertices, which arrows then move.`
        : '')
  );
</script>

<div class="graph" data-view="graph" aria-busy={isWaiting || undefined}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (its keys move the drawing) -->
  <div
    class="pane"
    class:movable
    class:adds={!!onpull}
    class:by-pointer={byPointer}
    class:picks={hover === 'vertex' ? onvertex || movable : hover && onarc}
    role="group"
    aria-label={description}
    tabindex={movable ? 0 : undefined}
    bind:this={pane}
    bind:clientWidth={width}
    bind:clientHeight={height}
    {@attach (element) => (movable ? camera.attach(element) : undefined)}
    {onclick}
    {onkeydown}
    {onfocusout}
    onkeyup={({ key }) => (byPointer &&= key !== 'Tab')}
    {onpointermove}
    onpointerdown={() => (byPointer = true)}
    onpointerleave={() => (pointed = undefined)}
  >
    {#if isDrawn}
      <div class="sheet" class:painted={camera.scene.isCity} style:transform={camera.slide}>
        {#if camera.scene instanceof CityScene}<StreetLayer scene={camera.scene} {picture} />{/if}
        <svg viewBox="0 0 {width} {height}">
          {#if layers}{@render layers(drawing, pointed)}{:else}<GraphLayers
              {drawing}
              {pointed}
            />{/if}
        </svg>
      </div>
    {/if}
  </div>
  {#if !isWaiting}<GraphControls
      {camera}
      {picture}
      {movable}
      {ontidy}
      {interest}
      excerpt={placement?.excerpt}
    />{/if}
  {#if isDrawn}{@render children?.(camera.scene)}{/if}
</div>

<style>
  .graph {
    position: relative;
    display: flex;
    flex-direction: column;
    height: var(--view-height, 19rem);
  }
  .pane {
    flex: 1;
    border-radius: 6px;
    outline-offset: -2px;
    contain: strict;
    user-select: none;
  }
  .by-pointer {
    outline: none;
  }
  .movable {
    cursor: grab;
    touch-action: pan-y;
  }
  .adds {
    cursor: copy;
  }
  .picks {
    cursor: pointer;
  }
  .sheet {
    position: absolute;
    inset: 0;
    transform-origin: 0 0;
  }
  .sheet.painted {
    will-change: transform;
  }
  svg {
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    pointer-events: none;
  }
</style>
