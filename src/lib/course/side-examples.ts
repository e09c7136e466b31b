import { symmetrised } from '$lib/network/network';
import { table1 } from '$lib/network/table1';
import type { Ballot } from '$lib/solver/relatives';

/** Table 1 with two-way bridges, each at the wider of its two limits. */
export const twoWayTable1 = symmetrised(table1);

export const candidates = ['Ash', 'Birch', 'Cedar', 'Elm'];

/** A vote on which tree to plant, in which every tree loses to some other. */
export const ballots: Ballot[] = [
  { voters: 9, ranking: [0, 2, 3, 1] },
  { voters: 2, ranking: [1, 0, 3, 2] },
  { voters: 4, ranking: [2, 3, 1, 0] },
  { voters: 6, ranking: [3, 1, 2, 0] }
];
