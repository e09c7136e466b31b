<script lang="ts">
  import type { Snippet } from 'svelte';
  import { icons } from './IconButton.svelte';

  interface Props {
    name: string;
    /** On a phone it stands in for the name. */
    icon?: keyof typeof icons;
    /** Which way it opens from the nearest positioned ancestor, whose width keeps it on screen on a phone. */
    side?: 'right' | 'left' | 'above';
    children: Snippet<[close: () => void]>;
  }

  const { name, icon, side = 'right', children }: Props = $props();
  let menu: HTMLDetailsElement;
  let open = $state(false);
  /** Once opened, its content stays, so that a job begun in it goes on. */
  let wasOpened = $state(false);

  function close(): void {
    open = false;
    menu.querySelector('summary')!.focus({ preventScroll: true });
  }
</script>

<svelte:document
  onkeydown={({ key }) => key === 'Escape' && open && close()}
  onclick={(event) => event.composedPath().includes(menu) || (open = false)}
  onfocusin={({ target }) =>
    menu.contains(target as Node) || (target as Node).contains(menu) || (open = false)}
/>

<details class="menu" bind:this={menu} bind:open ontoggle={() => (wasOpened = true)}>
  <summary class="button quiet">
    {#if icon}<svg viewBox="0 0 24 24" aria-hidden="true"><path d={icons[icon]} /></svg>{/if}<span>
      {name}
    </span>
  </summary>
  {#if open || wasOpened}<div class="card {side}">{@render children(close)}</div>{/if}
</details>

<style>
  details {
    min-width: 0;
  }
  summary {
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary::after {
    content: '';
    flex: none;
    width: 0.36rem;
    height: 0.36rem;
    margin-top: -0.2rem;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
  }
  @media print {
    summary::after,
    details > div.card {
      display: none;
    }
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  svg {
    display: none;
    width: 1.35rem;
    fill: currentColor;
  }
  @media (width < 34rem) {
    summary:has(svg) {
      position: relative;
    }
    summary:has(svg)::after {
      display: none;
    }
    svg {
      display: block;
    }
    svg + span {
      position: absolute;
      inset: 0;
      opacity: 0;
    }
  }
  [open] > summary {
    background: var(--well);
  }
  .card {
    position: absolute;
    z-index: 6;
    top: 100%;
    right: 0.2rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    width: min(20rem, 100vw - 2rem);
    max-height: 78svh;
    padding: 0.6rem 0.9rem;
    overflow-y: auto;
    color: var(--ink);
    font: 0.95rem/1.3 var(--sans);
    white-space: normal;
    box-shadow: 0 8px 30px #0003;
  }
  .left {
    right: auto;
    left: 0;
  }
  .above {
    top: auto;
    bottom: 100%;
  }
  .card :global(hr) {
    width: 100%;
    margin: 0.1rem 0;
    border: 0;
    border-top: 1px solid var(--rule);
  }
  .card :global(p) {
    margin: 0;
  }
  /* A line that is pressed, and its small print. */
  .card :global(.item) {
    justify-content: start;
    min-height: 2rem;
    max-width: none;
    margin: -0.15rem -0.5rem;
    padding: 0.2rem 0.5rem;
    border: 0;
    outline-offset: -2px;
    text-align: left;
  }
  .card :global(small) {
    margin-top: -0.35rem;
    color: var(--muted);
    font-size: 0.82rem;
    line-height: 1.2;
    pointer-events: none;
  }
  /* A name, and the controls that set it. */
  .card :global(.setting) {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.15rem;
  }
  .card :global(.setting > :first-child) {
    margin-right: auto;
  }
  .card :global(.setting select) {
    width: 11rem;
    min-height: 2rem;
    padding-block: 0;
  }
</style>
