<script lang="ts">
  // All that there is to say about an answer: its routes, its proof, and what it depends on.
  import PairTable from '$lib/explorers/PairTable.svelte';
  import RouteCheck from '$lib/explorers/RouteCheck.svelte';
  import { counted } from '$lib/messages/format';
  import { msg, textOf } from '$lib/messages/message';
  import { arcAt, arcsOf, BY_HAND_SIZE, hasMatrix, type Network } from '$lib/network/network';
  import { measured } from '$lib/network/number-style';
  import { arcsAlong } from '$lib/network/route';
  import { whatIfsText } from '$lib/network/what-if';
  import { nameOf, setText } from '$lib/network/wording';
  import { tableRefusal } from '$lib/solver/all-pairs';
  import { fenced, pictureOf, type Picture } from '$lib/timeline/picture';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Part from '$lib/ui/Part.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { download } from '$lib/write/download';
  import { pairFileName } from '$lib/write/solution/pair-table';
  import { untrack } from 'svelte';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { proofOf } from '../figures';
  import { listRoutes } from '../jobs/listings';
  import OnRequest from '../jobs/OnRequest.svelte';
  import { MOST_EAGER, playgroundRunner } from '../jobs/runner';
  import type { Solved } from '../solver.svelte';
  import type { Asking } from '../what-if/EffectList.svelte';
  import Effects from '../what-if/Effects.svelte';
  import RouteLine from './RouteLine.svelte';
  import RouteList from './RouteList.svelte';
  import TypedRouteCheck from './TypedRouteCheck.svelte';

  interface Props {
    editor: DocumentEditor;
    solved: Solved;
    /** Without it, the arcs to widen and not to lose are listed beside the picture, and not here. */
    asking?: Asking;
  }

  const { editor, solved, asking }: Props = $props();
  const { network, from, to, whatIfs } = $derived(editor.problem);
  const { problem, whole, analysis } = $derived(solved);
  const { capacity, route, cut, exits } = $derived(analysis);
  const { placement } = $derived(editor.layout);
  /** A small network's lists are made at once, and its proof and checks are pictures. */
  const isSmall = $derived(network.size <= BY_HAND_SIZE);
  const eager = $derived(network.size <= MOST_EAGER);

  let pointed = $state<number>();
  let [tabulating, checking] = $state([false, false]);
  /** A large graph is drawn a second time only once there is an arc to point out in it. */
  const wasPointed = keyedState(() => solved, false);
  $effect(() => {
    if (pointed !== undefined) untrack(() => (wasPointed.current = true));
  });

  const picture: Picture = $derived.by(() => {
    const inside = new Set(cut);
    if (!isSmall)
      return {
        ...pictureOf(problem, ['optimal', arcsAlong(route)], ['chosen', exits]),
        reached: inside
      };
    const leaving = arcsOf(problem.network).filter(([i, j]) => inside.has(i) && !inside.has(j));
    const inner = arcsOf(problem.network, capacity).filter((arc) =>
      arc.every((end) => inside.has(end))
    );
    return { ...pictureOf(problem, ['exit', leaving], ['chosen', exits]), ...fenced(cut, inner) };
  });

  const runner = playgroundRunner();
  async function saveTable(best: Network): Promise<void> {
    const name = pairFileName('csv', problem.condition);
    const file = await runner.run(msg`Writing`, (jobs) => jobs.csvFile(best));
    if (file) download(name, file);
  }
</script>

{#snippet routes()}
  {#if isSmall}
    <RouteList network={problem.network} {...listRoutes(problem, capacity)} />
  {:else}
    <OnRequest
      action="List the optimal routes"
      {eager}
      job={(jobs) => jobs.listRoutes(problem, capacity)}
    >
      {#snippet children(listing)}<RouteList network={problem.network} {...listing} />{/snippet}
      {#snippet meanwhile()}
        <p>An optimal route with the fewest arcs has {counted(route.length - 1, 'arc')}:</p>
        <div class="first"><RouteLine {network} {route} /></div>
      {/snippet}
    </OnRequest>
  {/if}
{/snippet}

{#snippet largeTable()}
  <OnRequest action="Solve all pairs" job={(jobs) => jobs.allPairs(whole)}>
    {#snippet children(best)}
      <p class="muted">Each entry gives the greatest capacity from its row to its column.</p>
      <div class="table">
        <MatrixView
          name="Table 2"
          network={best}
          picture={{ arcs: new Map(), threshold: capacity || undefined }}
        />
        {#if capacity}<Legend
            entries={[
              [
                'admitted',
                msg`pairs that can carry at least ${measured(problem.network, capacity)}`
              ]
            ]}
          />{/if}
      </div>
      <button class="button" onclick={() => saveTable(best)}>Download Table 2 as CSV</button>
      <JobProgress {runner} />
    {/snippet}
  </OnRequest>
{/snippet}

<section id="explanation" class="card" aria-label="Routes and proof" tabindex="-1">
  <h2>
    From {nameOf(network, from)} to {nameOf(network, to)}{whatIfs.length
      ? `, with ${whatIfsText(network, whatIfs)}`
      : ''}
  </h2>
  {#if network.zones}
    <p class="muted">
      A route may start or end in a zone, but not pass through one. The zones are {setText(
        network,
        network.zones,
        6
      )}.
    </p>
  {/if}
  {#key isSmall || solved}
    <div class="columns">
      {#if capacity}
        <div>
          <Part title="Routes">{@render routes()}</Part>
          {#if asking}<Effects {solved} base={network} {...asking} bind:pointed />{/if}
        </div>
      {/if}
      <div>
        <Part title="The proof">
          <p>{textOf(proofOf(solved))} {isSmall ? '' : 'The replay’s last step draws it.'}</p>
          {#if isSmall}
            <ViewGrid
              network={problem.network}
              frame={{ picture }}
              graph={{ placement }}
              bind:pointed
            />
            <Legend
              entries={[
                ['reached', msg`the set that every route must leave`],
                ['plain', msg`its ways out`],
                ['candidate', msg`the widest of them`]
              ]}
            />
          {/if}
        </Part>
        {#if !isSmall}
          {#if capacity}<Part title="Check a route of your own">
              <TypedRouteCheck {problem} />
            </Part>{/if}
          <Part title="Table 2: all pairs">
            {#if hasMatrix(network)}{@render largeTable()}{:else}<p class="muted">
                {tableRefusal(network)}
              </p>{/if}
          </Part>
          {#if placement && capacity && (eager || wasPointed.current)}
            <div class="map">
              <GraphView
                network={problem.network}
                {placement}
                picture={{
                  ...picture,
                  focus: pointed === undefined ? undefined : arcAt(network, pointed)
                }}
                bind:pointed
              />
              <Legend
                entries={[
                  ['optimal', msg`an optimal route`],
                  ['reached', msg`the set that every route must leave`],
                  ['candidate', msg`its widest way out`]
                ]}
              />
            </div>
          {/if}
        {/if}
      </div>
    </div>
  {/key}
  {#if isSmall}
    <details bind:open={tabulating}>
      <summary>Table 2: all pairs</summary>
      {#if tabulating}
        <PairTable
          network={whole}
          condition={problem.condition}
          chosen={[problem.from, problem.to]}
          routeLimit={3}
          onpick={([from, to]) => editor.do({ kind: 'ask', from, to })}
        />
      {/if}
    </details>
    {#if capacity}
      <details bind:open={checking}>
        <summary>Check a route of your own</summary>
        {#if checking}<div class="check"><RouteCheck {problem} {placement} /></div>{/if}
      </details>
    {/if}
  {/if}
</section>

<style>
  section {
    padding: 1rem clamp(0.6rem, 2.5vw, 1.5rem);
    outline: none;
    --stage-height: 19rem;
    contain: content;
  }
  h2 {
    margin: 0.2rem 0 0;
    font-size: clamp(1.2rem, 3vw, 1.5rem);
    overflow-wrap: anywhere;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    column-gap: 3rem;
    margin-bottom: 1rem;
  }
  details {
    border-top: 1px solid var(--rule);
  }
  summary {
    padding-block: 0.6rem;
    font: 620 1.12rem var(--serif);
  }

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

  .check {
    display: grid;
    gap: 0.6rem;
    max-width: 50rem;
  }

  @media (min-width: 62rem) {
    .columns:has(> :nth-child(2)) {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
  }
</style>
