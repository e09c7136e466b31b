<script lang="ts">
  import type { Message, Messages } from '$lib/messages/message';
  import { arcsOf, capacityOf, verticesOf } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { arcsAlong, criticalArcs } from '$lib/network/route';
  import { routeLabel } from '$lib/network/wording';
  import { reach } from '$lib/solver/reach';
  import { schulze } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import { paint, routeHighlights, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import type { Snippet } from 'svelte';
  import { labels, say } from '../messages';
  import { ballots as cast, candidates } from '../models/setting';

  const { children }: { children?: Snippet } = $props();
  /** Three round a circle and one in its middle, so that no two wins cross. */
  const placement: FullPlacement = {
    points: [
      [500, 0],
      [0, 1000],
      [1000, 1000],
      [500, 640]
    ],
    aspect: 1.3
  };

  const ballots = $state(cast.map((ballot) => ({ ...ballot })));
  const { wins, winners } = $derived(schulze(candidates, ballots));
  const [winner] = $derived(winners);
  const rivals = $derived(verticesOf(candidates.length).filter((other) => other !== winner));
  /** Which of the rivals is being compared; none shows the cycle. */
  let duel = $state<number>();

  const outcome = $derived(say.elected({ winners: winners.map((one) => candidates[one]) }));

  function showCycle(): { text: Messages; picture: Picture } {
    const cycle = arcsOf(wins)
      .map(([tail, head]) => [tail, ...reach(wins, head, tail, 0).route])
      .find((route) => route.length > 1);
    if (!cycle)
      return {
        text: [say.noCycle(), outcome],
        picture: { arcs: new Map(), plain: 'all' }
      };
    const beats = arcsAlong(cycle).map(([i, j]) => [candidates[i], candidates[j]]);
    const [weakest] = criticalArcs(wins, cycle);
    return {
      text: [say.cycleOfWins({ wins: beats, votes: capacityOf(wins, ...weakest) }), outcome],
      picture: {
        arcs: paint(wins, ...routeHighlights(wins, [cycle], 'live')),
        plain: 'all',
        notes: [{ on: weakest, text: labels.criticalArc(), role: 'critical' }]
      }
    };
  }

  function showDuel(rival: number): { text: Messages; picture: Picture } {
    const [there, back] = [solve(wins, winner, rival).route, solve(wins, rival, winner).route];
    const verdict = (route: number[], from: number, to: number): Message =>
      route.length
        ? say.routeOfWins({ route: routeLabel(wins, route) })
        : say.noRouteOfWins({ from: candidates[from], to: candidates[to] });
    return {
      text: [verdict(there, winner, rival), verdict(back, rival, winner), outcome],
      picture: { arcs: paint(wins, ['candidate', arcsAlong(back)], ['optimal', arcsAlong(there)]) }
    };
  }

  const { text, picture } = $derived(duel === undefined ? showCycle() : showDuel(rivals[duel]));
</script>

<Figure name="An election" caption={children}>
  <div class="pair">
    <GraphView network={wins} {placement} picture={{ ...picture, reached: new Set(winners) }} />
    <div oninput={() => (duel = undefined)}>
      <p class="eyebrow">Voters with each ranking</p>
      {#each ballots as ballot, index (index)}
        <label>
          <span>{ballot.ranking.map((one) => candidates[one]).join(' › ')}</span>
          <input type="range" min="0" max="15" bind:value={ballot.voters} />
          <b>{ballot.voters}</b>
        </label>
      {/each}
    </div>
  </div>
  <div class="controls">
    <button class="button" aria-pressed={duel === undefined} onclick={() => (duel = undefined)}>
      The cycle
    </button>
    {#each rivals as rival, index (index)}
      <button class="button" aria-pressed={duel === index} onclick={() => (duel = index)}>
        {candidates[winner]} against {candidates[rival]}
      </button>
    {/each}
  </div>
  <Readout message={text} />
</Figure>

<style>
  .controls {
    gap: 0.4rem;
  }
  .pair {
    --view-height: min(22rem, 72vw);
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    align-items: center;
    gap: 0.4rem 1.5rem;
  }
  label {
    display: grid;
    grid-template-columns: 11em minmax(0, 1fr) 1.3em;
    align-items: center;
    gap: 0.4rem;
  }
</style>
