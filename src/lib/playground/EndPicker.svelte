<script lang="ts">
  // Asks what the vertex that was clicked is to be.
  import { clamp } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import type { DocumentEditor } from './document/editor.svelte';

  let {
    editor,
    scene,
    vertex = $bindable()
  }: { editor: DocumentEditor; scene: Scene; vertex?: number } = $props();
  const { from, to } = $derived(editor.problem);
  const [WIDTH, HEIGHT] = [210, 78];
  let card = $state<HTMLElement>();

  /** Putting one end on the other swaps them. */
  function ask(ends: { from: number; to: number }): void {
    close();
    editor.do({ kind: 'ask', ...ends });
  }

  function close(): void {
    card?.closest<HTMLElement>('.player')?.focus({ preventScroll: true });
    vertex = undefined;
  }
</script>

<svelte:window
  onpointerdowncapture={({ target }) => card?.contains(target as Node) || (vertex = undefined)}
  onkeydown={({ key }) => key === 'Escape' && vertex !== undefined && close()}
/>

{#if vertex !== undefined && scene.spots[vertex] && scene.shows(scene.spots[vertex])}
  {@const [picked, [x, y]] = [vertex, scene.spots[vertex]] as const}
  {@const gap = scene.radius + 12}
  <i style:left="{x}px" style:top="{y}px" style:padding="{gap - 6}px"></i>
  <div
    class="card"
    role="group"
    aria-label="Move an end of the route"
    style:width="{WIDTH}px"
    style:left="{clamp(x - WIDTH / 2, 0, scene.size[0] - WIDTH)}px"
    style:top="{y + gap + HEIGHT < scene.size[1] ? y + gap : y - gap - HEIGHT}px"
    bind:this={card}
  >
    <b>{scene.network.labels[picked]}{scene.network.zones?.includes(picked) ? ', a zone' : ''}</b>
    <button
      class="button"
      disabled={picked === from}
      onclick={() => ask({ from: picked, to: picked === to ? from : to })}
    >
      Start here
    </button>
    <button
      class="button"
      disabled={picked === to}
      onclick={() => ask({ from: picked === from ? to : from, to: picked })}
    >
      Target here
    </button>
  </div>
{:else if scene.isCity && (!editor.step || editor.step === AT_ANSWER)}
  <p class="muted screen-only">
    Click the map to move the start or the target.{scene.size[0] > 500
      ? ' Ctrl and the wheel zoom.'
      : ''}
  </p>
{/if}

<style>
  div,
  i,
  p {
    position: absolute;
  }
  div {
    z-index: 4;
    display: grid;
    grid-template-columns: auto auto;
    gap: 0.25rem 0.3rem;
    padding: 0.35rem 0.45rem 0.45rem;
    border-color: var(--edge);
    font-size: 0.92rem;
    box-shadow: 0 6px 24px #0003;
  }
  b {
    grid-column: span 2;
    contain: inline-size;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button {
    padding-inline: 0.4rem;
    white-space: nowrap;
  }
  i {
    border: 2.5px solid var(--live);
    border-radius: 50%;
    translate: -50% -50%;
    pointer-events: none;
  }
  p {
    bottom: 0;
    left: 50%;
    width: max-content;
    margin: 0;
    padding-inline: 0.3rem;
    translate: -50%;
    background: color-mix(in srgb, var(--card) 85%, transparent);
    font-size: 0.78rem;
    pointer-events: none;
  }
</style>
