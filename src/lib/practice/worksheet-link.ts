import type { LinkFields } from '$lib/links/link-fields';
import { MAX_SEED } from '$lib/marking/problems';
import { MOST_VARIANTS } from '$lib/marking/variants';
import { problemFields, readProblemLink, type ProblemLink } from './problem-link';

export const partNames = { both: 'Problems and key', problems: 'Problems only', key: 'Key only' };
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
