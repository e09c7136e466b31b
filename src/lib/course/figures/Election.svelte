<script lang="ts">
  import { ringOf } from '$lib/layout/ring';
  import { capacityOf, verticesOf } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { listed } from '$lib/network/wording';
  import { paint } from '$lib/replay/picture';
  import { schulze } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import type { Snippet } from 'svelte';
  import { ballots as cast, candidates } from '../side-examples';

  const { children }: { children?: Snippet } = $props();
  const ballots = $state(cast.map((ballot) => ({ ...ballot })));
  const { wins, strengths, winners } = $derived(schulze(candidates, ballots));
  const placement = ringOf(schulze(candidates, cast).wins);
  const [winner] = $derived(winners);
  const rivals = $derived(verticesOf(candidates.length).filter((other) => other !== winner));
  const reached = $derived(new Set(winners));

  const routes = $derived(rivals.map((rival) => solve(wins, winner, rival).route));
  const duels = $derived(
    rivals.map(
      (rival) =>
        `${capacityOf(strengths, winner, rival)} to ${capacityOf(strengths, rival, winner)} against ${candidates[rival]}`
    )
  );
  const text = $derived(
    winners.length > 1
      ? `${listed(winners.map((one) => candidates[one]))} tie: no rival has a wider route to them than they have back.`
      : `${candidates[winner]} wins. Its widest routes out, against those back, stand ${listed(duels)}.`
  );
</script>

<Figure name="An election" caption={children}>
  <div class="ballots">
    {#each ballots as ballot, index (index)}
      <label>
        <span>{ballot.ranking.map((one) => candidates[one]).join(' › ')}</span>
        <input type="range" min="0" max="15" bind:value={ballot.voters} />
        <b>{ballot.voters}</b>
      </label>
    {/each}
  </div>
  <div class="pair">
    <div>
      <p class="eyebrow">Head-to-head wins</p>
      <GraphView
        network={wins}
        {placement}
        picture={{
          arcs: paint(wins, ['optimal', routes.flatMap(arcsAlong)]),
          plain: 'all',
          reached
        }}
      />
    </div>
    <div>
      <p class="eyebrow">Capacities of the widest routes</p>
      <MatrixView
        name="Widest routes"
        network={strengths}
        picture={{
          arcs: paint(strengths, ['optimal', rivals.map((rival) => [winner, rival])]),
          reached
        }}
      />
    </div>
  </div>
  <Readout {text} />
</Figure>

<style>
  .ballots,
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    gap: 0.4rem 2rem;
  }
  label {
    display: grid;
    grid-template-columns: 11em minmax(0, 1fr) 1.3em;
    align-items: center;
    gap: 0.4rem;
  }
  .pair {
    text-align: center;
  }
</style>
