<script lang="ts">
  import { msg, type Message } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import type { Arc } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { routeText } from '$lib/network/wording';
  import { pictureOf, type Note, type Picture } from '$lib/timeline/picture';
  import type { Ending } from '$lib/timeline/tree';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import TreeView from '$lib/views/tree/TreeView.svelte';
  import { labels, say } from '../messages';
  import { growthOf, refusalOf } from '../models/growth';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';
  import { sayOn } from '../setting-messages';

  const props: FigureProps & { estimate: number } = $props();
  const { estimate } = $derived(props);
  const problem = $derived(problemOf(props));
  const { network, from } = $derived(problem);
  const sayHere = $derived(sayOn(network));
  let grown = $derived([[from]]);
  let refusal = $state.raw<Message>();

  const { route, stop, open, arrivals, tree } = $derived(growthOf(problem, estimate, grown));
  const tip = $derived(route.at(-1)!);
  const row = $derived(open?.route.at(-1));
  const forks = $derived(!!open && (!!stop || open.choices.length > 1));

  const picture: Picture = $derived.by(() => {
    const notes: Note[] = forks ? [{ on: row!, text: labels.fork(), role: 'live' }] : [];
    if (stop?.reason === 'dead-end') notes.push({ on: tip, text: labels.deadEnd(), role: 'live' });
    if (stop?.blocked[0]) notes.push({ on: tip, text: labels.cycle(), role: 'live' });
    return {
      ...pictureOf(
        problem,
        ['blocked', stop?.blocked ?? []],
        ['live', open ? arcsAlong(route) : []],
        ['optimal', open ? [] : arrivals.flatMap(arcsAlong)]
      ),
      threshold: estimate,
      reached: new Set(grown.flat()),
      row,
      tip: row,
      notes
    };
  });

  const message = $derived.by(() => {
    const at = network.labels[tip];
    if (!stop) return sayHere.waysOn({ at, threshold: estimate, count: open!.choices.length });
    // Only a tree that enters each vertex once has other endings.
    const ending = sayHere[stop.reason as Exclude<Ending, 'seen'>]({ at });
    return open
      ? [ending, sayHere.backAtFork({ at: network.labels[row!] })]
      : [
          ending,
          say.treeComplete({
            routes: arrivals.map((each) => routeText(network, each)),
            width: estimate
          })
        ];
  });

  function extend(next: number): void {
    refusal = open && refusalOf(problem, estimate, open, next);
    if (open && !refusal) grown = [...grown, [...open.route, next]];
  }

  function follow([tail, head]: Arc): void {
    if (stop?.blocked.some((arc) => `${arc}` === `${[tail, head]}`))
      refusal = sayHere.beenThere({ at: network.labels[head] });
    else if (tail === row) extend(head);
    else if (head === row && isMap(network)) extend(tail);
    else if (open) refusal = sayHere.goesOnFrom({ at: network.labels[row!] });
  }
</script>

<Figure name={titled(msg`Grow the branches`, network)} caption={props.children}>
  <div class="growing">
    <ProblemView
      {network}
      {picture}
      truck={{ route, load: estimate }}
      onvertex={extend}
      onarc={follow}
    />
  </div>
  <Readout message={refusal ?? message} />
  <div class="below">
    <div>
      <p class="eyebrow">Your tree of branches</p>
      <TreeView {network} tree={{ ...tree, capacity: open ? undefined : estimate }} large />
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
