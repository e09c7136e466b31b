<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import { routeLabel } from '$lib/network/wording';
  import { rankedRoutes } from '$lib/solver/relatives';
  import { pictureOf, routeHighlights } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { say } from '../messages';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network } = $derived(problem);
  const ranked = $derived(rankedRoutes(problem));
  let rank = $state(1);
  const { route, capacity } = $derived(ranked[rank - 1]);
  const best = $derived(ranked[0].capacity);
  const ties = $derived(ranked.filter((other) => other.capacity === capacity).length);

  /** Among many bars, only a flat stretch has room for its height, and needs it only once. */
  const isLabelled = (index: number): boolean =>
    ranked.length < 12 ||
    (ranked[index].capacity !== ranked[index - 1]?.capacity &&
      ranked[index].capacity === ranked[index + 2]?.capacity);
</script>

<Figure name={titled(msg`Every route, ranked`, network)} caption={props.children}>
  <div class="route">
    <ProblemView
      {network}
      picture={{
        ...pictureOf(
          problem,
          ...routeHighlights(network, [route], capacity === best ? 'optimal' : 'live')
        ),
        ...(isMap(network) && { plain: 'all' })
      }}
      truck={{ route, load: capacity }}
    />
  </div>
  <!-- The slider below offers the same choice to the keyboard. -->
  <div class="bars" aria-hidden="true">
    {#each ranked as entry, index (index)}
      <div
        role="presentation"
        onpointerdown={() => (rank = index + 1)}
        onpointermove={({ buttons }) => buttons && (rank = index + 1)}
      >
        <i
          data-role={entry.capacity === best ? 'optimal' : 'plain'}
          class:chosen={index + 1 === rank}
          style:height="{(100 * entry.capacity) / best}%"
        >
          {#if isLabelled(index)}<b>
              {entry.capacity}
            </b>{/if}
        </i>
      </div>
    {/each}
  </div>
  <input type="range" aria-label="Rank" min="1" max={ranked.length} bind:value={rank} />
  <Readout
    message={say.ranked({
      rank,
      all: ranked.length,
      route: routeLabel(network, route),
      ties: ties - 1,
      isBest: capacity === best
    })}
  />
</Figure>

<style>
  .route {
    --stage-height: 19rem;
  }
  .bars {
    display: flex;
    height: 6rem;
    margin-bottom: -0.6rem;
    padding: 1.2rem 4px 0;
    cursor: pointer;
    user-select: none;
  }
  .bars div {
    display: flex;
    flex: 1;
    align-items: end;
  }
  i {
    position: relative;
    width: 80%;
    border-radius: 2px 2px 0 0;
    background: color-mix(in srgb, var(--colour) 45%, var(--card));
  }
  .chosen {
    background: var(--colour);
    outline: 2px solid var(--ink);
  }
  b {
    position: absolute;
    bottom: 100%;
    color: var(--muted);
    font: 600 0.75rem/1.5 var(--sans);
    white-space: nowrap;
  }
</style>
