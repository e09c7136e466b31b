import { runOf } from '$lib/algorithms/kotov/run';
import type { LinkFields } from '$lib/links/link-fields';
import { linkFault } from '$lib/links/messages';
import { escaped } from '$lib/links/write-link';
import { movesText, type Move } from '$lib/marking/moves';
import { movesIn } from '$lib/marking/read-moves';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { transcriptOf } from '$lib/marking/transcript';
import { LONGEST_SIGNATURE } from '$lib/network/names';
import { exerciseOf, problemFields, readProblemLink, type ProblemLink } from './problem-link';

const MOST_MOVES = 2000;

/** An attempt as it is handed in. The marks are not in it: whoever opens it works them out afresh. */
export interface HandIn {
  link: ProblemLink;
  moves: Move[];
  name: string;
}

export const handInFields = ({ link, moves, name }: HandIn): string =>
  problemFields(link, `${name && `&by=${escaped(name)}`}&moves=${movesText(moves)}`);

export async function readHandIn(fields: LinkFields): Promise<HandIn> {
  const link = await readProblemLink(fields);
  const run = runOf(exerciseOf(link));
  const { network } = run.problem;
  const { moves, unread } = movesIn(fields.text('moves') ?? '', network);
  const { made, open } = transcriptOf(practiceTasks(run), moves.slice(0, MOST_MOVES), network);
  const broken = made < moves.length ? movesText([moves[made]]) : unread;
  if (broken !== undefined) fields.note(linkFault.badMove({ number: made + 1, text: broken }));
  else if (open) fields.note(linkFault.unfinishedMoves());
  const name = (fields.text('by') ?? '').slice(0, LONGEST_SIGNATURE);
  return { link, moves: moves.slice(0, made), name };
}
