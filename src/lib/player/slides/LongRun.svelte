<script lang="ts">
  import { counted, grouped } from '$lib/messages/format';
  import { DETAILS, type Detail } from '$lib/network/network';
  import type { Runs } from '$lib/replay/run';
  import { batchAt, batchText, MOST_SLIDES, type Deck } from '$lib/write/pictures/deck';

  interface Props {
    deck: Deck;
    cursor: number;
    runs: Runs;
    ondetail?: (detail: Detail) => void;
  }

  const { deck, cursor, runs, ondetail }: Props = $props();
  /** More than a lecture has time for. */
  const LONG = 40;
  const count = $derived(deck.last - deck.first + 1);
  const coarser = $derived(
    DETAILS.slice(DETAILS.indexOf(deck.run.detail) + 1).filter(
      (detail) => ondetail && runs[detail]!.length < deck.run.length
    )
  );
</script>

{#if count > MOST_SLIDES || (count > LONG && coarser.length)}
  <div class="controls notice">
    <span>
      This run takes {grouped(count)} slides.
      {#if count > MOST_SLIDES}
        A PDF or a GIF holds {MOST_SLIDES} at a time: from here, {batchText(batchAt(deck, cursor))}.
      {/if}
    </span>
    {#each coarser as detail (detail)}
      <button class="button small" onclick={() => ondetail!(detail)}>
        Every {detail}: {counted(runs[detail]!.length + 1, 'slide')}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    justify-content: center;
    padding-block: 0.25rem;
    border: 0;
    border-radius: 0;
  }
</style>
