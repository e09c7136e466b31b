import { listed } from '$lib/messages/format';
import { capacityOf, verticesOf, type Arc, type Problem } from '$lib/network/network';
import { routeTo } from '$lib/network/route';
import { pictureOf, routeLayers, type Note } from '$lib/replay/picture';
import { settle } from '$lib/solver/dijkstra';
import { isMap, townText } from './setting';
import type { Slide } from './slide';

export interface OfferSlide extends Slide {
  /** Each town's offer, with the one before it if it has just risen. */
  tags: (string | undefined)[];
}

/** Dijkstra's algorithm, with a slide for each town that it settles. */
export function offersOf(problem: Problem): OfferSlide[] {
  const { network, from, to } = problem;
  const towns = verticesOf(network.size);
  const [parent, settled, tree]: [number[], number[], Arc[]] = [[], [], []];
  const slides: OfferSlide[] = [];
  let before: ArrayLike<number> = towns.map(() => 0);

  for (const { vertex, via, widths: after } of settle(network, from)) {
    const isDone = vertex === to;
    const widths = isDone ? before : after;
    parent[vertex] = via;
    settled.push(vertex);
    if (vertex !== from) tree.push([via, vertex]);
    const risen = towns.filter((town) => town !== from && widths[town] > before[town]);
    const tags = towns.map((town) => {
      if (town === from) return '∞';
      if (risen.includes(town) && before[town]) return `${before[town]} → ${widths[town]}`;
      return widths[town] ? `${widths[town]}` : undefined;
    });

    const here = townText(network, vertex);
    const offers = listed(
      risen.map((town) => `${widths[town]} to ${townText(network, town)}`),
      5
    );
    const capped = risen.find((town) => widths[town] < capacityOf(network, vertex, town));
    const choice =
      vertex === from
        ? `Any truck can stand at ${here}, so its offer is unlimited.`
        : `The best unsettled offer is ${widths[vertex]}, so ${here} is settled.`;
    const reading = risen.length
      ? `Its bridges offer ${offers}${capped === undefined ? '' : `: never more than the ${widths[vertex]} that got here`}.`
      : 'Its bridges raise no offer.';
    slides.push({
      title: `Settled: ${settled.length} of ${network.size}`,
      narration: `${choice} ${isDone ? `That is the target, and ${widths[to]} is the answer.` : reading}`,
      tags,
      picture: {
        ...pictureOf(
          problem,
          ['admitted', tree],
          ['live', risen.map((town) => [vertex, town])],
          ...routeLayers(network, isDone ? [routeTo(parent, to)] : [], 'optimal')
        ),
        reached: new Set(settled),
        ...(isMap(network) && { plain: 'all' }),
        row: isDone ? undefined : vertex,
        // The map has room for the offers on its islands.
        notes: tags.flatMap((tag, on): Note | [] =>
          tag && on !== from && !isMap(network)
            ? { on, text: `offer ${tag}`, role: settled.includes(on) ? 'reached' : 'live' }
            : []
        )
      }
    });
    if (isDone) break;
    before = widths;
  }
  return slides;
}
