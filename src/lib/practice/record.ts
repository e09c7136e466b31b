// An attempt in words, for whoever it is handed to.

import { messageOf } from '$lib/marking/mistakes';
import { entryText, growsBranches, lastArcOf } from '$lib/marking/task';
import { tallyOf, type MarkedMove, type Turn, type Work } from '$lib/marking/work';
import { counted } from '$lib/messages/format';
import type { Network } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { routeText } from '$lib/network/wording';

export function tallyText(work: Work): string {
  const { clean, steps } = tallyOf(work);
  return `${clean} of ${steps} steps right first time`;
}

export function helpText(work: Work): string {
  const { mistakes, hints, unaskedHints, shown } = tallyOf(work);
  return `${counted(mistakes, 'mistake')}, ${counted(hints, 'hint')} asked for${unaskedHints ? ` and ${unaskedHints} given after a second mistake` : ''}, ${counted(shown, 'step')} shown`;
}

export interface Entry {
  kind: 'right' | 'wrong' | 'help';
  /** What the learner did. */
  move: string;
  /** What they were told, if that was more than to go on. */
  reply?: string;
}

function entryOf(network: Network, turn: Turn, { move, fault }: MarkedMove, at: number): Entry {
  const { task } = turn;
  if (move === 'hint') return { kind: 'help', move: 'Asked for a hint', reply: task.hint };
  if (move === 'show')
    return { kind: 'help', move: 'Asked to be shown the step', reply: task.explain(turn.found) };
  let text: string;
  if (move === 'done') text = `“${task.closing}”`;
  else if (!Array.isArray(move)) text = exact(move.number);
  else text = growsBranches(task) ? routeText(network, move) : entryText(network, lastArcOf(move));
  if (fault) return { kind: 'wrong', move: text, reply: messageOf(fault) };
  const isLast = turn.outcome && at === turn.moves.length - 1;
  return { kind: 'right', move: text, reply: isLast ? task.explain(turn.found) : undefined };
}

export const entriesOf = (network: Network, turn: Turn): Entry[] =>
  turn.moves.map((marked, at) => entryOf(network, turn, marked, at));
