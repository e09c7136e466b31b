<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import type { Language } from '$lib/runtime/call';

  /** One choice serves all the listings, and the code page. */
  let language = $state<Language>('python');
</script>

<script lang="ts">
  import { page } from '$app/state';
  import Replay from '$lib/player/Replay.svelte';
  import { languageNames, LANGUAGES } from '$lib/runtime/call';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Listing from '$lib/views/program/Listing.svelte';
  import { recall, remember } from '$lib/ui/tab-memory';
  import { programViews } from '$lib/views/program/program-view.svelte';
  import { onMount, untrack, type Snippet } from 'svelte';
  import { listingTimeline, type Listings } from '../models/listing';

  const { of, children }: { of: keyof Listings; children: Snippet } = $props();
  const name = $derived(
    {
      method: msg`The method as a program`,
      squared: msg`The program that reads each row once`,
      route: msg`The program for the route`
    }[of]
  );

  // The page's data is another lesson's by the time that this one has gone.
  const listings: Listings = untrack(() => page.data.listings);
  const recorded = $derived(listings[of][language]);
  const timeline = $derived(listingTimeline(recorded));
  const step = keyedState(() => timeline, 0);

  onMount(() => (language = LANGUAGES.find((each) => each === recall('language')) ?? language));
</script>

<Figure {name} bare wide caption={children}>
  <div class="listing" style:--lines={recorded.listing.length}>
    <div class="controls screen-only">
      <div class="controls" role="group" aria-label="Language">
        {#each LANGUAGES as each (each)}
          <button
            class="tab"
            aria-pressed={each === language}
            onclick={() => remember('language', (language = each))}
          >
            {languageNames[each]}
          </button>
        {/each}
      </div>
      <CopyButton label="Copy the code" text={() => recorded.source} />
    </div>
    <div class="whole card"><Listing listing={recorded.listing} /></div>
    <Replay {name} {timeline} views={programViews} bind:step={step.current} />
  </div>
</Figure>

<style>
  .listing {
    --above-player: 3.2rem;
    --least-player: 30rem;
    --player-height: max(35rem, 9.8rem + var(--lines) * 1.2rem);
  }
  .listing > .controls {
    margin-bottom: 0.3rem;
    padding-left: 0.4rem;
  }
  [role='group'] {
    column-gap: 1rem;
    margin-right: auto;
  }
  .listing > .controls > :global(.button) {
    min-height: 2rem;
  }
  .whole {
    --code-size: 0.76rem;
    display: none;
    margin-bottom: 0.5rem;
    padding-block: 0.4rem;
    break-inside: avoid;
  }
  /* A narrow replay shows only a few lines at a time, and on paper it would show only its start. */
  @media print, (width < 62rem) {
    .listing {
      --player-height: 46rem;
    }
    .whole {
      display: block;
    }
  }
  @media print {
    .listing > :global(.player.fills) {
      --listing-height: 0rem;
      --listing-display: none;
      height: 27rem;
    }
  }
</style>
