<script lang="ts">
  // The one menu of a replay, for all but stepping and playing.
  import { decimal } from '$lib/messages/format';
  import { DETAILS, type Detail } from '$lib/network/network';
  import type { Details } from '$lib/timeline/timeline';
  import IconButton from '$lib/ui/IconButton.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import type { ComponentProps, Snippet } from 'svelte';
  import { detailNames, SPEEDS, type Player } from './player.svelte';

  interface Props extends Pick<ComponentProps<typeof Menu>, 'side'> {
    player: Player;
    detail?: Detail;
    details?: Details;
    ondetail?: (detail: Detail) => void;
    /** Other ways to go through the run, which stand first. */
    uses?: Snippet<[close: () => void]>;
    settings?: Snippet<[close: () => void]>;
  }

  const { player, detail, details, ondetail, side, uses, settings }: Props = $props();
  const { cursor, first, last, marks, isOpening } = $derived(player.track);
  const [atStart, atEnd] = $derived([cursor <= first, cursor >= last && !isOpening]);
  const id = $props.id();
</script>

<Menu name="Options" {side}>
  {#snippet children(close)}
    {#if uses}
      <div class="uses">{@render uses(close)}</div>
    {/if}
    <div class="setting" role="group" aria-label="Jump">
      <span>Jump</span>
      <IconButton
        icon="first"
        label="First step"
        spent={atStart}
        onclick={() => player.goTo(first)}
      />
      {#if marks.length}
        <IconButton
          icon="rewind"
          label="Previous iteration"
          spent={atStart}
          onclick={() => player.previousIteration()}
        />
        <IconButton
          icon="skip"
          label="Next iteration"
          spent={atEnd}
          onclick={() => player.nextIteration()}
        />
      {/if}
      <IconButton icon="last" label="Last step" spent={atEnd} onclick={() => player.goTo(last)} />
    </div>
    <div class="setting">
      <label for={id}>Speed</label>
      <select
        {id}
        value={player.speed}
        onchange={(event) => player.setSpeed(Number(event.currentTarget.value))}
      >
        {#each SPEEDS as speed (speed)}<option value={speed}>{decimal(speed)}×</option>{/each}
      </select>
    </div>
    {#if details && ondetail}
      <div class="setting">
        <label for="{id}-detail">Detail</label>
        <select
          id="{id}-detail"
          title="What one step covers"
          value={detail}
          onchange={(event) => ondetail(event.currentTarget.value as Detail)}
        >
          {#each DETAILS as value (value)}
            <option {value} disabled={!details[value]}>
              {details[value] ? detailNames[value] : 'Branches: too many'}
            </option>
          {/each}
        </select>
      </div>
    {/if}
    {@render settings?.(close)}
  {/snippet}
</Menu>

<style>
  .uses {
    display: flex;
    gap: 0.3rem;
    margin-top: 0.2rem;
  }
  .uses > :global(*) {
    flex: 1 1 auto;
  }
</style>
