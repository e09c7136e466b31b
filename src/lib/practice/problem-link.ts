import { brokenLink, LinkFields } from '$lib/links/link-fields';
import type { Level } from '$lib/marking/problems';

export const MAX_SEED = 999_999_999;

/** The `seed`, `level` and `count` of a link to practice or to a worksheet. */
export function readProblemLink(hash: string): { seed?: number; level: Level; count?: number } {
  const fields = new LinkFields(hash);
  const [seed, level = 1, count] = ['seed', 'level', 'count'].map((name) =>
    fields.wholeNumber(name)
  );
  if (level !== 1 && level !== 2 && level !== 3)
    throw brokenLink(`level is ${level}, not 1, 2 or 3`);
  if (seed && seed > MAX_SEED) throw brokenLink(`seed is above ${MAX_SEED}`);
  return { seed, level, count };
}
