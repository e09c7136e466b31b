// The paper's Table 2, as the screen, the clipboard and Word all set it.
import { arrowed } from '$lib/messages/format';
import { textOf, type Message } from '$lib/messages/message';
import { firstOf } from '$lib/network/first-of';
import { capacityOf, verticesOf, type Arc, type Network } from '$lib/network/network';
import { measuredExactly } from '$lib/network/number-style';
import { usableFrom } from '$lib/network/zones';
import { pairTable } from '$lib/solver/all-pairs';
import { routesOver } from '$lib/solver/routes';
import { say } from './messages';

/** The first few optimal routes of a pair, given its greatest capacity. */
export const routesOfPair = (
  network: Network,
  [from, to]: Arc,
  capacity: number,
  limit: number
): { items: number[][]; more: boolean } =>
  firstOf(routesOver(usableFrom(network, from), from, to, capacity || Infinity), limit);

export interface TextTable {
  title: Message;
  about: Message[];
  /** Whether it has a row for each start and a column for each target. If not, it has a row for each pair. */
  isMatrix: boolean;
  /** Each cell is a list of lines. The first row holds the headings. */
  rows: string[][][];
}

/** A CSV file has no place for a caption, so its name tells a changed network's table from the plain one. */
export const pairFileName = (ending: 'csv' | 'docx', condition?: string): string =>
  `all-pairs${condition ? '-what-if' : ''}.${ending}`;

const MOST_ROUTES = 10;
/** With more letters than this in all its names, a row of routes would not fit across a page. */
const MOST_LETTERS = 8;

export function textTable(network: Network, condition?: string): TextTable {
  const { labels } = network;
  const [best, all] = [pairTable(network), verticesOf(network.size)];
  const isMatrix = labels.join('').length <= MOST_LETTERS;
  let isCut = false;

  function cellsOf(pair: Arc): [capacity: string[], routes: string[]] {
    const capacity = capacityOf(best, ...pair);
    const { items, more } = routesOfPair(network, pair, capacity, MOST_ROUTES);
    isCut ||= more;
    const routes = items
      .map((route) => route.map((vertex) => labels[vertex]))
      .map((names) => (isMatrix ? `⟨${names}⟩` : arrowed(names)));
    return [
      [capacity ? measuredExactly(network, capacity) : textOf(say.noRoute())],
      more ? [...routes, textOf(say.andMore())] : routes
    ];
  }

  const rows = isMatrix
    ? [
        [[textOf(say.corner())], ...labels.map((label) => [label])],
        ...all.map((from) => [
          [labels[from]],
          ...all.map((to) => (from === to ? [] : cellsOf([from, to]).flat()))
        ])
      ]
    : [
        [say.from(), say.to(), say.capacity(), say.routes()].map((heading) => [textOf(heading)]),
        ...all.flatMap((from) =>
          all
            .filter((to) => to !== from)
            .map((to) => [[labels[from]], [labels[to]], ...cellsOf([from, to])])
        )
      ];
  const about = [
    say.aboutPairs({ condition }),
    ...(isCut ? [say.cutShort({ limit: MOST_ROUTES })] : [])
  ];
  return { title: say.table2(), about, isMatrix, rows };
}
