<script lang="ts">
  import { unitText } from '$lib/messages/units';
  import { LONGEST_UNIT } from '$lib/network/names';
  import type { Preview, ReadOptions } from '$lib/read/context';
  import type { DocumentEditor } from '../document/editor.svelte';

  interface Props {
    editor: DocumentEditor;
    preview: Preview;
    onchoose: (change: ReadOptions) => void;
  }

  const { editor, preview, onchoose }: Props = $props();
  const { options, fault } = $derived(editor);
  const UNITS = ['t', 'kg', 'Mbps', 'Gbps', 'veh/h', 'MW', 'm³/s', 'm'];
  const unit = $derived(fault ? options.unit?.replace(/^none$/, '') : editor.doc.network.unit);
  const direction = $derived(
    preview.direction ?? (options.undirected ? 'two-way' : options.directed ? 'one-way' : undefined)
  );
</script>

<div class="controls">
  <div class="ways" role="group" aria-label="Direction">
    {#each ['one-way', 'two-way'] as way (way)}
      <button
        class="button"
        aria-pressed={direction === way}
        onclick={() => onchoose({ directed: way === 'one-way', undirected: way === 'two-way' })}
      >
        {way === 'one-way' ? 'One-way' : 'Two-way'}
      </button>
    {/each}
  </div>
  <label>
    Unit
    <input
      type="text"
      list="units"
      placeholder="none"
      autocapitalize="off"
      spellcheck="false"
      maxlength={LONGEST_UNIT}
      value={unitText(unit)}
      onchange={(event) => onchoose({ unit: event.currentTarget.value.trim() || 'none' })}
    />
  </label>
  <datalist id="units">
    {#each UNITS.map((symbol) => unitText(symbol)) as value (value)}<option {value}></option>{/each}
  </datalist>
  {#if unit && preview.hasUnits === false}
    <span class="muted">Your numbers have no unit, so this names them and converts nothing.</span>
  {/if}
  {#if direction === 'mixed'}<span class="muted">
      Some arcs are one-way, and some two-way.
    </span>{/if}
  {#if preview.shape !== 'list' && direction !== 'two-way'}
    <button class="button small" onclick={() => onchoose({ reversed: !options.reversed })}>
      ⇄ Swap from and to
    </button>
  {/if}
</div>

<style>
  .controls {
    justify-content: space-between;
    gap: 0.35rem;
    font-size: 0.88rem;
  }
  .ways {
    display: flex;
  }
  .ways button,
  input[type='text'] {
    min-height: 1.9rem;
    padding: 0 0.4rem;
  }
  .ways button:first-child {
    border-radius: 7px 0 0 7px;
  }
  .ways button:last-child {
    margin-left: -1px;
    border-radius: 0 7px 7px 0;
  }
  input {
    width: 4.8rem;
  }
</style>
