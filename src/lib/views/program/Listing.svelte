<script lang="ts">
  import type { ProgramState } from '$lib/timeline/program';

  const { listing, line, isFault }: Pick<ProgramState, 'listing' | 'line' | 'isFault'> = $props();
  const LOW = 100;
  let box: HTMLElement;
  let height = $state(0);

  // A box of a few lines keeps the current one in its middle; a tall one moves only when it must.
  $effect(() => {
    const row = line && height ? box.querySelectorAll('li')[line - 1] : undefined;
    if (!row) return;
    const top = row.offsetTop - box.scrollTop;
    if (height < LOW || top < 0 || top + row.offsetHeight > height)
      box.scrollTop = row.offsetTop - Math.max(0, height - row.offsetHeight) / 2;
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
            class={place || text.trim() ? classes : 'indent'}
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
  /* On a phone a line must be read whole, which leaves little room for its indent. */
  @container program (width < 26rem) {
    ol {
      width: auto;
      padding-block: 0.6em;
    }
    li {
      padding-left: 4em;
      white-space: pre-wrap;
      text-indent: -4em;
    }
    li::before {
      position: static;
      width: 2.4em;
      padding-right: 0.5em;
      text-indent: 0;
    }
    .indent {
      font-size: 0.25em;
    }
  }
</style>
