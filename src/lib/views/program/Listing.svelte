<script lang="ts">
  import type { ProgramState } from '$lib/timeline/program';

  const { listing, line, isFault }: Pick<ProgramState, 'listing' | 'line' | 'isFault'> = $props();
  let box: HTMLElement;
  let height = $state(0);

  // A box of a few lines keeps the current one in its middle; a tall one moves only when it must.
  $effect(() => {
    const row = line && height ? box.querySelectorAll('li')[line - 1] : undefined;
    if (!row) return;
    const top = row.offsetTop - box.scrollTop;
    const isLow = height < 6 * row.offsetHeight;
    if (isLow || top < 0 || top + row.offsetHeight > height)
      box.scrollTop = row.offsetTop - (height - row.offsetHeight) / 2;
    const start = row.querySelector<HTMLElement>('span:not(.indent)')?.offsetLeft ?? 0;
    if (isLow) box.scrollLeft = start - 72;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
  class="listing"
  role="group"
  aria-label="The program"
  tabindex="0"
  bind:this={box}
  bind:clientHeight={height}
>
  <ol>
    {#each listing as tokens, at (at)}
      <li
        aria-current={at + 1 === line ? 'step' : undefined}
        data-role={at + 1 === line ? (isFault ? 'critical' : 'read') : undefined}
      >
        {#each tokens as [text, classes], place (place)}<span
            class={text.trim() ? classes : 'indent'}
          >
            {text}
          </span>{/each}
      </li>
    {/each}
  </ol>
</div>

<style>
  .listing {
    position: relative;
    height: 100%;
    overflow: auto;
    scrollbar-width: thin;
    font: var(--code-size, 0.82rem) / 1.45 var(--mono);
    outline-offset: -2px;
    print-color-adjust: exact;
  }
  ol {
    width: max-content;
    min-width: 100%;
    margin: 0;
    padding: 0;
    list-style: none;
    counter-reset: line;
  }
  li {
    padding-right: 0.5em;
    background: var(--tint, var(--card));
    white-space: pre;
    tab-size: 4;
  }
  li::before {
    content: counter(line);
    counter-increment: line;
    position: sticky;
    left: 0;
    display: inline-block;
    width: 3em;
    padding-right: 0.9em;
    background: inherit;
    color: var(--colour, var(--muted));
    text-align: right;
  }
  [aria-current]::before {
    font-weight: 700;
    box-shadow: inset 3px 0 var(--colour);
  }
</style>
