<script lang="ts">
  import type { ViewName } from '$lib/views/view';
  import { onMount, type Snippet } from 'svelte';
  import { getGuide } from '../parts/guide';

  const {
    to,
    view = 'graph',
    children
  }: { to: string; view?: ViewName; children: Snippet } = $props();
  const guide = getGuide();
  const cursor = $derived(guide.find(to));

  let phrase: HTMLElement;

  onMount(() => guide.add({ element: phrase.closest('p')!, cursor, view }));

  function activate(event: Event): void {
    event.preventDefault();
    guide.show(cursor);
  }
</script>

<!-- A real button would not wrap across lines with the sentence. -->
<span
  role="button"
  tabindex="0"
  aria-current={guide.step === cursor ? 'step' : undefined}
  bind:this={phrase}
  onclick={activate}
  onkeydown={(event) => ['Enter', ' '].includes(event.key) && activate(event)}
>
  {@render children()}
</span>

<style>
  span {
    padding: 0.05em 0.15em;
    border-bottom: 2px solid var(--edge);
    border-radius: 4px 4px 0 0;
    background: var(--well);
    box-decoration-break: clone;
    cursor: pointer;
    /* On a phone the pinned replay covers the top half. */
    scroll-margin-top: 58svh;
  }
  span::before {
    content: '▸\00a0' / '';
    color: var(--link);
  }
  span:hover,
  [aria-current] {
    border-color: var(--link);
    background: var(--admitted-tint);
  }
</style>
