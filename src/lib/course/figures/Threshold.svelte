<script lang="ts">
  import { msg, textOf } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import { arcsAlong } from '$lib/network/route';
  import { valuesBetween } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import { pictureOf } from '$lib/timeline/picture';
  import type { Scale } from '$lib/timeline/scale';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { labels } from '../messages';
  import { countOfWidth, problemOf, titled, type FigureProps } from '../models/setting';
  import { setNamesOn, setsAt, tripOf } from '../models/trip';
  import AmountSlider, { TONNES } from '../parts/AmountSlider.svelte';
  import ProblemView from '../parts/ProblemView.svelte';
  import { sayOn } from '../setting-messages';

  /** The slider runs from `least` to just above the widest arc, and opens at `first`. */
  const props: FigureProps & { least: number; first: number } = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const widths = $derived([...valuesBetween(network, props.least)]);
  const most = $derived(widths[0] + 1);
  const best = $derived(solve(network, from, to).capacity);
  const say = $derived(sayOn(network));
  let threshold = $derived(props.first);

  const { arrives, route } = $derived(tripOf(problem, threshold));

  /** The vertices that this threshold reaches, and the next one up does not. */
  function gainAt(value: number): string[] {
    const [before, after] = [value + 1, value].map((each) => tripOf(problem, each).reached);
    return after
      .filter((vertex) => !before.includes(vertex))
      .map((vertex) => network.labels[vertex]);
  }

  const scale: Scale = $derived.by(() => {
    const opened = widths
      .filter((width) => width >= threshold)
      .map((at) => {
        const gained = gainAt(at);
        if (at === best) return { at, text: labels.arrives(), role: 'optimal' } as const;
        return gained.length
          ? ({ at, text: say.gains({ gained }), role: 'reached' } as const)
          : ({ at, text: labels.wasted(), role: 'blocked' } as const);
      });
    return {
      label: labels.valuesTried({ remarks: opened }),
      values: widths,
      range: [props.least - 0.5, most + 0.5],
      points: opened.map(({ at, role }) => ({
        value: at,
        role: role === 'reached' ? 'admitted' : role,
        isCurrent: at === best
      })),
      bands: [{ from: most + 0.5, to: threshold, role: 'live' }],
      remarks: [
        ...opened.map((remark) => ({ ...remark, side: 'after' }) as const),
        { at: threshold, text: say.thresholdAt(), role: 'live', side: 'before' }
      ]
    };
  });

  const change = $derived.by(() => {
    if (threshold === most) return say.noneWide();
    return widths.includes(threshold)
      ? say.joins({ ...countOfWidth(network, threshold), gained: gainAt(threshold) })
      : say.noneJoins({ threshold, width: widths.findLast((width) => width > threshold)! });
  });
  const outcome = $derived.by(() => {
    const at = network.labels[to];
    if (threshold === best) return say.firstToArrive({ at });
    return arrives ? say.tooLow({ at }) : say.stuck({ at });
  });
</script>

<Figure name={titled(msg`Lower the threshold`, network)} caption={props.children}>
  <ProblemView
    {network}
    picture={{
      ...pictureOf(problem, ['optimal', arrives ? arcsAlong(route) : []]),
      ...setsAt(problem, threshold, ...setNamesOn(network))
    }}
    truck={{ route, load: threshold }}
    {scale}
  />
  <AmountSlider
    name={textOf(say.thresholdName())}
    unit={isMap(network) ? TONNES : undefined}
    least={props.least}
    {most}
    bind:amount={threshold}
  />
  <Readout message={[change, outcome]} />
</Figure>
