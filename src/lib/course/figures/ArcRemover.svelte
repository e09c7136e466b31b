<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import { msg, textOf } from '$lib/messages/message';
  import { withCapacity } from '$lib/network/build';
  import { isMap } from '$lib/network/examples';
  import { arcsOf, capacityOf, countArcs, type Arc } from '$lib/network/network';
  import { criticalArcs } from '$lib/network/route';
  import { routeText } from '$lib/network/wording';
  import Replay from '$lib/player/Replay.svelte';
  import { optimalRoutes } from '$lib/solver/routes';
  import { solve } from '$lib/solver/solve';
  import { fenced, pictureOf, routeHighlights, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { labels } from '../messages';
  import { replayOf } from '../models/replay';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { arcsWithin } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';
  import { sayOn } from '../setting-messages';

  const props: FigureProps = $props();
  const { network: whole, from, to } = $derived(problemOf(props));
  let network = $derived(whole);
  const say = $derived(sayOn(whole));
  let isReplayed = $state(false);
  const problem = $derived({ network, from, to });

  const { capacity, cut } = $derived(solve(network, from, to));
  const routes = $derived([...optimalRoutes(network, from, to)]);
  const closed = $derived(arcsOf(whole).filter((arc) => !capacityOf(network, ...arc)));
  const picture: Picture = $derived({
    ...pictureOf(problem, ['blocked', closed], ...routeHighlights(network, routes, 'optimal')),
    ...(isMap(whole) && { plain: 'all' }),
    ...(!capacity && {
      ...fenced(cut, arcsWithin(network, cut)),
      notes: [{ on: 'fence', text: labels.noWayOut(), role: 'reached' }]
    })
  });
  const message = $derived.by(() => {
    const counts = { count: countArcs(network), all: whole.size * (whole.size - 1) };
    return capacity
      ? say.stillThrough({
          ...counts,
          width: capacity,
          routes: routes.map((route) => routeText(network, route))
        })
      : say.cutOff({ here: network.labels[from], there: network.labels[to] });
  });

  function toggle(arc: Arc): void {
    const arcs: Arc[] = isMap(whole) ? [arc, [arc[1], arc[0]]] : [arc];
    network = withCapacity(
      network,
      arcs,
      capacityOf(network, ...arc) ? 0 : capacityOf(whole, ...arc)
    );
  }
</script>

<div class="wide" class:spoiler={isReplayed}>
  <Figure name={titled(msg`Close arcs`, whole)} caption={props.children}>
    <ProblemView
      network={whole}
      {picture}
      truck={capacity ? { route: routes[0], load: capacity } : undefined}
      withMatrix
      onarc={toggle}
    />
    <Readout {message} />
    <div class="controls">
      <button
        class="button"
        aria-disabled={!capacity}
        onclick={() => capacity && toggle(criticalArcs(network, routes[0])[0])}
      >
        {textOf(say.closeCritical())}
      </button>
      <button class="button" onclick={() => (network = whole)}>Reopen them all</button>
      {#if !isMap(whole)}
        <button class="button" aria-pressed={isReplayed} onclick={() => (isReplayed = !isReplayed)}>
          Replay the method
        </button>
      {/if}
    </div>
  </Figure>
</div>
{#if isReplayed}<Figure name="The replay" bare wide>
    <div {@attach (frame) => frame.scrollIntoView({ block: 'nearest' })}>
      {#key problem}<Replay {...replayOf(runOf(problem))} />{/key}
    </div>
  </Figure>{/if}
