<script lang="ts">
  import type { Box } from '$lib/layout/geometry';
  import { ringOf } from '$lib/layout/ring';
  import type { Line } from '$lib/layout/scene';
  import { MOST_MARKS } from '$lib/layout/sizing';
  import { grouped } from '$lib/messages/format';
  import { BY_HAND_SIZE, cellOf, type Arc, type Network } from '$lib/network/network';
  import type { FullPlacement, Point } from '$lib/network/placement';
  import type { Picture } from '$lib/replay/picture';
  import { directionOf, isTaken } from '$lib/ui/keys';
  import { onMount, tick, untrack } from 'svelte';
  import type { Atlas } from './atlas';
  import type { Clothes } from './clothes';
  import { GraphCamera } from './graph-camera.svelte';
  import GraphDrawing from './GraphDrawing.svelte';
  import GraphTrim from './GraphTrim.svelte';
  import { arcMeantBy } from './strokes';
  import type { Tool } from './tool';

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
    clothes?: Clothes;
    tool?: Tool;
    atlas?: Atlas;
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
    clothes,
    tool,
    atlas
  }: Props = $props();

  /** A prerendered figure is drawn at a guess. A large graph waits to be measured, or it would be drawn twice. */
  let [width, height] = $state(untrack(() => network.size) > MOST_MARKS ? [0, 0] : [480, 340]);
  let pane: HTMLDivElement;
  let drawing = $state<GraphDrawing>();
  /** After a click the arrows still step the replay; they move the graph once the keyboard has come to it. */
  let byPointer = $state(false);
  /** On a page, a city is drawn in a task of its own, after all that stands round it. */
  let isWaiting = $state(untrack(() => !!network.rows && !!onmove));
  onMount(() => void setTimeout(() => (isWaiting = false), 20));
  let isEntered = $state(false);
  let hover = $state<'vertex' | 'arc'>();

  const shown = $derived({
    network,
    placement: placement ?? ringOf(network),
    size: [width, height] as Point
  });
  const camera = new GraphCamera({
    get network() {
      return shown.network;
    },
    get placement() {
      return shown.placement;
    },
    get size() {
      return shown.size;
    },
    get sizing() {
      return (clothes ?? tool)?.sizing;
    },
    get atlas() {
      return atlas;
    },
    get onpull() {
      return tool?.onpull;
    },
    onmove: (moved) => onmove?.(moved)
  });
  const movable = $derived(!!onmove);
  const covered = $derived<Box | undefined>(
    movable ? { at: [width, 0], half: [138, 28] } : undefined
  );

  const arcOf = (line: Line): Arc => arcMeantBy(camera.scene, picture, line, !!onarc);

  function find({ clientX, clientY }: MouseEvent): { at: Point; vertex?: number; line?: Line } {
    const { left, top } = pane.getBoundingClientRect();
    const at: Point = [clientX - left, clientY - top];
    const vertex = camera.vertexAt(at);
    const reach = matchMedia('(pointer: coarse)').matches ? 15 : 9;
    return { at, vertex, line: vertex === undefined ? drawing?.lineAt(at, reach) : undefined };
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
    else tool?.onground?.(at, camera.scene);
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
    `Graph of ${grouped(network.size)} vertices${picture.reached?.size ? `, ${grouped(picture.reached.size)} of them marked` : ''}.` +
      (movable
        ? ' Arrows pan, plus and minus zoom, 0 fits, and Enter goes to the vertices, which arrows then move.'
        : '')
  );
</script>

<div class="graph" data-view="graph" aria-busy={isWaiting || undefined}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (its keys move the drawing) -->
  <div
    class="pane"
    class:movable
    class:sows={!!tool?.onpull}
    class:by-pointer={byPointer}
    class:offers={hover === 'vertex' ? onvertex || movable : hover && onarc}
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
    {#if width && height && !isWaiting}
      <div class="sheet" style:transform={camera.slide}>
        {#if atlas && camera.scene.isCity}<atlas.Ground scene={camera.scene} {picture} />{/if}
        <svg viewBox="0 0 {width} {height}">
          <GraphDrawing
            bind:this={drawing}
            scene={camera.scene}
            {picture}
            {pointed}
            {covered}
            {clothes}
            {atlas}
            bothWays={!!tool}
            focusable={isEntered || (!!onvertex && (!tool || network.size <= BY_HAND_SIZE))}
            {onvertex}
          />
          {@render tool?.marks?.(camera.scene)}
        </svg>
      </div>
    {/if}
  </div>
  {#if !isWaiting && !clothes}<GraphTrim {camera} {picture} {movable} {ontidy} />{/if}
  {#if width && atlas && !isWaiting}<atlas.Margins
      {camera}
      {picture}
      {interest}
      excerpt={placement?.excerpt}
      {movable}
    />{/if}
  {#if width && !isWaiting}{@render tool?.controls?.(camera.scene)}{/if}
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
  .sows {
    cursor: copy;
  }
  .offers {
    cursor: pointer;
  }
  .sheet {
    position: absolute;
    inset: 0;
    transform-origin: 0 0;
  }
  .sheet:has(:global(canvas)) {
    will-change: transform;
  }
  svg {
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
</style>
