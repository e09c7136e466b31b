import type { Message } from '$lib/messages/message';
import { capacityOf, type Network } from '$lib/network/network';
import { routeText } from '$lib/network/wording';
import { say } from './messages';
import type { Diagnosis } from './mistakes';
import { holds, type Move, type Path } from './moves';
import { growsBranches, lastArcOf, type Task } from './task';

export interface MarkedMove {
  move: Move;
  fault?: Diagnosis;
}

/** One task, and what the learner has done about it. */
export interface Turn {
  task: Task;
  moves: MarkedMove[];
  found: Path[];
  outcome?: 'right' | 'shown';
}

/** Where a list of moves leads. It is a pure function of them, so they are all that is ever stored. */
export interface Transcript {
  turns: Turn[];
  /** The last turn, until the work is finished. */
  open?: Turn;
  /** How many of the moves were used. A damaged list may hold one that cannot be made. */
  made: number;
}

/** Why a pick is no move at all, neither right nor wrong. */
export function objectionTo(path: Path, turn: Turn, network: Network): Message | undefined {
  const [tail, head] = lastArcOf(path);
  const arc = routeText(network, [tail, head]);
  if (path.length > 2 && !growsBranches(turn.task)) return say.oneArc();
  if (!capacityOf(network, tail, head))
    return say.noArc({ arc, hasReverse: !!capacityOf(network, head, tail) });
  if (holds(turn.found, path)) return say.hadAlready({ arc });
  return turn.task.spare?.(path, turn.found);
}

/** Gives whether the move could be made. */
function make(move: Move, turn: Turn, network: Network): boolean {
  const { task, found } = turn;
  let fault: Diagnosis | undefined;
  if (move === 'show') {
    [turn.found, turn.outcome] = [[...found, ...task.rest(found)], 'shown'];
  } else if (move === 'done') {
    if (!task.closing) return false;
    const rest = task.rest(found);
    if (rest.length) fault = task.missed!(found, rest);
    else turn.outcome = 'right';
  } else if (Array.isArray(move)) {
    if (objectionTo(move, turn, network)) return false;
    fault = task.mark(move, found);
    if (!fault) turn.found = [...found, move];
    if (!fault && task.isSettled?.(turn.found)) turn.outcome = 'right';
  } else if (move !== 'hint') {
    if (!task.markNumber) return false;
    fault = task.markNumber(move.number);
    if (!fault) turn.outcome = 'right';
  }
  turn.moves.push({ move, fault });
  return true;
}

export function transcriptOf(
  tasks: Iterator<Task, void, Path[]>,
  moves: readonly Move[],
  network: Network
): Transcript {
  const turns: Turn[] = [];
  function begin(): Turn | undefined {
    const { value: task } = tasks.next(turns.at(-1)?.found ?? []);
    if (task) turns.push({ task, moves: [], found: task.given ?? [] });
    return task ? turns.at(-1) : undefined;
  }
  let [open, made] = [begin(), 0];
  for (; open && made < moves.length && make(moves[made], open, network); made++)
    if (open.outcome) open = begin();
  return { turns, open, made };
}

export const faultsOf = ({ moves }: Turn): Diagnosis[] => moves.flatMap(({ fault }) => fault ?? []);

export const wasHinted = ({ moves }: Turn): boolean => moves.some(({ move }) => move === 'hint');

/** A second mistake brings the hint unasked. */
export const earnedHint = (turn: Turn): boolean => faultsOf(turn).length > 1;

export interface Tally {
  steps: number;
  /** Right with no mistake and no help. */
  clean: number;
  mistakes: number;
  hints: number;
  unaskedHints: number;
  shown: number;
}

export function tallyOf({ turns }: Transcript): Tally {
  const count = (test: (turn: Turn) => boolean): number => turns.filter(test).length;
  return {
    steps: turns.length,
    clean: count((turn) => turn.outcome === 'right' && !faultsOf(turn).length && !wasHinted(turn)),
    mistakes: turns.flatMap(faultsOf).length,
    hints: count(wasHinted),
    unaskedHints: count((turn) => earnedHint(turn) && !wasHinted(turn)),
    shown: count(({ outcome }) => outcome === 'shown')
  };
}
