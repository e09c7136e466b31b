<script lang="ts">
  import type { Town } from '$lib/messages/terms';
  import { townOf } from '$lib/network/examples';
  import { arcsAlong } from '$lib/network/route';
  import { valuesBetween } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import { pictureOf } from '$lib/timeline/picture';
  import type { Scale } from '$lib/timeline/scale';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { labels, say } from '../messages';
  import { bridgesAt, problemOf, titled, type FigureProps } from '../models/setting';
  import { openAt, tripOf } from '../models/trip';
  import AmountSlider from '../parts/AmountSlider.svelte';
  import ProblemView from '../parts/ProblemView.svelte';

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
  function gainAt(value: number): Town[] {
    const [before, after] = [value + 1, value].map((each) => tripOf(problem, each).reached);
    return after.filter((town) => !before.includes(town)).map((town) => townOf(network, town));
  }

  const scale: Scale = $derived.by(() => {
    const opened = limits
      .filter((limit) => limit >= load)
      .map((at) => {
        const gained = gainAt(at);
        if (at === best) return { at, text: labels.arrives(), role: 'optimal' } as const;
        return gained.length
          ? ({ at, text: labels.gains({ gained }), role: 'reached' } as const)
          : ({ at, text: labels.wasted(), role: 'blocked' } as const);
      });
    return {
      label: labels.limits({ remarks: opened }),
      values: limits,
      range: [props.least - 0.5, most + 0.5],
      points: opened.map(({ at, role }) => ({
        value: at,
        role: role === 'reached' ? 'admitted' : role,
        isCurrent: at === best
      })),
      bands: [{ from: most + 0.5, to: load, role: 'live' }],
      remarks: [
        ...opened.map((remark) => ({ ...remark, side: 'after' }) as const),
        { at: load, text: labels.load({ load }), role: 'live', side: 'before' }
      ]
    };
  });

  const change = $derived.by(() => {
    if (load === most) return say.noneBears();
    return limits.includes(load)
      ? say.opens({ ...bridgesAt(network, load), gained: gainAt(load) })
      : say.noneOpens({ load, limit: limits.findLast((limit) => limit > load)! });
  });
  const outcome = $derived.by(() => {
    const target = townOf(network, to);
    if (load === best) return say.firstToArrive({ target });
    return arrives
      ? say.tooLight({ target })
      : say.trappedOn({ reached: reached.map((town) => townOf(network, town)) });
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
    {scale}
  />
  <AmountSlider least={props.least} {most} bind:amount={load} />
  <Readout message={[change, outcome]} />
</Figure>
