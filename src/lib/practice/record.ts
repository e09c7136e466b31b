// An attempt in words, for whoever it is handed to.
import type { TracedRun } from '$lib/algorithms/kotov/run';
import { Attempt } from '$lib/marking/attempt.svelte';
import { labels } from '$lib/marking/messages';
import { messagesOf } from '$lib/marking/mistakes';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { growsBranches, lastArcOf } from '$lib/marking/task';
import {
  tallyOf,
  type MarkedMove,
  type Tally,
  type Transcript,
  type Turn
} from '$lib/marking/transcript';
import { counted, grouped } from '$lib/messages/format';
import { defineMessages, msg, textOf, type Message, type Messages } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { routeText, routeLabel } from '$lib/network/wording';
import type { Frame, Timeline } from '$lib/timeline/timeline';

export const record = defineMessages('practice', {
  unfinished: () => msg`Not finished`,
  solved: () => msg`Solved`,
  helpedThrough: (v: Tally) => msg`Finished with ${counted(v.shown, 'step')} shown`,
  allShown: () => msg`Every step was shown`,
  verdict: (v: { outcome: Message; tally: Tally }) =>
    `${textOf(v.outcome)}${v.tally.shown === v.tally.steps ? '' : msg`: ${v.tally.clean} of ${grouped(v.tally.steps)} steps right first time`}`,
  help: (v: Tally) =>
    msg`${counted(v.mistakes, 'mistake')}, ${counted(v.hints, 'hint')} asked for${v.unaskedHints ? ` and ${v.unaskedHints} given after a second mistake` : ''}, ${counted(v.shown, 'step')} shown`,
  asked: () => msg`Asked:`,
  hint: () => msg`Asked for a hint`,
  show: () => msg`Asked to be shown the step`,
  pressed: (v: { button: Message }) => msg`“${textOf(v.button)}”`,
  typed: (v: { number: string }) => v.number,
  grew: (v: { route: string }) => v.route,
  right: (v: { move: Message }) => msg`✓ Right: ${textOf(v.move)}.`,
  wrong: (v: { move: Message }) => msg`✗ Wrong: ${textOf(v.move)}.`,
  helped: (v: { move: Message }) => `${textOf(v.move)}.`,
  subject: () => msg`The learner’s moves`
});

/** An attempt is solved only if the learner made every step. */
export function outcomeOf(transcript: Transcript): Message {
  const tally = tallyOf(transcript);
  if (transcript.open) return record.unfinished();
  if (!tally.shown) return record.solved();
  return tally.shown === tally.steps ? record.allShown() : record.helpedThrough(tally);
}

export const verdictOf = (transcript: Transcript): Message =>
  transcript.open
    ? outcomeOf(transcript)
    : record.verdict({ outcome: outcomeOf(transcript), tally: tallyOf(transcript) });

export interface RecordedMove {
  kind: 'right' | 'wrong' | 'help';
  /** What the learner did. */
  move: Message;
  /** What they were told, if that was more than to go on. */
  reply?: Messages;
}

function recorded(
  network: Network,
  turn: Turn,
  { move, fault }: MarkedMove,
  at: number
): RecordedMove {
  const { task } = turn;
  if (move === 'hint') return { kind: 'help', move: record.hint(), reply: task.hint };
  if (move === 'show')
    return { kind: 'help', move: record.show(), reply: task.explain(turn.found) };
  let text: Message;
  if (move === 'done') text = record.pressed({ button: task.closing! });
  else if (!Array.isArray(move)) text = record.typed({ number: exact(move.number) });
  else
    text = growsBranches(task)
      ? record.grew({ route: routeText(network, move) })
      : labels.entry(routeLabel(network, lastArcOf(move)));
  if (fault) return { kind: 'wrong', move: text, reply: messagesOf(fault) };
  const isLast = turn.outcome && at === turn.moves.length - 1;
  return { kind: 'right', move: text, reply: isLast ? task.explain(turn.found) : undefined };
}

export const entriesOf = (network: Network, turn: Turn): RecordedMove[] =>
  turn.moves.map((marked, at) => recorded(network, turn, marked, at));

/** A learner's attempt, with a step for each move. */
export function attemptTimeline(run: TracedRun, { turns }: Transcript): Timeline {
  const moves = turns.flatMap((turn) => turn.moves.map(({ move }) => move));
  const entries = turns.flatMap((turn) => entriesOf(run.network, turn));

  function narrate(cursor: number): Message[] {
    if (!cursor) return [record.asked(), turns[0].task.prompt].flat();
    const { kind, move, reply = [] } = entries[cursor - 1];
    return [record[kind === 'help' ? 'helped' : kind]({ move }), reply].flat();
  }

  function frameAt(cursor: number): Frame {
    const attempt = new Attempt(run, () => practiceTasks(run));
    attempt.moves = moves.slice(0, cursor);
    return { ...attempt.frame, narration: narrate(cursor) };
  }

  const { network, stages } = run;
  return { network, stages, subject: record.subject(), length: moves.length, marks: [], frameAt };
}
