<script lang="ts">
  // The card that “Draw” and “What if” share: a graph, the words about it, and perhaps a panel.
  import type { Messages } from '$lib/messages/message';
  import { arcAt } from '$lib/network/network';
  import Boundary from '$lib/ui/Boundary.svelte';
  import Fitted from '$lib/ui/Fitted.svelte';
  import Sentence from '$lib/ui/Sentence.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import LayoutProgress from '$lib/views/graph/LayoutProgress.svelte';
  import type { ComponentProps, Snippet } from 'svelte';
  import { isArranged } from './document/document';
  import type { DocumentEditor } from './document/editor.svelte';

  interface Props extends ComponentProps<typeof GraphView> {
    editor: DocumentEditor;
    name: string;
    hint: string;
    status: Messages;
    tools: Snippet;
    panel?: Snippet;
  }

  let {
    editor,
    name,
    hint,
    status,
    tools,
    panel,
    network,
    picture,
    pointed = $bindable(),
    ...graph
  }: Props = $props();
  const { from, to } = $derived(editor.problem);
  /** A large graph shows its route, until the user puts it somewhere else. */
  const interest = $derived([
    from,
    to,
    ...[...picture.arcs].flatMap(([cell, role]) => (role === 'picked' ? [] : arcAt(network, cell)))
  ]);
</script>

<section class="graph-card card" class:split={!!panel} aria-label={name} tabindex="-1">
  <div class="main">
    <div class="top screen-only">
      <p class="muted"><Fitted subject={hint}>{hint}</Fitted></p>
      <div class="controls">{@render tools()}</div>
    </div>
    <div class="picture">
      {#if editor.layout.placement}
        <Boundary name="The graph" subject={picture}>
          <GraphView
            {network}
            {picture}
            placement={editor.layout.placement}
            {interest}
            isEditable
            bind:pointed
            onmove={(moved) => editor.do({ kind: 'arrange', positions: moved })}
            ontidy={isArranged(editor.doc) && network.size > 2
              ? () => editor.do({ kind: 'arrange' })
              : undefined}
            {...graph}
          />
        </Boundary>
      {:else}
        <LayoutProgress layout={editor.layout} />
      {/if}
    </div>
    <p class="status" role="status">
      <Fitted subject={status}><Sentence message={status} /></Fitted>
    </p>
  </div>
  {#if panel}<div class="panel">{@render panel()}</div>{/if}
</section>

<style>
  section {
    --height: clamp(24rem, 100svh - var(--above-player, 9rem), var(--player-height, 41rem));
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    outline: none;
  }
  .main {
    display: flex;
    flex-direction: column;
    height: calc(var(--height) - 2px);
  }
  .top {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.2rem 0.3rem 0.2rem 1rem;
    font-size: 0.92rem;
  }
  /* Both texts have a fixed height, so that the picture never moves under the pointer. */
  .top p {
    flex: 1;
    align-content: center;
    height: 2.4em;
    margin: 0;
    overflow: hidden;
    line-height: 1.2;
  }
  .controls {
    flex-wrap: nowrap;
    gap: 0;
  }
  .controls :global(.button.quiet) {
    min-height: 2rem;
    padding-inline: 0.5rem;
    white-space: nowrap;
  }
  .picture {
    --view-height: 100%;
    flex: 1;
    min-height: 0;
    margin: 0 0.6rem 0.3rem;
  }
  .status {
    box-sizing: content-box;
    height: 2.6em;
    margin: 0;
    padding: 0.45rem 1rem;
    border-top: 1px solid var(--rule);
    overflow-y: auto;
    font: 1.1rem/1.3 var(--serif);
    overflow-wrap: anywhere;
  }
  .panel {
    padding: 0.7rem 0.9rem;
    border-top: 1px solid var(--rule);
    font-size: 0.95rem;
    line-height: 1.3;
  }
  @media (min-width: 52rem) {
    .split {
      grid-template-columns: minmax(0, 1fr) clamp(16.5rem, 28%, 22rem);
    }
    .panel {
      height: calc(var(--height) - 2px);
      border-top: 0;
      border-left: 1px solid var(--rule);
      overflow-y: auto;
    }
  }
  @media (width < 40rem) {
    .split {
      --player-height: 31rem;
    }
    .top {
      flex-direction: column-reverse;
      align-items: stretch;
      gap: 0;
      padding-left: 0.6rem;
    }
    .top p {
      flex: none;
    }
    .controls {
      justify-content: end;
    }
    .picture {
      margin-inline: 0.2rem;
    }
    .status {
      height: 3.9em;
      padding-inline: 0.6rem;
      font-size: 0.95rem;
    }
  }
</style>
