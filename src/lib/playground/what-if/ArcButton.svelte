<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The arc that it lights, by `cellOf`. */
    cell?: number;
    pointed?: number;
    /** What a click does, in a word or two. */
    deed: string;
    onclick: () => void;
    children: Snippet;
  }

  let { cell, pointed = $bindable(), deed, onclick, children }: Props = $props();
  let own: number | undefined;
  const light = (): void => void (pointed = own = cell);
  /** A button also loses the focus while it is being removed, when no state may change. */
  const dim = (): void => queueMicrotask(() => pointed === own && (pointed = undefined));
</script>

<button
  class:lit={cell !== undefined && pointed === cell}
  onpointerenter={light}
  onfocus={light}
  onpointerleave={dim}
  onblur={dim}
  onclick={() => {
    pointed = undefined;
    onclick();
  }}
>
  <span>{@render children()}</span>
  <span class="deed screen-only">{deed}</span>
</button>

<style>
  button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.6rem;
    width: calc(100% + 0.6rem);
    margin: -0.2rem -0.3rem;
    padding: 0.2rem 0.3rem;
    border: 0;
    border-radius: 6px;
    background: none;
    outline-offset: -2px;
    text-align: left;
    cursor: pointer;
  }
  button:hover,
  .lit {
    background: var(--well);
  }
  .deed {
    flex: none;
    color: var(--link);
    font-weight: 600;
  }
</style>
