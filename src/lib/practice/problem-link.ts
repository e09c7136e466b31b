import { readLink, type LinkState } from '$lib/links/link';
import type { LinkFields } from '$lib/links/link-fields';
import type { Level } from '$lib/marking/problems';
import { InputError } from '$lib/network/input-error';
import { BY_HAND_SIZE } from '$lib/network/network';
import { trialsText, underTrials } from '$lib/network/what-if';

export const MAX_SEED = 999_999_999;

/** What a link to practice or to a worksheet asks for: generated problems, or the playground's network. */
export interface ProblemLink {
  seed: number;
  level: Level;
  count?: number;
  /** Its network has the link's closures made. */
  own?: LinkState;
  /** Those closures, in words. */
  tried?: string;
}

export async function readProblemLink(fields: LinkFields): Promise<ProblemLink> {
  const [seed = 1, level = 1, count] = ['seed', 'level', 'count'].map((name) =>
    fields.wholeNumber(name)
  );
  const isLevel = level === 1 || level === 2 || level === 3;
  if (!isLevel) fields.refuse('level', `${level}`, 'not 1, 2 or 3');
  if (seed > MAX_SEED) fields.refuse('seed', `${seed}`, `above ${MAX_SEED}`);
  const link: ProblemLink = { seed: seed > MAX_SEED ? 1 : seed, level: isLevel ? level : 1, count };
  if ((fields.text('matrix') ?? fields.text('z')) === undefined) return link;

  const { trials, ...own } = await readLink(fields);
  if (own.from === own.to)
    throw new InputError('The start and the target must be different vertices.');
  if (own.network.size > BY_HAND_SIZE)
    throw new InputError(`Only networks of up to ${BY_HAND_SIZE} vertices can be worked by hand.`);
  return {
    ...link,
    own: { ...own, network: underTrials(own.network, trials) },
    tried: trials && trialsText(own.network, trials)
  };
}
