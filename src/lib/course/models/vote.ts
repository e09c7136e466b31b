import type { Ballot } from '$lib/solver/relatives';

export const candidates = ['Ash', 'Birch', 'Cedar', 'Elm'];

/** A vote on which tree to plant, in which every tree loses to some other. */
export const ballots: Ballot[] = [
  { voters: 9, ranking: [0, 2, 3, 1] },
  { voters: 2, ranking: [1, 0, 3, 2] },
  { voters: 4, ranking: [2, 3, 1, 0] },
  { voters: 6, ranking: [3, 1, 2, 0] }
];
