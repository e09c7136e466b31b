import { fromMatrix, type Problem } from './network.js';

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
