<script lang="ts">
  import { arcsOf, type Problem } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { routeCapacity } from '$lib/network/route';
  import { routeText } from '$lib/network/wording';
  import { pictureOf, routeLayers, type Picture } from '$lib/replay/picture';
  import Readout from '$lib/views/Readout.svelte';
  import type { LegendEntry } from '$lib/views/Legend.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import { withArc, withVertex, type RouteDraft } from './route-draft';

  interface Props {
    problem: Problem;
    /** What to say and show once the route has reached the target. */
    judge: (route: number[]) => { text: string; picture?: Picture };
    legend: LegendEntry[];
    placement?: FullPlacement;
  }

  const { problem, judge, legend, placement }: Props = $props();
  const { network, from, to } = $derived(problem);
  let draft: RouteDraft = $derived({ route: [problem.from] });
  const { route, refusal } = $derived(draft);
  const tip = $derived(route[route.length - 1]);
  const verdict = $derived(tip === to ? judge(route) : undefined);

  const onward = $derived(
    arcsOf(network).filter(([i, j]) => i === tip && i !== to && !route.includes(j))
  );
  const picture = $derived(
    verdict?.picture ?? {
      ...pictureOf(problem, ['exit', onward], ...routeLayers(network, [route], 'live')),
      ...(tip !== to && { tip, row: tip })
    }
  );
  const soFar = $derived(
    route.length > 1
      ? `So far, ${routeText(network, route)} can carry ${routeCapacity(network, route)}. ${onward.length ? `Go on to ${network.labels[to]}.` : 'It cannot go on: pick one of its vertices to go back.'}`
      : `You are at ${network.labels[from]}, bound for ${network.labels[to]}. Pick the next stop in the graph, or an entry of row ${network.labels[from]}.`
  );
</script>

<NetworkView
  {network}
  {picture}
  {legend}
  {placement}
  onvertex={(vertex) => (draft = withVertex(problem, route, vertex))}
  onarc={(arc) => (draft = withArc(problem, route, arc))}
/>
<Readout text={refusal ?? verdict?.text ?? soFar} />
<div class="controls">
  <button class="button" onclick={() => (draft = { route: [from] })}>Start again</button>
  <button
    class="button"
    onclick={() => (draft = { route: route.slice(0, Math.max(1, route.length - 1)) })}
  >
    Back one
  </button>
</div>
