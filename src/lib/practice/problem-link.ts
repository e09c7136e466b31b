import { ringOf } from '$lib/layout/ring';
import type { LinkFields } from '$lib/links/link-fields';
import { linkError, linkFault } from '$lib/links/messages';
import { posedBy, readSmallLink } from '$lib/links/read-link';
import { plainLink, positionFields, type LinkState } from '$lib/links/write-link';
import { generateProblem, MAX_SEED, type Level } from '$lib/marking/problems';
import { MOST_VARIANTS, variantOf, type PlacedProblem } from '$lib/marking/variants';
import { msg } from '$lib/messages/message';
import { InputError } from '$lib/network/input-error';
import type { Problem } from '$lib/network/network';

/** Which problem a link names: a generated one, or the playground's network or a variant of that. */
export interface ProblemLink {
  seed: number;
  level: Level;
  /** Its network has the link's closures made, and its zones shut. */
  own?: LinkState & Pick<Problem, 'condition'>;
  variant?: number;
}

export const FIRST_PROBLEM: ProblemLink = { seed: 1, level: 1 };

function variantIn(fields: LinkFields): number | undefined {
  const variant = fields.wholeNumber('variant');
  return variant === undefined || (variant >= 1 && variant <= MOST_VARIANTS)
    ? variant
    : fields.note(linkFault.badVariant({ variant, limit: MOST_VARIANTS }));
}

export async function readProblemLink(fields: LinkFields): Promise<ProblemLink> {
  const has = (name: string): boolean => fields.text(name) !== undefined;
  const [seed = 1, level = 1] = ['seed', 'level'].map((name) => fields.wholeNumber(name));
  const isLevel = level === 1 || level === 2 || level === 3;
  if (!isLevel) fields.note(linkFault.badLevel(level));
  if (seed > MAX_SEED) fields.note(linkFault.badSeed({ seed, limit: MAX_SEED }));
  const link: ProblemLink = { seed: seed > MAX_SEED ? 1 : seed, level: isLevel ? level : 1 };
  if (!has('matrix') && !has('z')) {
    if (has('seed') || !['from', 'variant', 'moves', 'by'].some(has)) return link;
    throw new InputError(linkError.noProblem());
  }

  const own = await readSmallLink(fields, linkError.tooLargeForPractice);
  return { ...link, own: posedBy(own), variant: variantIn(fields) };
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
  if (!link.own) return msg`problem ${link.seed}, level ${link.level}`;
  if (link.variant) return msg`variant ${link.variant}`;
  const { network, from, to, condition } = link.own;
  return msg`from ${network.labels[from]} to ${network.labels[to]}${condition ? `, with ${condition}` : ''}`;
}

export const partNames = {
  both: msg`Problems and key`,
  problems: msg`Problems only`,
  key: msg`Key only`
};
export type Part = keyof typeof partNames;

export interface Worksheet {
  link: ProblemLink;
  count: number;
  /** With none, the playground's network gives its worked solution alone. */
  print?: Part;
}

export async function readWorksheet(fields: LinkFields): Promise<Worksheet> {
  const link = await readProblemLink(fields);
  const print = fields.oneOf('print', Object.keys(partNames) as Part[]);
  return {
    link,
    count: Math.min(fields.wholeNumber('count') || (link.own ? 1 : 2), MOST_VARIANTS),
    print: print ?? (link.own ? undefined : 'both')
  };
}

export const worksheetFields = ({ link, count, print }: Worksheet): string =>
  problemFields(link, `&count=${count}&print=${print}`);

/** A single sheet of the teacher's matrix is that matrix; several are all variants, so none is the odd one. */
export const problemsOf = ({ link, count }: Worksheet): ProblemLink[] =>
  Array.from({ length: count }, (_, index) =>
    link.own
      ? { ...link, variant: count > 1 ? index + 1 : link.variant }
      : { ...link, seed: (link.seed + index) % (MAX_SEED + 1) }
  );
