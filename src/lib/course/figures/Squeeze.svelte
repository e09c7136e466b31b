<script lang="ts">
  import { withArc, withVertex, type RouteDraft } from '$lib/explorers/route-draft';
  import { msg, type Message } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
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
  import { sayOn } from '../setting-messages';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const top = $derived(valuesBetween(network)[0] + 6);

  let isDriving = $state(false);
  let cut = $derived([from]);
  let route = $derived([from]);
  let refusal = $state.raw<Message>();
  /** What each fence and each route so far has shown. */
  let uppers = $derived([widestLeaving(network, [from]).value]);
  let lowers = $state.raw([0]);
  const [upper, lower] = $derived([Math.min(...uppers), Math.max(...lowers)]);

  const wayOut = $derived(widestLeaving(network, cut));
  const load = $derived(route.length > 1 ? routeCapacity(network, route) : undefined);
  const hasArrived = $derived(route.at(-1) === to);
  const isProved = $derived(upper === lower);

  function drive(draft: RouteDraft): void {
    ({ route, refusal } = draft);
    if (hasArrived) lowers = [...lowers, load!];
  }

  /** An arc is driven over, or else stands for the vertex that it leads to. */
  function pickArc(picked: Arc): void {
    const arc = isMap(network) ? onwardFrom(isDriving ? route : cut, picked) : picked;
    if (isDriving) drive(withArc(problem, route, arc));
    else pick(arc[1]);
  }

  function pick(vertex: number): void {
    refusal = undefined;
    if (isDriving) {
      drive(withVertex(problem, route, vertex));
    } else if (vertex === from || vertex === to) {
      refusal = sayOn(network).endsAreFixed();
    } else {
      cut = cut.includes(vertex) ? cut.filter((other) => other !== vertex) : [...cut, vertex];
      uppers = [...uppers, wayOut.value];
    }
  }

  const picture: Picture = $derived.by(() => {
    const exits = cut.flatMap((row) => widestInRow(network, row, new Set(cut)).arcs);
    const note: Note[] = isDriving
      ? criticalArcs(network, route).map((on) => ({
          on,
          text: sayOn(network).critical(),
          role: 'critical'
        }))
      : [{ on: wayOut.arcs[0], text: labels.theWayOut(), role: 'chosen' }];
    const highlights = isDriving
      ? routeHighlights(network, [route], hasArrived && load === upper ? 'optimal' : 'live')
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
    const bounds = say.bounds({ lower, upper });
    if (!isDriving) return [say.fenceHolds({ width: wayOut.value }), bounds];
    return hasArrived
      ? [say.routeCarries({ width: load! }), bounds]
      : sayOn(network).buildRoute({
          here: network.labels[route.at(-1)!],
          there: network.labels[to]
        });
  });

  const scale: Scale = $derived({
    label: labels.bounds({ lower, upper }),
    values: [...new Set([...uppers, ...lowers])].sort((a, b) => b - a),
    range: [0, top],
    points: isProved
      ? [{ value: lower, role: 'optimal', isCurrent: true }]
      : [
          { value: upper, role: 'chosen' },
          { value: lower, role: 'live' }
        ],
    bands: [
      { from: top, to: upper, role: 'chosen' },
      { from: 0, to: lower, role: 'live' }
    ],
    remarks: [
      { at: upper, text: labels.bestFence(), role: 'chosen', side: 'before' },
      { at: lower, text: labels.bestRoute({ width: lower }), role: 'live', side: 'after' },
      { at: [top, upper], text: labels.impossible(), role: 'blocked', side: 'after' },
      ...(lower > 8
        ? [{ at: lower / 2, text: labels.possible(), role: 'blocked', side: 'before' } as const]
        : [])
    ]
  });
</script>

<Figure name={titled(msg`Fences and routes`, network)} caption={props.children}>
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
    {#each [msg`Draw a fence`, msg`Build a route`] as name, index (name)}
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
