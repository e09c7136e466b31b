<script lang="ts">
  import { withArc, withVertex, type RouteDraft } from '$lib/explorers/route-draft';
  import type { Message } from '$lib/messages/message';
  import { isMap, townOf } from '$lib/network/examples';
  import type { Arc } from '$lib/network/network';
  import { criticalArcs, routeCapacity } from '$lib/network/route';
  import { valuesBetween, widestInRow, widestLeaving } from '$lib/solver/estimates';
  import {
    fenced,
    pictureOf,
    routeHighlights,
    type Note,
    type Picture
  } from '$lib/timeline/picture';
  import type { Scale } from '$lib/timeline/scale';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { labels, say } from '../messages';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { arcsWithin, onwardFrom } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const top = $derived(valuesBetween(network)[0] + 6);

  let isDriving = $state(false);
  let cut = $derived([from]);
  let route = $derived([from]);
  let refusal = $state.raw<Message>();
  /** What each fence and each route so far has shown. */
  let ceilings = $derived([widestLeaving(network, [from]).value]);
  let floors = $state.raw([0]);
  const [ceiling, floor] = $derived([Math.min(...ceilings), Math.max(...floors)]);

  const wayOut = $derived(widestLeaving(network, cut));
  const load = $derived(route.length > 1 ? routeCapacity(network, route) : undefined);
  const hasArrived = $derived(route.at(-1) === to);
  const isProved = $derived(ceiling === floor);

  function drive(draft: RouteDraft): void {
    ({ route, refusal } = draft);
    if (hasArrived) floors = [...floors, load!];
  }

  /** An arc is driven over, or else stands for the town that it leads to. */
  function pickArc(picked: Arc): void {
    const arc = isMap(network) ? onwardFrom(isDriving ? route : cut, picked) : picked;
    if (isDriving) drive(withArc(problem, route, arc));
    else pick(arc[1]);
  }

  function pick(town: number): void {
    refusal = undefined;
    if (isDriving) {
      drive(withVertex(problem, route, town));
    } else if (town === from || town === to) {
      refusal = say.endsAreFixed();
    } else {
      cut = cut.includes(town) ? cut.filter((other) => other !== town) : [...cut, town];
      ceilings = [...ceilings, wayOut.value];
    }
  }

  const picture: Picture = $derived.by(() => {
    const exits = cut.flatMap((row) => widestInRow(network, row, new Set(cut)).arcs);
    const note: Note[] = isDriving
      ? criticalArcs(network, route).map((on) => ({ on, text: labels.weakest(), role: 'critical' }))
      : [{ on: wayOut.arcs[0], text: labels.theWayOut(), role: 'chosen' }];
    const highlights = isDriving
      ? routeHighlights(network, [route], hasArrived && load === ceiling ? 'optimal' : 'live')
      : [];
    return {
      ...(isDriving
        ? pictureOf(problem, ...highlights)
        : pictureOf(problem, ['candidate', exits], ['chosen', wayOut.arcs])),
      ...fenced(cut, isMap(network) ? arcsWithin(network, cut) : []),
      ...(isMap(network) && { plain: 'all' }),
      ...(isDriving && !hasArrived && { tip: route.at(-1), row: route.at(-1) }),
      notes: note
    };
  });

  const message = $derived.by(() => {
    const bounds = say.bounds({ floor, ceiling });
    if (!isDriving) return [say.fenceHolds({ limit: wayOut.value }), bounds];
    return hasArrived
      ? [say.routeCarries({ load: load! }), bounds]
      : say.pickTowns({ at: townOf(network, route.at(-1)!), target: townOf(network, to) });
  });

  const scale: Scale = $derived({
    label: labels.bounds({ floor, ceiling }),
    values: [...new Set([...ceilings, ...floors])].sort((a, b) => b - a),
    range: [0, top],
    points: isProved
      ? [{ value: floor, role: 'optimal', isCurrent: true }]
      : [
          { value: ceiling, role: 'chosen' },
          { value: floor, role: 'live' }
        ],
    bands: [
      { from: top, to: ceiling, role: 'chosen' },
      { from: 0, to: floor, role: 'live' }
    ],
    remarks: [
      { at: ceiling, text: labels.bestFence(), role: 'chosen', side: 'before' },
      { at: floor, text: labels.bestRoute({ load: floor }), role: 'live', side: 'after' },
      { at: [top, ceiling], text: labels.tooHeavy(), role: 'blocked', side: 'after' },
      ...(floor > 8
        ? [{ at: floor / 2, text: labels.getsThrough(), role: 'blocked', side: 'before' } as const]
        : [])
    ]
  });
</script>

<Figure name={titled('Fences and routes', network)} caption={props.children}>
  <div class="squeeze">
    <ProblemView
      {network}
      {picture}
      truck={isDriving ? { route, load } : undefined}
      onvertex={pick}
      onarc={pickArc}
      {scale}
    />
  </div>
  <div class="controls">
    {#each ['Draw a fence', 'Drive a route'] as name, index (name)}
      <button
        class="button"
        aria-pressed={isDriving === !!index}
        onclick={() => ([isDriving, route, refusal] = [!!index, [from], undefined])}
      >
        {name}
      </button>
    {/each}
  </div>
  <Readout message={refusal ?? message} />
</Figure>

<style>
  .squeeze {
    --rail: 15rem;
    --rail-height: 5.6rem;
  }
</style>
