<script lang="ts">
  // The points round the pass, as the network that they are.
  import { partOf } from '$lib/layout/excerpt';
  import { clamp } from '$lib/layout/geometry';
  import { arcsOf, capacityOf } from '$lib/network/network';
  import { SHEET, type Point } from '$lib/network/placement';
  import { fenced, paint, type Picture } from '$lib/replay/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import type { Snippet } from 'svelte';
  import { metres, VILLAGES } from '../flood/crossing';
  import { columnOf, COLUMNS, rowOf, ROWS } from '../flood/landscape';
  import { scenario } from '../flood/scenario.svelte';

  const { children }: { children?: Snippet } = $props();
  const AROUND = [-1, 0, 1].flatMap((south) => [-1, 0, 1].map((east) => [east, south]));
  const placement = {
    points: AROUND.map(([east, south]): Point => [
      (SHEET * (2 * east - south + 3)) / 6,
      (SHEET * (south + 1)) / 2
    ])
  };

  const { network: whole, heights, pass, capacity, order, sizes } = $derived(scenario.crossing);
  const points = $derived.by(() => {
    const middle =
      clamp(rowOf(pass), 1, ROWS - 2) * COLUMNS + clamp(columnOf(pass), 1, COLUMNS - 2);
    return AROUND.map(([east, south]) => middle + east + south * COLUMNS);
  });
  const network = $derived({
    ...partOf(whole, points),
    labels: points.map((point) => metres(heights[point]))
  });

  const picture = $derived.by((): Picture => {
    const before = new Set(order.slice(0, sizes.at(-2) ?? 0));
    const inside = [...points.keys()].filter((vertex) => before.has(points[vertex]));
    const dry = arcsOf(network, capacity);
    const critical = dry
      .filter((arc) => inside.includes(arc[0]) && capacityOf(network, ...arc) === capacity)
      .slice(0, 1);
    return {
      arcs: paint(network, ['critical', critical]),
      threshold: capacity,
      ...fenced(
        inside,
        dry.filter((arc) => arc.every((end) => inside.includes(end)))
      ),
      notes: [
        ...critical.map((on) => ({ on, text: 'critical arc', role: 'critical' as const })),
        { on: 'fence', text: `${VILLAGES.from}’s side`, role: 'reached' }
      ]
    };
  });
</script>

<Figure name="The points round the pass" caption={children}>
  <GraphView {network} {picture} {placement} />
  <Readout
    text="With the water at {metres(
      capacity
    )}, the blue paths are still dry: they are wide enough. The critical arc is the next to go under."
  />
</Figure>
