<script lang="ts">
  // A picture of the method, drawn on the grid itself.
  import { between, clamp } from '$lib/layout/geometry';
  import { textWidth } from '$lib/layout/text';
  import { textOf } from '$lib/messages/message';
  import { arcAt, type Network } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import type { Picture } from '$lib/timeline/picture';
  import { directionOf, isPress } from '$lib/ui/keys';
  import { SCORES, type Grid, type GridGoal } from './grid';
  import { areaOf, fenceOf, shadesOf } from './grid-shapes';
  import { say } from './messages';

  interface Props {
    grid: Grid;
    goal: GridGoal;
    network: Network;
    picture: Picture;
    /** `goesOn` says that the pointer has been dragged over the cells. */
    onpick?: (cells: number[], goesOn: boolean) => void;
    /** Whether a finger drags over the cells, in place of scrolling the page. */
    isDragged?: boolean;
  }

  const props: Props = $props();
  /** Derived, so that a step does not shade the grid again. */
  const { grid, goal, network, picture, onpick, isDragged } = $derived(props);
  const { rows, columns, heights } = $derived(grid);
  const { from, to, reached, gained = 0, focus, notes = [] } = $derived(picture);

  /** Room for the words above and under the grid. */
  const MARGIN = 18;
  let [width, height] = $state([480, 340]);
  const side = $derived(
    Math.max(0.5, Math.min((width - 4) / columns, (height - 2 * MARGIN) / rows, 72))
  );
  const [left, top] = $derived([(width - side * columns) / 2, (height - side * rows) / 2]);
  const centreOf = (cell: number): Point => [
    left + side * ((cell % columns) + 0.5),
    top + side * (Math.floor(cell / columns) + 0.5)
  ];
  const longest = $derived(heights.reduce((most, value) => Math.max(most, `${value}`.length), 2));
  const type = $derived(Math.min(20, 0.45 * side, (1.5 * side) / longest));
  const hasNumbers = $derived(type >= 9);

  const steps = $derived(
    [...picture.arcs]
      .filter(([, role]) => role === 'optimal' || role === 'critical')
      .map(([cell]) => arcAt(network, cell))
  );
  const walked = $derived(new Set(steps.flat()));
  const route = $derived(steps.map((step) => `M${step.map(centreOf).join('L')}`).join(''));

  /** What gives the step's arc its score: one of its cells, or the side between them. */
  const spot = $derived.by(() => {
    if (!focus) return undefined;
    const score = SCORES[goal](heights[focus[0]], heights[focus[1]]);
    const cell = goal === 'step' ? undefined : focus.findLast((end) => heights[end] === score);
    const ends = focus.map(centreOf) as [Point, Point];
    return { score, cell, at: cell === undefined ? between(...ends, 0.5) : centreOf(cell) };
  });
  const radius = $derived(Math.max(7, side * (spot?.cell === undefined ? 0.24 : 0.36)));
  const isScoreShown = $derived(
    hasNumbers && (spot?.cell !== undefined || radius > 0.28 * type * longest)
  );

  /** Words stand over a point, or under it, and within the view. */
  function wordsAt(text: string, [x, y]: Point, gap: number): { x: number; y: number } {
    const half = textWidth(text, 14) / 2 + 3;
    return { x: clamp(x, half, width - half), y: y + gap + (gap > 0 ? 13 : -4) };
  }
  /** Among numbers, a note lies on the line between two rows. */
  function noteAt(text: string): { x: number; y: number } {
    const [x, y] = spot!.at;
    const way = y < height / 2 ? 1 : -1;
    if (!hasNumbers) return wordsAt(text, [x, y], way * radius);
    const isOnLine = spot!.cell === undefined && Math.abs(focus![0] - focus![1]) === columns;
    const aside = (x < width / 2 ? 1 : -1) * (radius + textWidth(text, 14) / 2 + 4);
    const down = isOnLine ? 0 : way * Math.max(side / 2, radius + 7);
    return { x: wordsAt(text, [x + (isOnLine ? aside : 0), y], 0).x, y: y + down + 4 };
  }

  const noteText = $derived(
    spot && notes.length ? `${textOf(notes[0].text)}${isScoreShown ? '' : `: ${spot.score}`}` : ''
  );

  /** An end's word stands on its side that faces the edge, unless the note is there. */
  function endWordsAt(text: string, cell: number, isTarget: boolean): { x: number; y: number } {
    const isLow = 2 * Math.floor(cell / columns) >= rows - Number(isTarget || rows > 1);
    const gap = (isLow ? 1 : -1) * Math.max(5, side / 2);
    const usual = wordsAt(text, centreOf(cell), gap);
    const note = noteText && noteAt(noteText);
    const isCovered =
      note &&
      Math.abs(note.y - usual.y) < 15 &&
      2 * Math.abs(note.x - usual.x) < textWidth(text + noteText, 14) + 6;
    return isCovered ? wordsAt(text, centreOf(cell), -gap) : usual;
  }

  /** The keyboard's cell. After a click the arrows still step the replay. */
  let [held, byKeys] = $state([0, false]);
  const cursor = $derived(Math.min(held, heights.length - 1));
  let hovered = $state<number>();
  const described = (cell: number): string =>
    textOf(
      say.cell({
        row: Math.floor(cell / columns) + 1,
        column: (cell % columns) + 1,
        height: heights[cell]
      })
    );

  function cellAt({ clientX, clientY, currentTarget }: MouseEvent): number | undefined {
    const box = (currentTarget as Element).getBoundingClientRect();
    const [x, y] = [clientX - box.left - left, clientY - box.top - top].map((at) =>
      Math.floor(at / side)
    );
    return x >= 0 && x < columns && y >= 0 && y < rows ? y * columns + x : undefined;
  }

  /** A quick drag skips cells, which are picked all the same. */
  let dragged: number | undefined;
  function onpointermove(event: PointerEvent): void {
    const cell = (hovered = cellAt(event));
    if (!event.buttons) dragged = undefined;
    if (cell === undefined || dragged === undefined || cell === dragged) return;
    const [dx, dy] = [0, 1].map((axis) =>
      Math.round((centreOf(cell)[axis] - centreOf(dragged!)[axis]) / side)
    );
    const crossed: number[] = [];
    for (let x = 0, y = 0; x !== dx || y !== dy;) {
      if (Math.abs(x * dy) <= Math.abs(y * dx) && x !== dx) x += Math.sign(dx);
      else y += Math.sign(dy);
      crossed.push(dragged + y * columns + x);
    }
    onpick?.(crossed, true);
    dragged = cell;
  }

  function onpointerdown(event: PointerEvent): void {
    byKeys = false;
    dragged = isDragged && !event.button ? cellAt(event) : undefined;
    if (dragged !== undefined) onpick?.([dragged], false);
  }

  function onclick(event: MouseEvent): void {
    const cell = cellAt(event);
    if (!isDragged && cell !== undefined) onpick?.([cell], false);
  }

  function onkeydown(event: KeyboardEvent): void {
    const way = directionOf(event);
    if (!byKeys || !(way || isPress(event))) return;
    event.preventDefault();
    if (!way) return onpick?.([cursor], false);
    held =
      clamp(Math.floor(cursor / columns) + way[1], 0, rows - 1) * columns +
      clamp((cursor % columns) + way[0], 0, columns - 1);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (its keys pick a cell) -->
<div
  class="grid"
  class:picks={onpick}
  class:dragged={isDragged}
  class:numbered={hasNumbers}
  data-view="grid"
  role="group"
  aria-label="{textOf(say.grid({ rows, columns }))}{onpick
    ? ' Arrows go to a cell, and Enter picks it.'
    : ''}"
  title={hovered === undefined || hasNumbers
    ? undefined
    : described(Math.min(hovered, heights.length - 1))}
  tabindex={onpick ? 0 : undefined}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onfocus={({ currentTarget }) => (byKeys = currentTarget.matches(':focus-visible'))}
  onblur={() => (byKeys = false)}
  {onpointerdown}
  {onpointermove}
  {onclick}
  {onkeydown}
>
  <svg viewBox="0 0 {width} {height}" aria-hidden="true">
    <g class="cells" transform="translate({left},{top}) scale({side})">
      {#each shadesOf(grid) as { shade, path } (shade)}
        <path class="shade" style:--shade={shade} d={path} />
      {/each}
      {#if reached}
        <path class="reached" d={areaOf(grid, [...reached])} />
        <path class="reached" d={areaOf(grid, [...reached].slice(reached.size - gained))} />
        <path
          class="fence"
          d={fenceOf(grid, reached)}
          stroke-width={clamp(side / 12, 1, 3) / side}
        />
      {/if}
    </g>
    <g class="drawing">
      <path class="casing" d={route} stroke-width={Math.max(5, 0.2 * side + 2)} />
      <path class="route" d={route} stroke-width={Math.max(3, 0.2 * side)} />
      {#each hasNumbers ? heights : [] as value, cell (cell)}
        {@const [x, y] = centreOf(cell)}
        {#if walked.has(cell)}<circle class="walked" cx={x} cy={y} r={0.34 * side} />{/if}
        {#if cell !== spot?.cell}<text {x} {y} dy="0.33em" font-size={type}>{value}</text>{/if}
      {/each}
      {#each [from!, to!] as cell, end (end)}
        {@const [cx, cy] = centreOf(cell)}
        {@const r = Math.max(5, 0.44 * side)}
        {@const text = textOf(end ? say.target() : say.start())}
        <circle class="end" {cx} {cy} {r} />
        {#if end}<circle class="end" {cx} {cy} r={r - 3} />{/if}
        <text class="words" {...endWordsAt(text, cell, !!end)}>
          {text}
        </text>
      {/each}
      {#if spot && noteText}
        {@const [x, y] = spot.at}
        <g data-role={notes[0].role}>
          <circle class="spot" class:filled={isScoreShown} cx={x} cy={y} r={radius} />
          {#if isScoreShown}
            <text class="score" {x} {y} dy="0.33em" font-size={Math.min(type, 1.25 * radius)}>
              {spot.score}
            </text>
          {/if}
          <text class="words note" {...noteAt(noteText)}>{noteText} </text>
        </g>
      {/if}
      {#if byKeys}
        {@const [x, y] = centreOf(cursor)}
        <rect x={x - side / 2} y={y - side / 2} width={side} height={side} />
      {/if}
    </g>
  </svg>
  {#if byKeys}<span class="unseen" aria-live="polite">{described(cursor)}</span>{/if}
</div>

<style>
  .grid {
    --darkest: 72%;
    height: var(--view-height, 19rem);
    contain: size layout;
    user-select: none;
  }
  .numbered {
    --darkest: 34%;
  }
  .picks {
    cursor: pointer;
  }
  .dragged {
    cursor: crosshair;
    touch-action: none;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .shade,
  .reached {
    shape-rendering: crispEdges;
  }
  .shade {
    fill: color-mix(in srgb, var(--muted) calc(5% + var(--shade) * var(--darkest)), var(--card));
  }
  .numbered .shade {
    stroke: var(--card);
    stroke-width: 0.03;
  }
  .reached {
    fill: light-dark(#ffc933, #c28a00);
    fill-opacity: 0.33;
  }
  .fence {
    stroke: var(--reached);
    stroke-linecap: square;
  }
  .casing,
  .route {
    stroke: var(--card);
    stroke-linecap: round;
  }
  .route {
    stroke: var(--optimal);
  }
  .walked {
    fill: var(--optimal-tint);
    stroke: var(--optimal);
    stroke-width: 1.5;
  }
  text {
    fill: var(--ink);
    paint-order: stroke;
    stroke: var(--card);
    stroke-linejoin: round;
    stroke-width: 0;
  }
  .end,
  rect {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.6;
  }
  rect {
    stroke: var(--link);
    stroke-width: 3;
  }
  .words {
    font-size: 14px;
    stroke-width: 4;
  }
  .spot {
    fill: none;
    stroke: var(--colour);
    stroke-width: 3;
  }
  .filled,
  .note {
    fill: var(--colour);
    font-weight: 700;
  }
  .score {
    fill: var(--card);
    font-weight: 700;
  }
</style>
