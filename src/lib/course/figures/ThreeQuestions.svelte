<script lang="ts">
  import type { Line } from '$lib/layout/scene';
  import { minimum } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import { arcsOf, capacityOf, verticesOf } from '$lib/network/network';
  import { arcsAlong, capacitiesAlong } from '$lib/network/route';
  import { maximumFlow, rankedRoutes, shortestRoute } from '$lib/solver/relatives';
  import { pictureOf, routeHighlights } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import MapView from '$lib/views/map/MapView.svelte';
  import { problemOf, type FigureProps } from '../models/setting';

  const { children }: FigureProps = $props();
  const { network, from } = problemOf();
  let to = $state(problemOf().to);

  const answers = $derived.by(() => {
    const problem = { network, from, to };
    const [widest] = rankedRoutes(problem);
    const shortest = shortestRoute(problem)!;
    const { value, flow } = maximumFlow(problem);
    const arriving = verticesOf(network.size).map((town) => capacityOf(flow, town, to));
    const sum = (parts: number[], total: number): string =>
      parts.length > 1 ? `${parts.join(' + ')} = ${total}` : `${total}`;
    const limit = ({ capacity }: Line): number => capacity;
    return [
      {
        name: msg`Widest route`,
        reading: msg`The signs are weight limits.`,
        picture: pictureOf(problem, ...routeHighlights(network, [widest.route], 'optimal')),
        signOf: limit,
        result: msg`${minimum(capacitiesAlong(network, widest.route))} = ${widest.capacity} tonnes`
      },
      {
        name: msg`Shortest route`,
        reading: msg`The signs are minutes.`,
        picture: pictureOf(problem, ['live', arcsAlong(shortest.route)]),
        signOf: limit,
        result: msg`${sum(capacitiesAlong(network, shortest.route), shortest.length)} minutes`
      },
      {
        name: msg`Maximum flow`,
        reading: msg`A red bridge is full.`,
        picture: pictureOf(
          problem,
          ['admitted', arcsOf(flow)],
          [
            'critical',
            arcsOf(flow).filter((arc) => capacityOf(flow, ...arc) === capacityOf(network, ...arc))
          ]
        ),
        signOf: ({ arc: [i, j] }: Line): number => capacityOf(flow, i, j) + capacityOf(flow, j, i),
        result: msg`${sum(arriving.filter(Boolean), value)} trucks an hour`
      }
    ];
  });
</script>

<Figure name="Three questions" wide caption={children}>
  <div class="three">
    {#each answers as { name, reading, picture, signOf, result } (name)}
      <div role="group" aria-label={name}>
        <p><b>{name}</b> <span class="muted">{reading}</span></p>
        <MapView {network} {picture} {signOf} onvertex={(town) => town !== from && (to = town)} />
        <p class="result" role="status">{result}</p>
      </div>
    {/each}
  </div>
</Figure>

<style>
  .three {
    --view-height: min(20rem, 29vw);
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 0.4rem 0.7rem;
  }
  p {
    margin: 0.15rem 0;
    text-align: center;
  }
  .result {
    font: 600 1.07em var(--serif);
  }
  @media (width < 54rem) {
    .three {
      --view-height: 12rem;
      grid-template-columns: minmax(0, 26rem);
      justify-content: center;
    }
    p {
      margin: 0;
    }
  }
</style>
