<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getGuide } from './walkthrough-context';

  const { to, children }: { to: string; children: Snippet } = $props();
  const guide = getGuide();
  const cursor = $derived(guide.find(to));

  function activate(event: Event & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    guide.show(cursor, event.currentTarget);
  }
</script>

<!-- A real button would not wrap across lines with the sentence. -->
<span
  role="button"
  tabindex="0"
  aria-current={guide.step === cursor ? 'step' : undefined}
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
