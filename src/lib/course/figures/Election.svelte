<script lang="ts">
  import { listed } from '$lib/messages/format';
  import { arcsOf, capacityOf, verticesOf } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import { arcsAlong, criticalArcs } from '$lib/network/route';
  import { routeText } from '$lib/network/wording';
  import { paint, routeLayers, type Picture } from '$lib/replay/picture';
  import { reach } from '$lib/solver/reach';
  import { schulze } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import type { Snippet } from 'svelte';
  import { ballots as cast, candidates } from '../models/vote';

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
  const { wins, strengths, winners } = $derived(schulze(candidates, ballots));
  const [winner] = $derived(winners);
  const rivals = $derived(verticesOf(candidates.length).filter((other) => other !== winner));
  /** Which of the rivals is being compared; none shows the circle. */
  let duel = $state<number>();

  const outcome = $derived(
    winners.length > 1
      ? `${listed(winners.map((one) => candidates[one]))} tie.`
      : `${candidates[winner]} is elected, since no rival’s best chain beats its own.`
  );

  function showCircle(): { text: string; picture: Picture } {
    const circle = arcsOf(wins)
      .map(([tail, head]) => [tail, ...reach(wins, head, tail, 0).route])
      .find((route) => route.length > 1);
    if (!circle)
      return {
        text: `The wins make no circle. ${outcome}`,
        picture: { arcs: new Map(), plain: 'all' }
      };
    const beats = arcsAlong(circle).map(([i, j]) => `${candidates[i]} beats ${candidates[j]}`);
    const [weakest] = criticalArcs(wins, circle);
    return {
      text: `${listed(beats)}: a circle. Its weakest win has ${capacityOf(wins, ...weakest)} votes. ${outcome}`,
      picture: {
        arcs: paint(wins, ...routeLayers(wins, [circle], 'live')),
        plain: 'all',
        notes: [{ on: weakest, text: 'weakest win', role: 'critical' }]
      }
    };
  }

  function showDuel(rival: number): { text: string; picture: Picture } {
    const [there, back] = [solve(wins, winner, rival).route, solve(wins, rival, winner).route];
    const chain = (route: number[], from: number, to: number): string =>
      route.length
        ? `${routeText(wins, route)} has strength ${capacityOf(strengths, from, to)}.`
        : `No chain of wins leads from ${candidates[from]} to ${candidates[to]}.`;
    return {
      text: `${chain(there, winner, rival)} ${chain(back, rival, winner)} ${outcome}`,
      picture: { arcs: paint(wins, ['candidate', arcsAlong(back)], ['optimal', arcsAlong(there)]) }
    };
  }

  const { text, picture } = $derived(duel === undefined ? showCircle() : showDuel(rivals[duel]));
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
      The circle
    </button>
    {#each rivals as rival, index (index)}
      <button class="button" aria-pressed={duel === index} onclick={() => (duel = index)}>
        {candidates[winner]} v {candidates[rival]}
      </button>
    {/each}
  </div>
  <Readout {text} />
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
