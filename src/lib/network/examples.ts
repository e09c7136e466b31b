import { msg } from '../messages/message.js';
import { fromMatrix, type Network, type Problem } from './network.js';
import type { FullPlacement } from './placement.js';

/** The paper's Table 1, on which the whole course runs. */
export const table1 = fromMatrix([
  [0, 1, 16, 5, 22, 9],
  [12, 0, 22, 23, 27, 3],
  [23, 18, 0, 14, 24, 29],
  [4, 8, 30, 0, 7, 25],
  [20, 28, 2, 13, 0, 17],
  [6, 15, 26, 11, 19, 0]
]);

/** A problem on Table 1. Lessons count vertices from 1, as their readers do. */
export const onTable1 = (from: number, to: number): Problem => ({
  network: table1,
  from: from - 1,
  to: to - 1
});

export const islandNames = {
  Quarry: msg`Quarry`,
  Mill: msg`Mill`,
  Chapel: msg`Chapel`,
  Farm: msg`Farm`,
  Market: msg`Market`,
  Harbour: msg`Harbour`
};

/** Six islands with two-way bridges, on which the course meets each idea first. */
export const islands: Network = fromMatrix(
  [
    [0, 40, 0, 26, 14, 0],
    [40, 0, 32, 0, 0, 0],
    [0, 32, 0, 0, 18, 9],
    [26, 0, 0, 0, 21, 0],
    [14, 0, 18, 21, 0, 36],
    [0, 0, 9, 0, 36, 0]
  ],
  Object.values(islandNames)
);

/** Every bridge has room for its sign, whether the map is square or wide. */
export const islandPlaces: FullPlacement = {
  points: [
    [0, 490],
    [240, 0],
    [790, 0],
    [240, 1000],
    [590, 560],
    [1000, 860]
  ]
};

export const isMap = ({ labels }: Network): boolean => labels === islands.labels;
