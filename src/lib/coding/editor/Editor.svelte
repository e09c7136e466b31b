<script lang="ts">
  import { msg } from '$lib/messages/message';
  import type { Language } from '$lib/runtime/call';
  import { indentLess, indentMore, undo } from '@codemirror/commands';
  import { EditorView, keymap } from '@codemirror/view';
  import { onMount } from 'svelte';
  import { extensionsFor, markLine, type LineMark } from './extensions';

  interface Props {
    language: Language;
    source: string;
    /** Without it, the code can only be read. */
    ontype?: (source: string) => void;
    mark?: LineMark;
    oncheck: () => void;
    onrun: () => void;
  }

  const { language, source, ontype, mark, oncheck, onrun }: Props = $props();
  const id = $props.id();
  let parent: HTMLElement;
  let view = $state.raw<EditorView>();

  /** A phone's keyboard has no keys for these. */
  const COMMANDS = { [msg`Outdent`]: indentLess, [msg`Indent`]: indentMore, [msg`Undo`]: undo };

  onMount(() => {
    view = new EditorView({
      parent,
      doc: source,
      extensions: [
        keymap.of([
          { key: 'Mod-Enter', run: () => (oncheck(), true) },
          { key: 'Mod-Shift-Enter', run: () => (onrun(), true) }
        ]),
        extensionsFor(language, !ontype),
        // The line that is typed stays clear of the note about the keys.
        EditorView.scrollMargins.of(() => ({ bottom: 20 })),
        EditorView.contentAttributes.of({
          'aria-label': msg`Your code`,
          'aria-describedby': id,
          tabindex: '0'
        }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && `${state.doc}` !== source) ontype?.(`${state.doc}`);
        })
      ]
    });
    return () => view!.destroy();
  });

  // What comes from elsewhere, such as another tab, is an edit like any other, and can be undone.
  $effect(() => {
    if (view && !view.state.doc.eq(view.state.toText(source)))
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: source } });
  });

  // CodeMirror's own scrolling would move the page too, away from the replay.
  $effect(() => {
    if (!view) return;
    view.dispatch({ effects: markLine.of(mark) });
    if (!mark) return;
    const { scrollDOM, state } = view;
    const { top, bottom } = view.lineBlockAt(
      state.doc.line(Math.min(mark.line, state.doc.lines)).from
    );
    if (top < scrollDOM.scrollTop || bottom + 12 > scrollDOM.scrollTop + scrollDOM.clientHeight)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  });
</script>

<div class="editor" class:read-only={!ontype}>
  <div class="text" bind:this={parent}></div>
  <p class="keys muted screen-only" {id}>
    Ctrl+Enter checks{ontype ? ' · Esc and then Tab leaves the editor' : ''}
  </p>
  {#if ontype}
    <div class="touch screen-only">
      {#each Object.entries(COMMANDS) as [name, command] (name)}
        <button
          class="button small"
          onpointerdown={(event) => event.preventDefault()}
          onclick={() => command(view!)}
        >
          {name}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .editor {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .text {
    flex: 1;
    min-height: 0;
  }
  .read-only {
    background: var(--paper);
  }
  .keys {
    position: absolute;
    right: 0.9rem;
    bottom: 2px;
    margin: 0;
    padding-inline: 0.3rem;
    background: var(--card);
    font-size: 0.78rem;
    pointer-events: none;
  }
  .editor:not(:focus-within) .keys {
    visibility: hidden;
  }
  .touch {
    display: none;
    justify-content: end;
    gap: 0.4rem;
    padding: 0.3rem 0.6rem;
  }
  .text :global {
    .cm-editor {
      height: 100%;
      max-height: var(--most-editor, none);
      font-size: 0.875rem;
    }
    .cm-editor.cm-focused {
      outline: 2px solid var(--link);
      outline-offset: -2px;
    }
    .cm-editor .cm-scroller {
      overflow: auto;
      scrollbar-width: thin;
      font-family: var(--mono);
      line-height: 1.5;
    }
    .cm-editor .cm-content {
      padding-bottom: 1.2rem;
      caret-color: var(--ink);
    }
    .cm-editor .cm-gutters {
      min-width: 2.6em;
      justify-content: end;
      border: 0;
      background: var(--card);
      color: var(--muted);
    }
    .cm-editor .cm-line {
      padding-left: calc(6px + var(--hang, 0px));
      text-indent: calc(-1 * var(--hang, 0px));
    }
    .cm-line[data-role] {
      background: var(--tint);
      box-shadow: inset 3px 0 var(--colour);
    }
  }
  @media (pointer: coarse) {
    .keys {
      display: none;
    }
    .touch {
      display: flex;
    }
    .text :global(.cm-editor) {
      font-size: 0.8rem;
    }
    /* Safari zooms the page in on smaller text that is typed into. */
    @supports (-webkit-touch-callout: none) {
      .text :global(.cm-editor) {
        font-size: 16px;
      }
    }
  }
  @media print {
    .text :global(.cm-editor) {
      height: auto;
      max-height: none;
    }
    /* The gutter was measured for the screen, where other lines wrap. */
    .text :global(.cm-gutters) {
      display: none !important;
    }
    .text :global(.cm-content) {
      counter-reset: line;
    }
    .text :global(.cm-line::before) {
      content: counter(line);
      counter-increment: line;
      display: inline-block;
      width: 4ch;
      color: var(--muted);
      text-indent: 0;
    }
  }
</style>
