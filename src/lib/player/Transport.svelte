<script lang="ts">
  import { grouped } from '$lib/network/wording';
  import IconButton from '$lib/ui/IconButton.svelte';
  import type { Snippet } from 'svelte';
  import { SPEEDS, type Player } from './player.svelte';

  const { player, children }: { player: Player; children?: Snippet } = $props();
  const { cursor, first, last, marks } = $derived(player.track);
  const [atStart, atEnd] = $derived([cursor <= first, cursor >= last]);
  const ticks = $derived(marks.length > 60 ? [] : marks.filter((at) => at > first && at <= last));
</script>

<div class="transport screen-only">
  <div class="buttons">
    <span class="leap">
      <IconButton
        icon="first"
        label="First step"
        spent={atStart}
        onclick={() => player.goTo(first)}
      />
      {#if marks.length}<IconButton
          icon="rewind"
          label="Previous iteration"
          spent={atStart}
          onclick={() => player.previousIteration()}
        />{/if}
    </span>
    <IconButton
      icon="previous"
      label="Previous step"
      spent={atStart}
      onclick={() => player.previous()}
    />
    <IconButton
      icon={player.playing ? 'pause' : 'play'}
      label={player.playing ? 'Pause' : 'Play'}
      primary
      onclick={() => player.toggle()}
    />
    <IconButton
      icon="next"
      label="Next step"
      spent={!player.canAdvance}
      onclick={() => player.next()}
    />
    <span class="leap">
      {#if marks.length}<IconButton
          icon="skip"
          label="Next iteration"
          spent={atEnd}
          onclick={() => player.nextIteration()}
        />{/if}
      <IconButton icon="last" label="Last step" spent={atEnd} onclick={() => player.goTo(last)} />
    </span>
    <select
      aria-label="Speed"
      value={player.speed}
      onchange={(event) => player.setSpeed(Number(event.currentTarget.value))}
    >
      {#each SPEEDS as speed (speed)}<option value={speed}>{speed}×</option>{/each}
    </select>
  </div>
  <div class="position">
    <div class="slider">
      {#each ticks as tick (tick)}<i style:--at={(tick - first) / (last - first)}></i>{/each}
      <input
        type="range"
        aria-label="Step"
        aria-valuetext="Step {cursor} of {last}"
        min={first}
        max={last}
        value={cursor}
        oninput={(event) => player.goTo(event.currentTarget.valueAsNumber)}
      />
    </div>
    <span class="count" style:min-width="{2 * grouped(last).length + 2}ch">
      {grouped(cursor)} / {grouped(last)}
    </span>
    {@render children?.()}
  </div>
</div>

<style>
  .transport,
  .buttons,
  .position {
    display: flex;
    align-items: center;
    justify-content: center;
  }
  .transport {
    flex-wrap: wrap;
    gap: 0 0.8rem;
    contain: layout style;
  }
  .buttons {
    gap: 1px;
  }
  .leap {
    display: contents;
  }
  .position {
    flex: 1 1 16rem;
    gap: 0.4rem;
  }
  .slider {
    position: relative;
    display: flex;
    flex: 1;
  }
  input {
    position: relative;
    width: 100%;
  }
  i {
    position: absolute;
    inset-block: 3px;
    left: calc(8px + (100% - 16px) * var(--at) - 1px);
    width: 2px;
    background: var(--candidate);
  }
  .count {
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  /* A window this low has no room for a second row. */
  @media screen and (height < 32rem) and (width >= 36rem) {
    .transport {
      flex-wrap: nowrap;
    }
  }
  .buttons select {
    margin-left: 0.3rem;
  }
  .transport :global(select) {
    min-height: 2rem;
    padding: 0 0.2rem;
    border-color: var(--rule);
    font-size: 0.88em;
  }
</style>
