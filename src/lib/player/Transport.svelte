<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import IconButton from '$lib/ui/IconButton.svelte';
  import type { Player } from './player.svelte';

  const { player }: { player: Player } = $props();
  const { cursor, first, last, marks } = $derived(player.track);
  const ticks = $derived(marks.length > 60 ? [] : marks.filter((at) => at > first && at <= last));
  const shareAt = (step: number): number => (step - first) / (last - first || 1);
</script>

<div class="transport screen-only">
  <IconButton
    icon="previous"
    label="Previous step"
    spent={cursor <= first}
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
  <div class="slider">
    {#each ticks as tick (tick)}<i style:--at={shareAt(tick)}></i>{/each}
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
</div>

<style>
  .transport {
    display: flex;
    align-items: center;
    gap: 1px;
    contain: layout style;
  }
  .slider {
    position: relative;
    display: flex;
    flex: 1;
    margin-inline: 0.4rem;
  }
  input {
    position: relative;
    width: 100%;
  }
  i {
    position: absolute;
    inset-block: 5px;
    left: calc(8px + (100% - 16px) * var(--at) - 1px);
    width: 2px;
    background: var(--edge);
  }
  .count {
    color: var(--muted);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
