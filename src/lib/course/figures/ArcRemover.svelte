<script lang="ts">
  import { withCapacity } from '$lib/network/build';
  import { arcsOf, capacityOf, countArcs, type Arc } from '$lib/network/network';
  import { criticalArcs } from '$lib/network/route';
  import { routesText } from '$lib/network/wording';
  import { fenced, pictureOf, routeLayers, type Picture } from '$lib/replay/picture';
  import { optimalRoutes } from '$lib/solver/routes';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { isMap, problemOf, titled, townText, type FigureProps } from '../models/setting';
  import { arcsWithin } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';
  import ReplayOnNeed from '../parts/ReplayOnNeed.svelte';

  const props: FigureProps = $props();
  const { network: whole, from, to } = $derived(problemOf(props));
  let network = $derived(whole);
  let isReplayed = $state(false);
  const problem = $derived({ network, from, to });

  const { capacity, cut } = $derived(solve(network, from, to));
  const routes = $derived([...optimalRoutes(network, from, to)]);
  const closed = $derived(arcsOf(whole).filter((arc) => !capacityOf(network, ...arc)));
  const picture: Picture = $derived({
    ...pictureOf(problem, ['blocked', closed], ...routeLayers(network, routes, 'optimal')),
    ...(isMap(whole) && { plain: 'all' }),
    ...(!capacity && {
      ...fenced(cut, arcsWithin(network, cut)),
      notes: [{ on: 'fence', text: 'no way out', role: 'reached' }]
    })
  });
  const outcome = $derived(
    capacity
      ? `the most that gets through is ${capacity}, by ${routesText(network, routes, 1)}.`
      : `none leads out of the fence. So there is no route from ${townText(network, from)} to ${townText(network, to)}.`
  );

  function toggle(arc: Arc): void {
    const arcs: Arc[] = isMap(whole) ? [arc, [arc[1], arc[0]]] : [arc];
    network = withCapacity(
      network,
      arcs,
      capacityOf(network, ...arc) ? 0 : capacityOf(whole, ...arc)
    );
  }
</script>

<div class:spoiler={isReplayed}>
  <Figure name={titled('Close bridges', whole)} caption={props.children}>
    <ProblemView
      network={whole}
      {picture}
      truck={capacity ? { route: routes[0], load: capacity } : undefined}
      withMatrix
      onarc={toggle}
    />
    <Readout
      text="With {countArcs(network)} of {whole.size * (whole.size - 1)} possible arcs, {outcome}"
    />
    <div class="controls">
      <button
        class="button"
        aria-disabled={!capacity}
        onclick={() => capacity && toggle(criticalArcs(network, routes[0])[0])}
      >
        Close the weakest
      </button>
      <button class="button" onclick={() => (network = whole)}>Open them all</button>
      {#if !isMap(whole)}
        <button class="button" aria-pressed={isReplayed} onclick={() => (isReplayed = !isReplayed)}>
          Replay the method
        </button>
      {/if}
    </div>
  </Figure>
</div>
{#if isReplayed}<ReplayOnNeed {problem} />{/if}
