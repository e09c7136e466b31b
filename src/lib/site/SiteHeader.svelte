<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import type { Lesson } from '$lib/course/lessons';
  import { msg } from '$lib/messages/message';
  import { pageUrl } from '$lib/ui/page-url';
  import Contents from './Contents.svelte';
  import LanguageSwitch from './LanguageSwitch.svelte';

  const { lessons }: { lessons: Lesson[] } = $props();
  let menu: HTMLDetailsElement;

  afterNavigate(({ type }) => type !== 'enter' && (menu.open = false));

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !menu.open) return;
    menu.open = false;
    menu.querySelector('summary')!.focus();
  }
</script>

<svelte:document
  onkeydown={closeOnEscape}
  onclick={(event) => event.composedPath().includes(menu) || (menu.open = false)}
/>

<header class="screen-only">
  <a class="skip button" href="#content">Skip to the content</a>
  <nav class="page" aria-label="Site">
    <a class="home" href={pageUrl()} aria-label="Widest Route">
      <img src="{pageUrl()}icon.svg" alt="" width="26" height="26" /><span>Widest Route</span>
    </a>
    <details bind:this={menu}>
      <summary>Lessons</summary>
      <div class="card"><Contents {lessons} /></div>
    </details>
    {#each Object.entries( { playground: msg`Playground`, practice: msg`Practice`, code: msg`Code`, teaching: msg`Teaching` } ) as [path, name] (path)}
      <a
        class:spare={path === 'teaching'}
        href={pageUrl(path)}
        aria-current={page.route.id?.endsWith(path) ? 'page' : undefined}
      >
        {name}
      </a>
    {/each}
    <LanguageSwitch />
  </nav>
</header>

<style>
  header {
    border-bottom: 1px solid var(--rule);
  }
  nav {
    position: relative;
    display: flex;
    align-items: center;
    gap: clamp(0.9rem, 3vw, 1.8rem);
    height: 3rem;
  }
  nav > a,
  summary {
    padding-block: 0.5rem;
    color: inherit;
    font-weight: 550;
    text-decoration: none;
    white-space: nowrap;
  }
  nav > a:hover,
  summary:hover,
  nav > [aria-current] {
    text-decoration: underline 2px;
    text-underline-offset: 0.4em;
  }
  summary {
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary::after {
    content: '';
    display: inline-block;
    width: 0.4em;
    height: 0.4em;
    margin: 0 0 0.2em 0.45em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
  }
  .home {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    margin-right: auto;
    font: 650 1.15rem var(--serif);
  }
  .card {
    position: absolute;
    z-index: 10;
    top: 100%;
    right: var(--gutter);
    width: min(23rem, 100% - 2 * var(--gutter));
    padding: 0.5rem;
    box-shadow: 0 8px 30px #0003;
  }
  .skip {
    position: absolute;
    z-index: 11;
    top: 0.4rem;
  }
  .skip:not(:focus) {
    top: -5rem;
  }
  @media (max-width: 42rem) {
    .home span {
      display: none;
    }
  }
  @media (max-width: 30rem) {
    /* The foot of every page leads there too. */
    .spare {
      display: none;
    }
    nav {
      gap: 2.4vw;
      font-size: min(1rem, 4vw);
    }
  }
</style>
