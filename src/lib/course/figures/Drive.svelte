<script lang="ts">
  import { arcsOf, capacityOf, type Arc } from '$lib/network/network';
  import { criticalArcs, routeCapacity } from '$lib/network/route';
  import { withArc, withVertex, type RouteDraft } from '$lib/player/explorers/route-draft';
  import { pictureOf, routeLayers, type Picture } from '$lib/replay/picture';
  import { reach } from '$lib/solver/reach';
  import { greedyRoute } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { problemOf, townText, type FigureProps } from '../models/setting';
  import { onwardFrom } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';

  const { children }: FigureProps = $props();
  const problem = problemOf();
  const { network, from, to } = problem;
  const best = solve(network, from, to).capacity;
  const plans = [
    {
      name: 'Fewest bridges',
      route: reach(network, from, to, 0).route,
      verdict: 'No route has fewer bridges, yet another carries more.'
    },
    {
      name: 'Widest next bridge',
      route: greedyRoute(problem),
      verdict: 'This takes the widest bridge at every turn, yet another route carries more.'
    }
  ];

  let route = $state.raw([from]);
  let refusal = $state<string>();
  let finished = $state.raw<string[]>([]);
  let record = $state(0);

  const tip = $derived(route.at(-1)!);
  const load = $derived(route.length > 1 ? routeCapacity(network, route) : undefined);
  const isBest = $derived(tip === to && load === best);
  const picture: Picture = $derived({
    ...pictureOf(problem, ...routeLayers(network, [route], isBest ? 'optimal' : 'live')),
    plain: 'all',
    notes: criticalArcs(network, route).map((on) => ({ on, text: 'weakest', role: 'critical' }))
  });
  const text = $derived.by(() => {
    if (!load) return `Pick an island next to ${townText(network, from)} to drive there.`;
    const limit = `The weakest bridge ${tip === to ? 'sets the load:' : 'so far allows'} ${load} tonnes.`;
    if (isBest) return `${limit} No route carries more. You have found the widest route!`;
    if (tip === to)
      return `${limit} ${plans.find((plan) => `${plan.route}` === `${route}`)?.verdict ?? 'Another route carries more.'}`;
    return arcsOf(network).some(([tail, head]) => tail === tip && !route.includes(head))
      ? `${limit} Drive on to ${townText(network, to)}.`
      : `${limit} Every bridge from here leads back. Pick an earlier island to turn round.`;
  });

  function drive(draft: RouteDraft, isOwn = true): void {
    ({ route, refusal } = draft);
    if (tip !== to) return;
    finished = [...finished, `${route}`];
    if (isOwn) record = Math.max(record, load!);
  }

  function driveTo(island: number): void {
    const draft = withVertex(problem, route, island);
    const [here, there] = [tip, island].map((town) => townText(network, town));
    if (tip === to && capacityOf(network, from, island)) drive({ route: [from, island] });
    else if (!draft.refusal) drive(draft);
    else
      refusal =
        tip === to
          ? `The truck has arrived. Pick ${townText(network, from)} to start again.`
          : `No bridge leads from ${here} to ${there}. Pick a neighbouring island.`;
  }

  function cross(bridge: Arc): void {
    const draft = withArc(problem, route, onwardFrom(route, bridge));
    if (draft.refusal) refusal = 'Pick a bridge that leads from your route to a new island.';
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
  <Readout text={refusal ?? text} />
  <div class="plans">
    {#each plans as plan (plan.name)}
      <button class="button" onclick={() => drive(plan, false)}>
        {@render score(
          plan.name,
          finished.includes(`${plan.route}`) ? routeCapacity(network, plan.route) : 0,
          'try it'
        )}
      </button>
    {/each}
    {@render score('Your best', record, '–')}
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
