import { plainLink, readLink, type LinkState } from '$lib/links/link';
import { brokenLink, type LinkFields } from '$lib/links/link-fields';
import { positionFields } from '$lib/links/link-positions';
import { generateProblem, MAX_SEED, type Level } from '$lib/marking/problems';
import { MOST_VARIANTS, variantOf, type PlacedProblem } from '$lib/marking/variants';
import { ringOf } from '$lib/layout/ring';
import { InputError } from '$lib/network/input-error';
import { BY_HAND_SIZE } from '$lib/network/network';
import { whatIfsText, underWhatIfs } from '$lib/network/what-if';
import { usableFrom } from '$lib/network/zones';

/** Which problem a link names: a generated one, or the playground's network or a variant of that. */
export interface ProblemLink {
  seed: number;
  level: Level;
  /** Its network has the link's closures made, and its zones shut. */
  own?: LinkState;
  /** Those closures, in words. */
  tried?: string;
  variant?: number;
}

export const FIRST_PROBLEM: ProblemLink = { seed: 1, level: 1 };

function variantIn(fields: LinkFields): number | undefined {
  const variant = fields.wholeNumber('variant');
  return variant === undefined || (variant >= 1 && variant <= MOST_VARIANTS)
    ? variant
    : fields.refuse('variant', `${variant}`, `not from 1 to ${MOST_VARIANTS}`);
}

export async function readProblemLink(fields: LinkFields): Promise<ProblemLink> {
  const has = (name: string): boolean => fields.text(name) !== undefined;
  const [seed = 1, level = 1] = ['seed', 'level'].map((name) => fields.wholeNumber(name));
  const isLevel = level === 1 || level === 2 || level === 3;
  if (!isLevel) fields.refuse('level', `${level}`, 'not 1, 2 or 3');
  if (seed > MAX_SEED) fields.refuse('seed', `${seed}`, `above ${MAX_SEED}`);
  const link: ProblemLink = { seed: seed > MAX_SEED ? 1 : seed, level: isLevel ? level : 1 };
  if (!has('matrix') && !has('z')) {
    if (has('seed') || !['from', 'variant', 'moves', 'by'].some(has)) return link;
    throw brokenLink('it names no problem, so it may have been cut short');
  }

  const { whatIfs, ...own } = await readLink(fields);
  if (own.from === own.to)
    throw new InputError('The start and the target must be different vertices.');
  if (own.network.size > BY_HAND_SIZE)
    throw new InputError(`Only networks of up to ${BY_HAND_SIZE} vertices can be worked by hand.`);
  return {
    ...link,
    own: { ...own, network: usableFrom(underWhatIfs(own.network, whatIfs), own.from) },
    tried: whatIfs && whatIfsText(own.network, whatIfs),
    variant: variantIn(fields)
  };
}

/** The part of a link after the #. `more` holds a page's own fields, each after an `&`. */
export function problemFields({ seed, level, own, variant }: ProblemLink, more = ''): string {
  if (!own) return `seed=${seed}&level=${level}${more}`;
  const { network, from, to, positions } = own;
  // The network comes last, so that a link that is cut short never passes for another problem's.
  const fields = `${variant ? `&variant=${variant}` : ''}${more}&${plainLink({ network, from, to, rule: 'paper', step: 0 })}`;
  return `${fields.slice(1)}${positions ? `&${positionFields(positions)}` : ''}`;
}

export function exerciseOf({ seed, level, own, variant }: ProblemLink): PlacedProblem {
  if (own) return variant ? variantOf(own, variant) : own;
  const problem = generateProblem(seed, level);
  return { ...problem, positions: ringOf(problem.network) };
}

/** As in “problem 7, level 2”. */
export function problemName(link: ProblemLink): string {
  if (!link.own) return `problem ${link.seed}, level ${link.level}`;
  if (link.variant) return `variant ${link.variant}`;
  const { network, from, to } = link.own;
  return `from ${network.labels[from]} to ${network.labels[to]}${link.tried ? `, with ${link.tried}` : ''}`;
}
