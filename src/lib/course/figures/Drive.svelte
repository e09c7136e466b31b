<script lang="ts">
  import { withArc, withVertex, type RouteDraft } from '$lib/explorers/route-draft';
  import { msg, type Message } from '$lib/messages/message';
  import { arcsOf, type Arc } from '$lib/network/network';
  import { criticalArcs, routeCapacity } from '$lib/network/route';
  import { reach } from '$lib/solver/reach';
  import { greedyRoute } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import { pictureOf, routeHighlights, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { labels, say } from '../messages';
  import { problemOf, type FigureProps } from '../models/setting';
  import { onwardFrom } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';

  const { children }: FigureProps = $props();
  const problem = problemOf();
  const { network, from, to } = problem;
  const [start, target] = [network.labels[from], network.labels[to]];
  const best = solve(network, from, to).capacity;
  const plans = [
    {
      name: msg`Fewest bridges`,
      route: reach(network, from, to, 0).route,
      verdict: say.fewestFails()
    },
    {
      name: msg`Strongest next bridge`,
      route: greedyRoute(problem),
      verdict: say.greedyFails()
    }
  ];

  let route = $state.raw([from]);
  let refusal = $state.raw<Message>();
  let finished = $state.raw<string[]>([]);
  let record = $state(0);

  const tip = $derived(route.at(-1)!);
  const load = $derived(route.length > 1 ? routeCapacity(network, route) : undefined);
  const isBest = $derived(tip === to && load === best);
  const picture: Picture = $derived({
    ...pictureOf(problem, ...routeHighlights(network, [route], isBest ? 'optimal' : 'live')),
    plain: 'all',
    notes: criticalArcs(network, route).map((on) => ({
      on,
      text: labels.weakest(),
      role: 'critical'
    }))
  });
  const message = $derived.by(() => {
    if (!load) return say.setOut({ start });
    const limit = say.weakest({ load, hasArrived: tip === to });
    if (isBest) return [limit, say.foundWidest()];
    if (tip === to)
      return [
        limit,
        plans.find((plan) => `${plan.route}` === `${route}`)?.verdict ?? say.anotherIsWider()
      ];
    return arcsOf(network).some(([tail, head]) => tail === tip && !route.includes(head))
      ? [limit, say.driveOn({ target })]
      : [limit, say.turnRound()];
  });

  function drive(draft: RouteDraft, isOwn = true): void {
    ({ route, refusal } = draft);
    if (tip !== to) return;
    finished = [...finished, `${route}`];
    if (isOwn) record = Math.max(record, load!);
  }

  function driveTo(island: number): void {
    const draft = withVertex(problem, route, island);
    const [here, there] = [tip, island].map((town) => network.labels[town]);
    if (!draft.refusal) drive(draft);
    else refusal = tip === to ? say.startAgain({ start }) : say.noBridge({ here, there });
  }

  function cross(bridge: Arc): void {
    const draft = withArc(problem, route, onwardFrom(route, bridge));
    if (draft.refusal) refusal = say.notOnward();
    else drive(draft);
  }
</script>

{#snippet score(name: string, tonnes: number, untried: string)}
  <span
    class="score"
    data-role={tonnes === best ? 'optimal' : 'live'}
    style:--share={tonnes / best}
  >
    <span>{name}:</span> <b>{tonnes ? `${tonnes} t` : untried}</b>
  </span>
{/snippet}

<Figure name="Drive a route" caption={children}>
  <ProblemView {network} {picture} truck={{ route, load }} onvertex={driveTo} onarc={cross} />
  <Readout message={refusal ?? message} />
  <div class="plans">
    {#each plans as plan (plan.name)}
      <button class="button" onclick={() => drive(plan, false)}>
        {@render score(
          plan.name,
          finished.includes(`${plan.route}`) ? routeCapacity(network, plan.route) : 0,
          msg`try it`
        )}
      </button>
    {/each}
    {@render score(msg`Your best`, record, '–')}
    <button class="button" onclick={() => drive({ route: [from] })}>Start again</button>
  </div>
</Figure>

<style>
  .plans {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 0.4rem;
  }
  .button {
    padding: 0;
    overflow: hidden;
  }
  .score {
    flex: 1;
    align-self: stretch;
    align-content: center;
    padding: 0.3rem 0.2rem;
    background: linear-gradient(var(--colour) 0 0) 0 100% / calc(100% * var(--share)) 4px no-repeat;
    line-height: 1.2;
    text-align: center;
    transition: background-size 0.5s;
  }
  b {
    white-space: nowrap;
  }
  @media (width < 46rem) {
    .plans {
      grid-template-columns: repeat(2, minmax(0, 1fr));
      font-size: 0.88em;
    }
  }
</style>
