import { grouped } from '$lib/messages/format';
import { msg } from '$lib/messages/message';
import { symmetrised } from '$lib/network/build';
import { onTable1 } from '$lib/network/examples';
import { fromMatrix, verticesOf, type Algorithm, type Network } from '$lib/network/network';
import type { RandomShape } from '$lib/network/random';
import { documentOf, type NetworkDocument } from './document/document';

const matrixOf = (size: number, entry: (i: number, j: number) => number): Network =>
  fromMatrix(verticesOf(size).map((i) => verticesOf(size).map((j) => entry(i, j))));

/** A chain that narrows at every arc but its last, so that each iteration gains one vertex. */
export const worstCase = (size: number): Network =>
  matrixOf(size, (i, j) => (j !== i + 1 ? 1 : j === size - 1 ? 10 * size : 10 * (size - j)));

/** Each road is `[one end, the other, capacity]`. */
function twoWay(size: number, roads: number[][]): Network {
  const entry = (i: number, j: number): number =>
    roads.find(([a, b]) => a === i && b === j)?.[2] ?? 0;
  return symmetrised(matrixOf(size, entry));
}

function riverValley(): NetworkDocument {
  const towns = [
    msg`Quarry`,
    msg`Alder`,
    msg`Mill`,
    msg`Weir`,
    msg`Harbour`,
    msg`Fen`,
    msg`Ford`,
    msg`Kiln`
  ];
  const roads = [
    [0, 1, 44],
    [1, 2, 18],
    [2, 3, 40],
    [3, 4, 44],
    [4, 5, 12],
    [5, 6, 38],
    [6, 7, 26],
    [7, 0, 40],
    [1, 7, 32],
    [2, 6, 36],
    [1, 6, 7.5],
    [3, 5, 20]
  ];
  return documentOf({ network: { ...twoWay(towns.length, roads), labels: towns }, from: 0, to: 4 });
}

/** What Compare opens with. */
export const USUAL_PAIR: Algorithm[] = ['kotov', 'dijkstra'];

const narrowTarget = (): Network =>
  twoWay(8, [
    [0, 1, 20],
    [0, 2, 45],
    [1, 7, 12],
    [2, 3, 40],
    [2, 4, 34],
    [3, 4, 38],
    [3, 5, 30],
    [4, 6, 26],
    [5, 6, 36],
    [6, 7, 9]
  ]);

const narrowingRoad = (): Network =>
  twoWay(10, [
    ...[90, 80, 70, 60, 50, 40, 30, 20, 95].map((capacity, tail) => [tail, tail + 1, capacity]),
    [0, 2, 8],
    [5, 7, 14]
  ]);

export interface Preset {
  name: string;
  lesson: string;
  make: () => NetworkDocument;
  /** With it, the preset opens at Compare. */
  compare?: Algorithm[];
}

export const presetDocument = ({ name, make, compare }: Preset): NetworkDocument => ({
  ...make(),
  compare,
  title: name
});

export const randomDocument = (
  network: Network,
  shape: RandomShape,
  seed: number
): NetworkDocument => ({
  ...documentOf({ network }),
  title: msg`Random ${grouped(shape.size)} × ${grouped(shape.size)} matrix, φ = ${shape.completeness}, seed ${seed}`
});

export const contests: Preset[] = [
  {
    name: msg`Where Kotov wins`,
    lesson: msg`Only narrow arcs enter 8. Kotov’s first estimate sees that at once, while Dijkstra’s algorithm settles every other vertex first.`,
    make: () => documentOf({ network: narrowTarget() }),
    compare: USUAL_PAIR
  },
  {
    name: msg`Where Kotov loses`,
    lesson: msg`From 1 to 10 the route narrows at each arc. Kotov’s method is stuck at every vertex, and reads all its rows again each time.`,
    make: () => documentOf({ network: narrowingRoad() }),
    compare: USUAL_PAIR
  }
];

export const presets: Preset[] = [
  {
    name: msg`Table 1`,
    lesson: msg`This is the matrix of the lessons, set to Example 2.`,
    make: () => documentOf(onTable1(5, 3))
  },
  {
    name: msg`River valley`,
    lesson: msg`In this invented road network, the widest route is far from the most direct one.`,
    make: riverValley
  },
  {
    name: msg`No route`,
    lesson: msg`Arcs enter the first three vertices, but none leaves them.`,
    make: () =>
      documentOf({
        network: fromMatrix([
          [0, 9, 4, 0, 0],
          [3, 0, 6, 0, 0],
          [7, 2, 0, 0, 0],
          [5, 0, 8, 0, 9],
          [0, 4, 0, 6, 0]
        ])
      })
  },
  {
    name: msg`Many ties`,
    lesson: msg`With all arcs equal, the first estimate succeeds and every route is optimal.`,
    make: () => documentOf({ network: matrixOf(6, () => 10) })
  },
  {
    name: msg`Worst case`,
    lesson: msg`Each iteration gains one vertex, so there are as many estimates as there can be.`,
    make: () => documentOf({ network: worstCase(8) })
  },
  ...contests
];
