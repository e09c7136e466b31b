<script lang="ts">
  import { counted, listed } from '$lib/messages/format';
  import { arcsAlong } from '$lib/network/route';
  import { pictureOf } from '$lib/replay/picture';
  import { valuesBetween } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import {
    isMap,
    openingText,
    problemOf,
    titled,
    townText,
    type FigureProps
  } from '../models/setting';
  import { openAt, tripOf } from '../models/trip';
  import AmountSlider from '../parts/AmountSlider.svelte';
  import ProblemView from '../parts/ProblemView.svelte';
  import Scale, { type Remark, type Rung } from '../parts/Scale.svelte';

  /** The slider runs from `least` to just above the widest bridge, and opens at `load`. */
  const props: FigureProps & { least: number; load: number } = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const limits = $derived([...valuesBetween(network, props.least)]);
  const most = $derived(limits[0] + 1);
  const best = $derived(solve(network, from, to).capacity);
  let load = $derived(props.load);

  const { reached, arrives, route } = $derived(tripOf(problem, load));

  /** The towns that this load reaches, and one a tonne heavier does not. */
  function gainAt(value: number): number[] {
    const [before, after] = [value + 1, value].map((each) => tripOf(problem, each).reached);
    return after.filter((town) => !before.includes(town));
  }

  const rungs: Rung[] = $derived(
    limits.map((value) => {
      if (value < load) return { value };
      if (value === best) return { value, role: 'optimal' };
      return { value, role: gainAt(value).length ? 'admitted' : 'blocked' };
    })
  );
  const remarks: Remark[] = $derived(
    rungs.flatMap(({ value, role }): Remark | [] => {
      if (!role) return [];
      if (role === 'admitted')
        return {
          value,
          text: `+ ${gainAt(value)
            .map((town) => townText(network, town).replace('the ', ''))
            .join(', ')}`,
          role: 'reached',
          side: 'after'
        };
      return { value, text: role === 'optimal' ? 'arrives' : 'wasted', role, side: 'after' };
    })
  );

  const change = $derived.by(() => {
    if (load === most) return 'No bridge bears this load.';
    if (!limits.includes(load))
      return `No bridge has a limit of ${load}, so the same ones are open as at ${limits.findLast((limit) => limit > load)}.`;
    const gain = gainAt(load);
    return gain.length
      ? `${openingText(network, load)}, and the fence takes in ${listed(gain.map((town) => townText(network, town)))}.`
      : `${openingText(network, load)}, but the fence stays put: a wasted step.`;
  });
  const outcome = $derived.by(() => {
    const target = townText(network, to);
    if (load === best) return `This is the first load to reach ${target}, so it is the answer.`;
    if (arrives) return `The truck reaches ${target}, but so would a heavier one.`;
    return isMap(network)
      ? `The truck is trapped on ${counted(reached.length, 'island')}.`
      : `The truck reaches only ${listed(reached.map((town) => townText(network, town)))}.`;
  });
</script>

<Figure name={titled('Lower the load', network)} caption={props.children}>
  <ProblemView
    {network}
    picture={{
      ...pictureOf(problem, ['optimal', arrives ? arcsAlong(route) : []]),
      ...openAt(problem, load)
    }}
    truck={{ route, load }}
  >
    {#snippet aside()}
      <Scale
        label="The ladder of limits. {remarks
          .map(({ value, text }) => `${value}: ${text}.`)
          .join(' ')}"
        least={props.least - 0.5}
        most={most + 0.5}
        {rungs}
        remarks={[...remarks, { value: load, text: `load ${load}`, role: 'live', side: 'before' }]}
        bands={[{ from: most + 0.5, to: load, role: 'live' }]}
      />
    {/snippet}
  </ProblemView>
  <AmountSlider least={props.least} {most} bind:amount={load} />
  <Readout text="{change} {outcome}" />
</Figure>
