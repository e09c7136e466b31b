<script lang="ts">
  import type { Arc } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { routesText } from '$lib/network/wording';
  import { pictureOf, type Note, type Picture } from '$lib/replay/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import TreeView from '$lib/views/tree/TreeView.svelte';
  import { growthOf, refusalOf } from '../models/growth';
  import { isMap, problemOf, titled, townText, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps & { load: number } = $props();
  const { load } = $derived(props);
  const problem = $derived(problemOf(props));
  const { network, from } = $derived(problem);
  let grown = $derived([[from]]);
  let refusal = $state<string>();

  const { route, stop, open, arrivals, tree } = $derived(growthOf(problem, load, grown));
  const tip = $derived(route.at(-1)!);
  const row = $derived(open?.route.at(-1));
  const forks = $derived(!!open && (!!stop || open.choices.length > 1));

  const picture: Picture = $derived.by(() => {
    const notes: Note[] = forks ? [{ on: row!, text: 'fork', role: 'live' }] : [];
    if (stop?.reason === 'dead-end') notes.push({ on: tip, text: 'dead end', role: 'live' });
    if (stop?.blocked[0]) notes.push({ on: tip, text: 'a cycle', role: 'live' });
    return {
      ...pictureOf(
        problem,
        ['blocked', stop?.blocked ?? []],
        ['live', open ? arcsAlong(route) : []],
        ['optimal', open ? [] : arrivals.flatMap(arcsAlong)]
      ),
      threshold: load,
      reached: new Set(grown.flat()),
      row,
      tip: row,
      notes
    };
  });

  const text = $derived.by(() => {
    const here = townText(network, tip);
    const ending = {
      target: `The branch has reached ${here}, the target.`,
      'dead-end': `No open bridge leads on from ${here}: a dead end.`,
      cycle: `From ${here} the only open bridge leads back into this branch. That would close a cycle, so it stops.`,
      seen: ''
    };
    if (stop && open)
      return `${ending[stop.reason]} Back at the fork, pick another way on from ${townText(network, row!)}.`;
    if (stop)
      return `${ending[stop.reason]} The tree is complete, and ${routesText(network, arrivals)} carries ${load}.`;
    const ways = isMap(network) ? `From ${here},` : `In the row of ${here},`;
    return forks
      ? `${ways} ${open!.choices.length > 2 ? 'several' : 'two'} bridges are wide enough for ${load} tonnes, so the branch forks. Pick the town at the end of one.`
      : `${ways} one bridge is wide enough and leads somewhere new. Pick the town at its end.`;
  });

  function extend(next: number): void {
    refusal = open && refusalOf(problem, load, open, next);
    if (open && !refusal) grown = [...grown, [...open.route, next]];
  }

  function follow([tail, head]: Arc): void {
    if (stop?.blocked.some((arc) => `${arc}` === `${[tail, head]}`))
      refusal = `That is the cycle: the branch has been to ${townText(network, head)}, so it may not go back.`;
    else if (tail === row) extend(head);
    else if (head === row && isMap(network)) extend(tail);
    else if (open)
      refusal = `The branch goes on from ${townText(network, row!)}. Pick a bridge that starts there.`;
  }
</script>

<Figure name={titled('Grow the branches', network)} caption={props.children}>
  <div class="growing">
    <ProblemView {network} {picture} truck={{ route, load }} onvertex={extend} onarc={follow} />
  </div>
  <Readout text={refusal ?? text} />
  <div class="below">
    <div>
      <p class="eyebrow">Your tree of branches</p>
      <TreeView {network} tree={{ ...tree, capacity: open ? undefined : load }} large />
    </div>
    <button class="button" onclick={() => ([grown, refusal] = [[[from]], undefined])}>
      Start again
    </button>
  </div>
</Figure>

<style>
  .growing {
    --stage-height: 19rem;
  }
  .below {
    --view-height: 7.4rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
  }
  @media (width < 46rem) {
    .below {
      grid-template-columns: minmax(0, 1fr);
    }
    button {
      justify-self: start;
    }
  }
</style>
