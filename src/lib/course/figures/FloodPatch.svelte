<script lang="ts">
  // The points round the pass, as the network that they are.
  import { partOf } from '$lib/layout/excerpt';
  import { arcsOf } from '$lib/network/network';
  import { SHEET, type Point } from '$lib/network/placement';
  import { fenced, paint, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import type { Snippet } from 'svelte';
  import { COLUMNS } from '../flood/landscape';
  import { labels, metres, say } from '../flood/messages';
  import { opening } from '../flood/scenario.svelte';

  const { children }: { children?: Snippet } = $props();
  const AROUND = [-1, 0, 1].flatMap((south) => [-1, 0, 1].map((east) => [east, south]));
  const placement = {
    points: AROUND.map(([east, south]): Point => [
      (SHEET * (2 * east - south + 3)) / 6,
      (SHEET * (south + 1)) / 2
    ])
  };

  const { network: whole, heights, pass, capacity, order, sizes } = opening;
  const points = AROUND.map(([east, south]) => pass + east + south * COLUMNS);
  const network = {
    ...partOf(whole, points),
    labels: points.map((point) => metres(heights[point]))
  };

  const before = order.slice(0, sizes.at(-2));
  const inside = [...points.keys()].filter((vertex) => before.includes(points[vertex]));
  const dry = arcsOf(network, capacity);
  const critical = dry.find(([tail, head]) => inside.includes(tail) && !inside.includes(head))!;
  const picture: Picture = {
    arcs: paint(network, ['critical', [critical]]),
    threshold: capacity,
    ...fenced(
      inside,
      dry.filter((arc) => arc.every((end) => inside.includes(end)))
    ),
    notes: [
      { on: critical, text: labels.criticalArc(), role: 'critical' },
      { on: 'fence', text: labels.startSide(), role: 'reached' }
    ]
  };
</script>

<Figure name="The points round the pass" caption={children}>
  <GraphView {network} {picture} {placement} />
  <Readout message={say.patch({ water: capacity })} />
</Figure>
