<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { arcsAlong } from '$lib/network/route';
  import { solve } from '$lib/solver/solve';
  import { pictureOf } from '$lib/timeline/picture';
  import Readout from '$lib/ui/Readout.svelte';
  import MapView from '$lib/views/map/MapView.svelte';
  import { say } from '../messages';
  import { problemOf } from '../models/setting';
  import { tripOf } from '../models/trip';
  import AmountSlider, { TONNES } from '../parts/AmountSlider.svelte';

  const problem = problemOf();
  const { network, from, to } = problem;
  const best = solve(network, from, to).capacity;
  const [start, target] = [from, to].map((town) => network.labels[town]);

  const [LEAST, MOST] = [5, 45];

  let load = $state(30);
  const { reached, arrives, route, wayOut } = $derived(tripOf(problem, load));
  const picture = $derived({
    ...pictureOf(problem, arrives ? ['optimal', arcsAlong(route)] : ['candidate', wayOut.arcs]),
    threshold: load,
    reached: new Set(reached),
    truck: { route, load }
  });
  const message = $derived.by(() => {
    const trip = { start, target, load, limit: wayOut.value };
    if (load === best) return say.heaviest(trip);
    if (arrives) return say.couldBeHeavier(trip);
    return route.length > 1
      ? say.getsPartWay({ ...trip, at: network.labels[route.at(-1)!] })
      : say.cannotLeave(trip);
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
    <MapView {network} {picture} />
  </div>
  <AmountSlider name="Load" unit={TONNES} least={LEAST} most={MOST} bind:amount={load} />
  <Readout {message} />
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
