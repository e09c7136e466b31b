<script lang="ts">
  import { listed } from '$lib/messages/format';
  import type { ProgramState } from '$lib/timeline/program';

  interface Props {
    program: ProgramState;
    /** The variables that the graph shows. */
    drawn: string[];
    onchoose: (names: string[]) => void;
  }

  const { program, drawn, onchoose }: Props = $props();
  const { variables, drawable, printed } = $derived(program);
  const id = $props.id();
  let list: HTMLElement;

  $effect(() => {
    const changed = list.children[variables.findIndex(({ isChanged }) => isChanged)] as
      HTMLElement | undefined;
    if (changed)
      list.scrollTop = Math.min(
        changed.offsetTop,
        Math.max(list.scrollTop, changed.offsetTop + changed.offsetHeight - list.clientHeight)
      );
  });
</script>

<div class="head">
  <span>Variables</span>
  {#if drawable.length}
    <label class="screen-only" for={id}>On the graph</label>
    <select
      class="screen-only"
      {id}
      value={`${drawn}`}
      onchange={(event) => onchoose(drawable[event.currentTarget.selectedIndex] ?? [])}
    >
      {#each drawable as names (`${names}`)}<option value={`${names}`}>
          {listed(names)}
        </option>{/each}
      <option value="">nothing</option>
    </select>
  {/if}
</div>
<div class="state">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll) -->
  <ul aria-label="Variables" tabindex="0" bind:this={list}>
    {#each variables as { name, text, isChanged, longest, set, values, parents, route }, at (at)}
      {@const role =
        (set && 'reached') ||
        (values && 'candidate') ||
        (parents && 'admitted') ||
        (route && 'live')}
      <li
        class:changed={isChanged}
        data-role={drawn.includes(name) ? role : undefined}
        style:--room="{name.length + 4 + Math.min(longest, 24)}ch"
      >
        {name} = <span>{text}</span>
      </li>
    {/each}
  </ul>
  {#if printed}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll) -->
    <div class="printed" role="group" aria-label="Printed" tabindex="0">
      <pre>{printed.trimEnd()}</pre>
    </div>
  {/if}
</div>

<style>
  .head {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    height: 1.75rem;
    color: var(--muted);
    font-size: 0.86em;
    white-space: nowrap;
  }
  .head > span {
    margin-right: auto;
    font-weight: 650;
  }
  select {
    min-height: 1.6rem;
    max-width: 13em;
    padding: 0 0.2rem;
    color: var(--ink);
  }
  .state {
    display: flex;
    gap: 0.6rem;
    height: calc(100% - 1.75rem);
    font: var(--code-size, 0.82rem) / 1.5 var(--mono);
  }
  ul,
  .printed {
    overflow: auto;
    scrollbar-width: thin;
    outline-offset: -2px;
  }
  ul {
    position: relative;
    display: flex;
    flex: 3;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 0.7em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    max-width: 100%;
    padding-inline: 0.3em;
    border-radius: 4px;
    overflow-wrap: anywhere;
  }
  @container program (width >= 26rem) {
    li {
      min-width: var(--room);
    }
  }
  [data-role] span {
    color: var(--colour);
  }
  .changed {
    background: var(--live-tint);
    font-weight: 700;
  }
  /* Laid out from the bottom, it stays scrolled to the latest line. */
  .printed {
    display: flex;
    flex: 2;
    flex-direction: column-reverse;
    padding: 0.1rem 0.5rem;
    border-radius: 6px;
    background: var(--well);
  }
  pre {
    margin: 0 0 auto;
    font: inherit;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
