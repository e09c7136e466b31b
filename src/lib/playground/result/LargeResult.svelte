<script lang="ts">
  import { counted } from '$lib/messages/format';
  import { arcAt } from '$lib/network/network';
  import { measured } from '$lib/network/number-style';
  import type { FullPlacement } from '$lib/network/placement';
  import { arcsAlong } from '$lib/network/route';
  import { pictureOf } from '$lib/replay/picture';
  import { tableRefusal } from '$lib/solver/all-pairs';
  import Part from '$lib/ui/Part.svelte';
  import { atlas } from '$lib/views/city/atlas';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import type { Snippet } from 'svelte';
  import OnRequest from '../jobs/OnRequest.svelte';
  import { MOST_EAGER } from '../jobs/runner';
  import type { Solved } from '../solver.svelte';
  import CsvButton from './CsvButton.svelte';
  import { cutText } from './cut-text';
  import RouteLine from './RouteLine.svelte';
  import RouteList from './RouteList.svelte';
  import TypedRouteCheck from './TypedRouteCheck.svelte';

  interface Props {
    solved: Solved;
    placement?: FullPlacement;
    pointed?: number;
    effects: Snippet;
  }

  let { solved, placement, pointed = $bindable(), effects }: Props = $props();
  const { problem, whole, analysis } = $derived(solved);
  const { network } = $derived(problem);
  const eager = $derived(network.size <= MOST_EAGER);
  /** A large graph is drawn a second time only once there is an arc to point out in it. */
  let wasPointed = $state(false);
  $effect(() => {
    if (pointed !== undefined) wasPointed = true;
  });
  const picture = $derived({
    ...pictureOf(problem, ['optimal', arcsAlong(analysis.route)], ['chosen', analysis.exits]),
    reached: new Set(analysis.cut)
  });
</script>

<div class="columns">
  <div>
    {#if analysis.capacity}
      <Part title="Routes">
        <OnRequest
          action="List the optimal routes"
          {eager}
          job={(jobs) => jobs.listRoutes(problem, analysis.capacity)}
        >
          {#snippet children(routes)}<RouteList {network} {...routes} />{/snippet}
          {#snippet meanwhile()}<p>
              An optimal route with the fewest arcs has {counted(analysis.route.length - 1, 'arc')}:
            </p>
            <div class="first"><RouteLine {network} route={analysis.route} /></div>{/snippet}
        </OnRequest>
      </Part>
      {@render effects()}
    {/if}
  </div>
  <div>
    <Part title="The proof"><p>{cutText(solved)} The replay’s last step draws it.</p></Part>
    {#if analysis.capacity}<Part title="Check a route of your own">
        <TypedRouteCheck {problem} />
      </Part>{/if}
    <Part title="Table 2: all pairs">
      {#if network.rows}<p class="muted">{tableRefusal(network)}</p>{:else}
        <OnRequest action="Solve all pairs" job={(jobs) => jobs.allPairs(whole)}>
          {#snippet children(best)}
            <p class="muted">Each cell gives the greatest capacity from its row to its column.</p>
            <div class="table">
              <MatrixView
                name="Table 2"
                network={best}
                picture={{ arcs: new Map(), threshold: analysis.capacity || undefined }}
              />
              {#if analysis.capacity}<Legend
                  entries={[
                    [
                      'admitted',
                      `pairs with p* of at least ${measured(network, analysis.capacity)}`
                    ]
                  ]}
                />{/if}
            </div>
            <CsvButton network={best} name="all-pairs.csv" label="Download Table 2 as CSV" />
          {/snippet}
        </OnRequest>{/if}
    </Part>
    {#if placement && analysis.capacity && (eager || wasPointed)}
      <div class="map">
        <GraphView
          {network}
          {placement}
          {atlas}
          picture={{
            ...picture,
            focus: pointed === undefined ? undefined : arcAt(network, pointed)
          }}
          bind:pointed
        />
        <Legend
          entries={[
            ['optimal', 'an optimal route'],
            ['reached', 'the cut'],
            ['candidate', 'its widest way out']
          ]}
        />
      </div>
    {/if}
  </div>
</div>

<style>
  /* It stays beside the lists, whose entries light its arcs. */
  .map {
    --view-height: 24rem;
    position: sticky;
    top: 0.5rem;
    margin-top: 1rem;
  }
  .first {
    margin-bottom: 0.6rem;
  }
  .table {
    --view-height: 26rem;
    margin-bottom: 0.5rem;
  }
</style>
