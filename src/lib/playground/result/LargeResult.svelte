<script lang="ts">
  import { measured, routeText } from '$lib/network/wording';
  import Part from '$lib/ui/Part.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import CsvButton from '../sharing/CsvButton.svelte';
  import type { Solved } from '../solver.svelte';
  import { cutText } from './cut-text';
  import EffectList from './EffectList.svelte';
  import OnRequest from './OnRequest.svelte';
  import RouteList from './RouteList.svelte';
  import TypedRouteCheck from './TypedRouteCheck.svelte';

  const { solved }: { solved: Solved } = $props();
  const { problem, analysis } = $derived(solved);
  const { network } = $derived(problem);
  /** Up to this size the explanations take moments, so nobody has to ask for them. */
  const eager = $derived(network.size <= 200);
</script>

<div class="columns">
  <div>
    {#if analysis.capacity}
      <Part title="Routes">
        <OnRequest
          action="List the optimal routes"
          {eager}
          job={(jobs) => jobs.listRoutes(problem, analysis.route)}
        >
          {#snippet children(routes)}<RouteList {network} {...routes} />{/snippet}
          {#snippet meanwhile()}<p>
              An optimal route with the fewest arcs is <b>{routeText(network, analysis.route)}</b>.
            </p>{/snippet}
        </OnRequest>
      </Part>
      <Part title="Widening which arc would help?">
        <OnRequest action="Find the arcs to widen" {eager} job={(jobs) => jobs.widenings(problem)}>
          {#snippet children(found)}<EffectList {network} change="widen" {...found} />{/snippet}
        </OnRequest>
      </Part>
      <Part title="Losing which arc would hurt?">
        <OnRequest
          action="Find the arcs not to lose"
          {eager}
          job={(jobs, progress) => jobs.losses(problem, progress)}
        >
          {#snippet children(items)}<EffectList {network} change="lose" {items} />{/snippet}
        </OnRequest>
      </Part>
    {/if}
  </div>
  <div>
    <Part title="The proof"><p>{cutText(solved)} The replay’s last step draws it.</p></Part>
    {#if analysis.capacity}<Part title="Check a route of your own">
        <TypedRouteCheck {problem} />
      </Part>{/if}
    <Part title="Table 2: all pairs">
      <OnRequest action="Solve all pairs" job={(jobs) => jobs.allPairs(network)}>
        {#snippet children(best)}
          <div class="table">
            <MatrixView
              name="Table 2"
              network={best}
              picture={{ arcs: new Map(), threshold: analysis.capacity || undefined }}
            />
            {#if analysis.capacity}<Legend
                entries={[
                  ['admitted', `pairs with p* of at least ${measured(network, analysis.capacity)}`]
                ]}
              />{/if}
          </div>
          <CsvButton network={best} name="all-pairs.csv" label="Download Table 2 as CSV" />
        {/snippet}
      </OnRequest>
    </Part>
  </div>
</div>

<style>
  .table {
    --view-height: 26rem;
    margin-bottom: 0.5rem;
  }
</style>
