<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { arcsAlong } from '$lib/network/route';
  import { pictureOf } from '$lib/replay/picture';
  import { solve } from '$lib/solver/solve';
  import MapView from '$lib/views/map/MapView.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { problemOf, townText } from '../models/setting';
  import { tripOf } from '../models/trip';
  import AmountSlider from '../parts/AmountSlider.svelte';

  const problem = problemOf();
  const { network, from, to } = problem;
  const best = solve(network, from, to).capacity;
  const [start, target] = [from, to].map((town) => townText(network, town));

  const [LEAST, MOST] = [5, 45];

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

  /** Told to drag the load, many reach for the truck, so a drag across the map moves the slider too. */
  let grip: { x: number; load: number } | undefined;

  function drag({
    clientX,
    buttons,
    currentTarget
  }: PointerEvent & { currentTarget: Element }): void {
    if (!grip || !buttons) return void (grip = undefined);
    const tonnes = ((clientX - grip.x) * (MOST - LEAST)) / currentTarget.clientWidth;
    load = clamp(grip.load + Math.round(tonnes), LEAST, MOST);
  }
</script>

<figure aria-label="Load the truck">
  <div
    role="presentation"
    onpointerdown={({ clientX }) => (grip = { x: clientX, load })}
    onpointermove={drag}
  >
    <MapView {network} {picture} truck={{ route, load }} />
  </div>
  <AmountSlider least={LEAST} most={MOST} bind:amount={load} />
  <Readout {text} />
</figure>

<style>
  div {
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
  }
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    margin: 0;
  }
</style>
