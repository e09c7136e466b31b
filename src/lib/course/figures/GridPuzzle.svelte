<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { LinkFields } from '$lib/links/link-fields';
  import { msg, textOf } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import Figure from '$lib/ui/Figure.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import { recall, remember } from '$lib/ui/tab-memory';
  import { scaleView } from '$lib/views/standard-views.svelte';
  import type { ViewProps } from '$lib/views/view';
  import { extent } from 'd3-array';
  import { onMount, type Snippet } from 'svelte';
  import { FIRST_GRID, hills } from '../disguises/examples';
  import {
    filledGrid,
    GRID_GOALS,
    gridText,
    isLiteral,
    MOST_SIDE,
    networkOfGrid,
    SCORES,
    type Grid,
    type GridGoal
  } from '../disguises/grid';
  import GridView from '../disguises/GridView.svelte';
  import { say } from '../disguises/messages';
  import PuzzleFrame from '../disguises/PuzzleFrame.svelte';
  import { roundsOf } from '../disguises/rounds';
  import { TypedInput } from '../disguises/typed-input.svelte';

  const { children }: { children?: Snippet } = $props();

  const name = msg`Three puzzles on a grid`;
  const TOOLS = { from: msg`Start`, to: msg`Target`, paint: msg`Paint` };
  const input = new TypedInput(
    'grid',
    { text: gridText(FIRST_GRID), value: FIRST_GRID },
    ({ readGrid }, text) => readGrid(text)
  );
  const grid = $derived(input.value);
  let goal = $state<GridGoal>('lowest');
  let tool = $state<keyof typeof TOOLS>('to');
  /** At first, a height that makes a wall. */
  let brush: number | null = $derived(goal === 'lowest' ? 0 : 9);
  let blank = $state({ rows: 8, columns: 12 });

  const shape = $derived(`${grid.rows} × ${grid.columns}`);
  const [least, most] = $derived(extent(grid.heights));
  /** The ends that were clicked hold for grids of the same shape. */
  let picked = $state.raw<{ shape: string; from: number; to: number }>();
  const { from, to } = $derived(
    picked?.shape === shape ? picked : { from: 0, to: grid.heights.length - 1 }
  );
  const network = $derived(networkOfGrid(grid, goal));
  const rounds = $derived(roundsOf({ network, from, to, goal }));
  const step = keyedState(() => rounds, AT_ANSWER);
  const answer = $derived(rounds.answer ?? SCORES[goal](grid.heights[from], grid.heights[from]));

  function open(other: Grid): void {
    input.keep();
    input.put(other, gridText(other));
  }

  function onpick(cells: number[], goesOn: boolean): void {
    if (tool !== 'paint') return void (picked = { shape, from, to, [tool]: cells[0] });
    // A text with a fault is the reader's to mend, and painting would write over it.
    if (input.fault || brush === null) return;
    if (!goesOn) input.keep();
    const heights = [...grid.heights];
    for (const cell of cells) heights[cell] = brush + 0;
    const painted = { ...grid, note: undefined, heights };
    input.put(painted, gridText(painted, isLiteral(input.text)));
  }

  /** A reload and Back keep what has been done to a link's grid. Following the link anew does not. */
  function followLink(isAnew: boolean): void {
    const text = new LinkFields(location.hash).text('grid');
    if (text === undefined || (!isAnew && location.hash === recall('grid-link'))) return;
    remember('grid-link', location.hash);
    if (![text, gridText(FIRST_GRID)].includes(input.text)) input.keep();
    input.text = text;
  }
  afterNavigate(({ type }) => followLink(type === 'link'));

  onMount(() => {
    const [kept, shape, from, to] = recall('grid-question').split(',');
    goal = GRID_GOALS.find((known) => known === kept) ?? goal;
    if (shape) picked = { shape, from: Number(from), to: Number(to) };
  });
  $effect(() => remember('grid-question', `${[goal, ...Object.values(picked ?? {})]}`));
</script>

<svelte:window onhashchange={() => followLink(false)} />

{#snippet cells({ network, frame }: ViewProps)}
  <GridView
    {grid}
    {goal}
    {network}
    picture={frame.picture}
    onpick={page.state.slidesOf ? undefined : onpick}
    isDragged={tool === 'paint'}
  />
{/snippet}

<Figure {name} bare wide caption={children}>
  <PuzzleFrame {input} label="Paste a grid" {goal} {answer} isTall={grid.rows > 12}>
    {#snippet question()}
      <select aria-label="Problem" autocomplete="off" bind:value={goal}>
        {#each GRID_GOALS as value (value)}
          <option {value}>{textOf(say.name({ goal: value }))}</option>
        {/each}
      </select>
    {/snippet}

    <Replay
      {name}
      timeline={rounds}
      opening={rounds.opening}
      views={[{ name: 'grid', title: msg`Grid`, draw: cells }, scaleView]}
      isFigure
      bind:step={step.current}
    />

    {#snippet tools()}
      <div class="controls tools" role="group" aria-label="What a click on a cell sets">
        <span>A click sets</span>
        {#each Object.entries(TOOLS) as [key, title] (key)}
          <button
            class="button small"
            aria-pressed={tool === key}
            disabled={key === 'paint' && !!input.fault}
            onclick={() => (tool = key as typeof tool)}
          >
            {title}
          </button>
        {/each}
        {#if tool === 'paint'}
          <label>
            Paint cells to a height of <input type="number" step="any" bind:value={brush} />
          </label>
        {/if}
      </div>
    {/snippet}

    {#snippet footer()}
      {#if grid.note && !input.fault}
        <p class="notice" role="note" data-role="candidate">{textOf(grid.note)}</p>
      {/if}
      <p class="key muted">Heights: {least} <i></i> {most}</p>
      <div class="controls footer">
        <span class="muted">{shape}</span>
        {#if input.past.length}<button class="link" onclick={() => input.undo()}>Undo</button>{/if}
        {#if input.future.length}<button class="link" onclick={() => input.redo()}>
            Redo
          </button>{/if}
        <Menu name="Other grids" side="above">
          {#snippet children(close)}
            <button class="button item" onclick={() => (close(), open(FIRST_GRID))}>
              The first grid
            </button>
            <button class="button item" onclick={() => (close(), open(hills()))}>
              Hills of {MOST_SIDE} × {MOST_SIDE} cells
            </button>
            <form
              class="setting"
              onsubmit={(event) => {
                event.preventDefault();
                close();
                open(filledGrid(blank.rows, blank.columns, () => 5));
                tool = 'paint';
              }}
            >
              <button class="button item">Flat, to paint</button>
              <input
                type="number"
                aria-label="Rows"
                min="1"
                max={MOST_SIDE}
                required
                bind:value={blank.rows}
              />
              ×
              <input
                type="number"
                aria-label="Columns"
                min="1"
                max={MOST_SIDE}
                required
                bind:value={blank.columns}
              />
            </form>
          {/snippet}
        </Menu>
      </div>
    {/snippet}
  </PuzzleFrame>
</Figure>

<style>
  select {
    font-weight: 600;
  }
  .tools {
    gap: 0.25rem;
  }
  .tools span {
    margin-right: auto;
  }
  .notice {
    margin: 0;
    padding: 0.3rem 0.6rem;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 0.4em;
    margin: 0;
  }
  i {
    flex: 1;
    height: 0.6em;
    background: linear-gradient(to right, var(--well), var(--edge));
  }
  .footer {
    position: relative;
  }
  .footer span {
    margin-right: auto;
  }
  .footer :global(.menu > .card) {
    right: 0;
    width: 17rem;
  }
  .footer :global(summary) {
    background: none;
  }
  input[type='number'] {
    width: 4.2rem;
    min-height: 1.9rem;
    padding: 0 0.1rem 0 0.4rem;
  }
</style>
