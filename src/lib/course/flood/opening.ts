/** The lesson's numbers are those of this landscape, with the villages on these points. */
export const OPENING = { seed: 2113, from: 9096, to: 8434, water: 600 };
