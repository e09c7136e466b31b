<script lang="ts">
  import type { Messages } from '$lib/messages/message';
  import { arcsOf, type Problem } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { endsOf, routeLabel } from '$lib/network/wording';
  import { pictureOf, routeHighlights, type Picture } from '$lib/timeline/picture';
  import Readout from '$lib/ui/Readout.svelte';
  import Legend, { type LegendEntry } from '$lib/views/Legend.svelte';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { drafting, withArc, withVertex, type RouteDraft } from './route-draft';

  interface Props {
    problem: Problem;
    /** What to say and show once the route has reached the target. */
    judge: (route: number[]) => { text: Messages; picture?: Picture };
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
      ...pictureOf(problem, ['exit', onward], ...routeHighlights(network, [route], 'live')),
      ...(tip !== to && { tip, row: tip })
    }
  );
  const ends = $derived(endsOf(problem));
  const soFar = $derived(
    route.length > 1
      ? drafting.soFar({ route: routeLabel(network, route), ...ends, isStuck: !onward.length })
      : drafting.setOut(ends)
  );
</script>

<ViewGrid
  {network}
  frame={{ picture }}
  graph={{ placement }}
  onvertex={(vertex) => (draft = withVertex(problem, route, vertex))}
  onarc={(arc) => (draft = withArc(problem, route, arc))}
/>
<Legend entries={legend} />
<Readout message={refusal ?? verdict?.text ?? soFar} />
<div class="controls">
  <button class="button" onclick={() => (draft = { route: [from] })}>Start again</button>
  <button
    class="button"
    onclick={() => (draft = { route: route.slice(0, Math.max(1, route.length - 1)) })}
  >
    Undo the last arc
  </button>
</div>
