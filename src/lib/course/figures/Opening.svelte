<script lang="ts">
  import { arcsAlong } from '$lib/network/route';
  import { pictureOf } from '$lib/replay/picture';
  import { solve } from '$lib/solver/solve';
  import MapView from '$lib/views/map/MapView.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { problemOf, townText } from '../models/setting';
  import { tripOf } from '../models/trip';
  import LoadSlider from '../parts/LoadSlider.svelte';

  const problem = problemOf();
  const { network, from, to } = problem;
  const best = solve(network, from, to).capacity;
  const [start, target] = [from, to].map((town) => townText(network, town));

  let load = $state(30);
  const { reached, arrives, route, wayOut } = $derived(tripOf(problem, load));
  const picture = $derived({
    ...pictureOf(problem, arrives ? ['optimal', arcsAlong(route)] : ['candidate', wayOut.arcs]),
    threshold: load,
    reached: new Set(reached)
  });
  const text = $derived.by(() => {
    if (load === best)
      return `${load} tonnes reach ${target}, and no heavier truck can. You have found the widest route.`;
    if (arrives) return `${load} tonnes reach ${target}. Could a heavier truck get there too?`;
    return route.length > 1
      ? `With ${load} tonnes the truck gets to ${townText(network, route.at(-1)!)}, but not to ${target}. The strongest bridge to a new island takes only ${wayOut.value}.`
      : `With ${load} tonnes the truck cannot even leave ${start}. The strongest bridge out takes ${wayOut.value}.`;
  });
</script>

<figure aria-label="Load the truck">
  <MapView {network} {picture} truck={{ route, load }} />
  <LoadSlider least={5} most={45} bind:load />
  <Readout {text} />
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    margin: 0;
  }
</style>
