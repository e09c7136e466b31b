<script lang="ts">
  import type { Arc } from '$lib/network/network';
  import { criticalArcs, routeCapacity } from '$lib/network/route';
  import { withArc, withVertex, type RouteDraft } from '$lib/player/explorers/route-draft';
  import { fenced, pictureOf, routeLayers, type Note, type Picture } from '$lib/replay/picture';
  import { valuesBetween, widestInRow, widestLeaving } from '$lib/solver/estimates';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { isMap, problemOf, titled, townText, type FigureProps } from '../models/setting';
  import { arcsWithin, onwardFrom } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';
  import Scale, { type Remark, type Rung } from '../parts/Scale.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const top = $derived(valuesBetween(network)[0] + 6);

  let isDriving = $state(false);
  let cut = $derived([from]);
  let route = $derived([from]);
  let refusal = $state<string>();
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
      refusal =
        'The start is always inside the fence, and the target always outside. Pick another town.';
    } else {
      cut = cut.includes(town) ? cut.filter((other) => other !== town) : [...cut, town];
      ceilings = [...ceilings, wayOut.value];
    }
  }

  const picture: Picture = $derived.by(() => {
    const exits = cut.flatMap((row) => widestInRow(network, row, new Set(cut)).arcs);
    const note: Note[] = isDriving
      ? criticalArcs(network, route).map((on) => ({ on, text: 'weakest', role: 'critical' }))
      : [{ on: wayOut.arcs[0], text: 'the widest way out', role: 'chosen' }];
    const layers = isDriving
      ? routeLayers(network, [route], hasArrived && load === ceiling ? 'optimal' : 'live')
      : [];
    return {
      ...(isDriving
        ? pictureOf(problem, ...layers)
        : pictureOf(problem, ['candidate', exits], ['chosen', wayOut.arcs])),
      ...fenced(cut, isMap(network) ? arcsWithin(network, cut) : []),
      ...(isMap(network) && { plain: 'all' }),
      ...(isDriving && !hasArrived && { tip: route.at(-1), row: route.at(-1) }),
      notes: note
    };
  });

  const text = $derived.by(() => {
    const standing = isProved
      ? `A fence and a route meet at ${floor}, which proves that it is the answer.`
      : floor
        ? `So far, the answer lies between ${floor} and ${ceiling}.`
        : `So far, the answer is at most ${ceiling}.`;
    if (!isDriving)
      return `The widest way out of this fence is ${wayOut.value}, so no route carries more. ${standing}`;
    return hasArrived
      ? `This route carries ${load}, so the answer is at least that. ${standing}`
      : `Pick towns one after another, from ${townText(network, route.at(-1)!)} on to ${townText(network, to)}.`;
  });

  const rungs: Rung[] = $derived(isProved ? [{ value: floor, role: 'optimal' }] : []);
  const remarks: Remark[] = $derived([
    { value: ceiling, text: `best fence: ${ceiling}`, role: 'chosen', side: 'before' },
    {
      value: floor,
      text: floor ? `best route: ${floor}` : 'no route yet',
      role: 'live',
      side: 'after'
    },
    { value: (top + ceiling) / 2 + 1, text: 'too heavy', role: 'blocked', side: 'after' },
    { value: floor / 2, text: floor > 8 ? 'gets through' : '', role: 'blocked', side: 'before' }
  ]);
</script>

<Figure name={titled('Fences and routes', network)} caption={props.children}>
  <div class="squeeze">
    <ProblemView
      {network}
      {picture}
      truck={isDriving ? { route, load } : undefined}
      onvertex={pick}
      onarc={pickArc}
    >
      {#snippet aside()}
        <Scale
          label="The answer is at least {floor} and at most {ceiling}."
          least={0}
          most={top}
          {rungs}
          ticks={[...ceilings, ...floors]}
          {remarks}
          bands={[
            { from: top, to: ceiling, role: 'chosen' },
            { from: 0, to: floor, role: 'live' }
          ]}
        />
      {/snippet}
    </ProblemView>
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
  <Readout text={refusal ?? text} />
</Figure>

<style>
  .squeeze {
    --aside-width: 15rem;
    --aside-height: 5rem;
  }
</style>
