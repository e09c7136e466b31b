import { BY_HAND_SIZE, turned, type Arc } from '$lib/network/network';
import { routeText } from '$lib/network/wording';
import type { Frame } from '$lib/replay/frame';
import type { Run } from '$lib/replay/run';
import { branchByArc, branchByVertex } from './aiming';
import { answeredFrame, askedFrame, showsWaysIn } from './asked-frame';
import type { Diagnosis } from './mistakes';
import { holds, movesText, type Move, type Path } from './moves';
import { entryText, growsBranches, lastArcOf, type Task } from './task';
import { earnedHint, objectionTo, wasHinted, workOf, type Turn, type Work } from './work';

/** What the learner has done since the last move that is not itself one. */
interface Pointing {
  /** The branch that was returned to. */
  branch?: Path;
  /** The vertex whose arcs are on show. */
  tail?: number;
  byEnds?: boolean;
  remark?: string;
}

/** Turns a learner's clicks into moves, and tells how those were marked. */
export class Attempt {
  readonly run: Run;
  readonly work: Work;
  #moves = $state.raw<Move[]>([]);
  #pointing = $state.raw<Pointing>();
  readonly #onmove?: () => void;

  constructor(run: Run, tasks: () => Iterator<Task, void, Path[]>, onmove?: () => void) {
    [this.run, this.#onmove] = [run, onmove];
    this.work = $derived(workOf(tasks(), this.#moves, run.problem.network));
  }

  get moves(): Move[] {
    return this.#moves.slice(0, this.work.made);
  }

  /** Takes up moves that were made elsewhere. */
  set moves(moves: Move[]) {
    [this.#moves, this.#pointing] = [moves, undefined];
  }

  /** The turn that the last move ended, until the next has begun. */
  get ended(): Turn | undefined {
    const { turns, open } = this.work;
    return open?.moves.length || this.#pointing ? undefined : turns.at(open ? -2 : -1);
  }

  /** It stays through a hint, which is read beside it. */
  get fault(): Diagnosis | undefined {
    const moves = this.#pointing ? [] : (this.work.open?.moves ?? []);
    return moves.findLast(({ move }) => move !== 'hint')?.fault;
  }

  /** The last move in words, if it was a right pick and its task goes on. */
  get accepted(): string | undefined {
    const last = this.#pointing ? undefined : this.work.open?.moves.at(-1);
    return Array.isArray(last?.move) && !last.fault
      ? entryText(this.run.problem.network, lastArcOf(last.move))
      : undefined;
  }

  get remark(): string | undefined {
    return this.#pointing?.remark;
  }

  get isHinted(): boolean {
    const { open } = this.work;
    return !!open && (wasHinted(open) || earnedHint(open));
  }

  /** The branch that a picked vertex would extend. */
  get inHand(): Path | undefined {
    const { open } = this.work;
    if (!open || !growsBranches(open.task)) return undefined;
    const last = open.moves
      .map(({ move, fault }) => (fault ? fault.place.branch : move))
      .findLast((branch) => Array.isArray(branch));
    return this.#pointing?.branch ?? last ?? open.found[0];
  }

  get frame(): Frame {
    const { open, turns } = this.work;
    const marks = { ...this.#pointing, inHand: this.inHand, fault: this.fault };
    return open ? askedFrame(this.run, open, marks) : answeredFrame(this.run, turns.at(-1)!);
  }

  make(move: Move): void {
    const last = this.work.open?.moves.at(-1);
    // The same slip twice running is one mistake.
    const isRepeat = last?.fault && movesText([last.move]) === movesText([move]);
    this.moves = isRepeat ? this.moves : [...this.moves, move];
    this.#onmove?.();
  }

  /** A two-way line stands for both its arcs, so it means whichever of them is right. */
  pickArc(arc: Arc, twoWay = false): void {
    const { open } = this.work;
    if (!open) return;
    const { inHand } = this;
    const paths = (twoWay ? [arc, turned(arc)] : [arc]).map((meant) =>
      inHand ? branchByArc(open, inHand, meant) : meant
    );
    const right = paths.filter(
      (path) =>
        !objectionTo(path, open, this.run.problem.network) && !open.task.mark(path, open.found)
    );
    const picks = right.length ? right : paths.slice(0, 1);
    for (const path of open.task.kind === 'threshold' ? picks : picks.slice(0, 1)) this.pick(path);
  }

  /**
   * Outside the tree a vertex only shows its arcs, so that looking round is never marked. Where arcs
   * are hard to pick, `byEnds` lets a second vertex name one.
   */
  pickVertex(vertex: number, byEnds = false): void {
    const { open } = this.work;
    if (!open) return;
    const { inHand } = this;
    const { network, to } = this.run.problem;
    if (inHand) return this.pick(branchByVertex(open, inHand, vertex, to));
    const tail = open.task.row ?? this.#pointing?.tail;
    const isLook = !byEnds && network.size <= BY_HAND_SIZE && open.task.kind !== 'branch';
    const name = network.labels[vertex];
    if (isLook && this.#pointing?.tail !== vertex) {
      const way = showsWaysIn(this.run, open.task, vertex) ? 'into' : 'out of';
      const remark = `These are all the arcs ${way} ${name}. Pick one, or look at another vertex.`;
      this.#pointing = { tail: vertex, remark };
    } else if (isLook || tail === vertex) this.#pointing = undefined;
    else if (tail !== undefined) this.pick([tail, vertex]);
    else {
      const remark = `From ${name} to where? Pick one of its arcs, or the vertex at that arc’s end.`;
      this.#pointing = { tail: vertex, byEnds: true, remark };
    }
  }

  /** Picks an arc or a branch. A branch that the tree has already is returned to. */
  pick(path: Path): void {
    const { open } = this.work;
    if (!open) return;
    const { inHand } = this;
    const { network } = this.run.problem;
    if (inHand && holds(open.found, path)) {
      const remark = `You are on the branch ${routeText(network, path)}, and can go on from there.`;
      this.#pointing = { branch: path, remark };
      return;
    }
    const remark = objectionTo(path, open, network);
    if (remark) this.#pointing = { branch: inHand, remark };
    else this.make(path);
  }
}
