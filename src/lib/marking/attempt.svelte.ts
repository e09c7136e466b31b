import type { Run } from '$lib/algorithms/kotov/run';
import type { Message } from '$lib/messages/message';
import { BY_HAND_SIZE, isTwoWay, turned, type Arc } from '$lib/network/network';
import { stemsOf } from '$lib/network/route';
import { nameOf, routeText, routeLabel } from '$lib/network/wording';
import type { Frame } from '$lib/timeline/timeline';
import { answeredFrame, askedFrame, showsWaysIn } from './asked-frame';
import { labels, say } from './messages';
import type { Diagnosis } from './mistakes';
import { holds, movesText, same, tipOf, type Move, type Path } from './moves';
import { growsBranches, lastArcOf, type Task } from './task';
import {
  earnedHint,
  objectionTo,
  transcriptOf,
  wasHinted,
  type Transcript,
  type Turn
} from './transcript';

/** What the learner has done since the last move that is not itself one. */
interface Pointing {
  /** The branch that was returned to. */
  branch?: Path;
  /** The vertex whose arcs are on show. */
  tail?: number;
  byEnds?: boolean;
  remark?: Message;
}

/** Turns a learner's clicks into moves, and tells how those were marked. */
export class Attempt {
  readonly run: Run;
  readonly transcript: Transcript;
  #moves = $state.raw<Move[]>([]);
  #pointing = $state.raw<Pointing>();
  readonly #onmove?: () => void;

  constructor(run: Run, tasks: () => Iterator<Task, void, Path[]>, onmove?: () => void) {
    [this.run, this.#onmove] = [run, onmove];
    this.transcript = $derived(transcriptOf(tasks(), this.#moves, run.problem.network));
  }

  get moves(): Move[] {
    return this.#moves.slice(0, this.transcript.made);
  }

  /** Takes up moves that were made elsewhere. */
  set moves(moves: Move[]) {
    [this.#moves, this.#pointing] = [moves, undefined];
  }

  /** The turn that the last move ended, until the next has begun. */
  get ended(): Turn | undefined {
    const { turns, open } = this.transcript;
    return open?.moves.length || this.#pointing ? undefined : turns.at(open ? -2 : -1);
  }

  /** It stays through a hint, which is read beside it. */
  get fault(): Diagnosis | undefined {
    const moves = this.#pointing ? [] : (this.transcript.open?.moves ?? []);
    return moves.findLast(({ move }) => move !== 'hint')?.fault;
  }

  /** The last move in words, if it was a right pick and its task goes on. */
  get accepted(): Message | undefined {
    const last = this.#pointing ? undefined : this.transcript.open?.moves.at(-1);
    return Array.isArray(last?.move) && !last.fault
      ? labels.entry(routeLabel(this.run.network, lastArcOf(last.move)))
      : undefined;
  }

  get remark(): Message | undefined {
    return this.#pointing?.remark;
  }

  get isHinted(): boolean {
    const { open } = this.transcript;
    return !!open && (wasHinted(open) || earnedHint(open));
  }

  /** The branch that a picked vertex would extend. */
  get current(): Path | undefined {
    const { open } = this.transcript;
    if (!open || !growsBranches(open.task)) return undefined;
    const last = open.moves
      .map(({ move, fault }) => (fault ? fault.place.branch : move))
      .findLast((branch) => Array.isArray(branch));
    return this.#pointing?.branch ?? last ?? open.found[0];
  }

  get frame(): Frame {
    const { open, turns } = this.transcript;
    const marks = { ...this.#pointing, current: this.current, fault: this.fault };
    return open ? askedFrame(this.run, turns, marks) : answeredFrame(this.run, turns);
  }

  make(move: Move): void {
    const { open } = this.transcript;
    const last = open?.moves.at(-1);
    const implied = (open?.task.implied ?? []).filter(
      (path) => !holds(open!.found, path) && !(Array.isArray(move) && same(move, path))
    );
    // The same slip twice running is one mistake.
    const isRepeat = last?.fault && movesText([last.move]) === movesText([move]);
    this.moves = isRepeat ? this.moves : [...this.moves, ...implied, move];
    this.#onmove?.();
  }

  /** A two-way line stands for both its arcs, so it means whichever of them is right. In G_t, so does either's entry. */
  pickArc(arc: Arc, twoWay = false): void {
    const { open } = this.transcript;
    if (!open) return;
    const { current } = this;
    const isSet = open.task.kind === 'threshold';
    const isPair = twoWay || (isSet && isTwoWay(this.run.network, arc));
    const paths = (isPair ? [arc, turned(arc)] : [arc]).map((meant) =>
      current ? branchByArc(open, current, meant) : meant
    );
    const right = paths.filter(
      (path) =>
        !objectionTo(path, open, this.run.problem.network) && !open.task.mark(path, open.found)
    );
    const picks = right.length ? right : paths.slice(0, 1);
    for (const path of isSet ? picks : picks.slice(0, 1)) this.pick(path);
  }

  /**
   * Outside the tree a vertex only shows its arcs, so that looking round is never marked. Where arcs
   * are hard to pick, `byEnds` lets a second vertex name one.
   */
  pickVertex(vertex: number, byEnds = false): void {
    const { open } = this.transcript;
    if (!open) return;
    const { current } = this;
    const { network, to } = this.run.problem;
    if (current) return this.pick(branchByVertex(open, current, vertex, to));
    const tail = open.task.row ?? this.#pointing?.tail;
    const isLook = !byEnds && network.size <= BY_HAND_SIZE && open.task.kind !== 'branch';
    const name = nameOf(network, vertex);
    if (isLook && this.#pointing?.tail !== vertex) {
      const isInto = showsWaysIn(this.run, open.task, vertex);
      const remark = say.arcsOfVertex({ vertex: name, isInto });
      this.#pointing = { tail: vertex, remark };
    } else if (isLook || tail === vertex) this.#pointing = undefined;
    else if (tail !== undefined) this.pick([tail, vertex]);
    else {
      const remark = say.toWhere({ vertex: name });
      this.#pointing = { tail: vertex, byEnds: true, remark };
    }
  }

  /** Picks an arc or a branch. A branch that the tree has already is returned to. */
  pick(path: Path): void {
    const { open } = this.transcript;
    if (!open) return;
    const { current } = this;
    const { network } = this.run.problem;
    if (current && holds(open.found, path)) {
      const remark = say.onBranch({ route: routeText(network, path) });
      this.#pointing = { branch: path, remark };
      return;
    }
    const remark = objectionTo(path, open, network);
    if (remark) this.#pointing = { branch: current, remark };
    else this.make(path);
  }
}

// Which branch a click means. A vertex may stand in the tree more than once, and a click in the graph or
// the matrix does not say where.

/** The tree's branches: the one in hand, then its stems, then the others from the newest. */
function nearestFirst(found: Path[], current: Path): Path[] {
  const own = stemsOf(current).reverse();
  return [...own, ...found.filter((path) => !holds(own, path)).reverse()];
}

const canGrow = ({ task, found }: Turn, path: Path): boolean =>
  !holds(found, path) && !task.mark(path, found) && !task.spare?.(path, found);

/** The branch that ends with `arc`. If the tree has it already, the learner is only going there. */
export function branchByArc(turn: Turn, current: Path, [tail, head]: Arc): Path {
  if (tipOf(current) === tail) return [...current, head];
  const paths = nearestFirst(turn.found, current)
    .filter((stem) => tipOf(stem) === tail)
    .map((stem) => [...stem, head]);
  return (
    paths.find((path) => canGrow(turn, path)) ??
    paths.find((path) => holds(turn.found, path)) ??
    paths[0] ?? [tail, head]
  );
}

/** The branch that ends at `vertex`: onward from the one in hand, or else back at a fork, or else from one. */
export function branchByVertex(turn: Turn, current: Path, vertex: number, target: number): Path {
  const onward = [...current, vertex];
  const isOn = tipOf(current) === vertex;
  if (!isOn && (holds(turn.found, onward) || canGrow(turn, onward))) return onward;

  const stems = nearestFirst(turn.found, current);
  const visits = turn.found.filter((path) => tipOf(path) === vertex);
  if (visits.length && vertex !== target) {
    const next = visits[(visits.findIndex((path) => same(path, current)) + 1) % visits.length];
    return isOn ? next : stems.find((path) => tipOf(path) === vertex)!;
  }
  const fromFork = stems.map((stem) => [...stem, vertex]).find((path) => canGrow(turn, path));
  return fromFork ?? (isOn ? current : onward);
}
