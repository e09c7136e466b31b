import type { Message, Messages } from '$lib/messages/message';
import { capacityOf, type Arc, type Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { nameOf, routeLabel } from '$lib/network/wording';
import type { Stage } from '$lib/solver/steps';
import type { ArcHighlight, Picture } from '$lib/timeline/picture';
import { labels, say } from './messages';
import { diagnose, type Diagnosis, type Mistake } from './mistakes';
import type { Path } from './moves';

/**
 * One thing that the learner works out, a pick at a time. `found` is always what has been accepted so
 * far, beginning with what was `given`.
 */
export interface Task {
  kind:
    | 'first-estimate'
    | 'threshold'
    | 'branch'
    | 'tree'
    | 'routes'
    | 'candidates'
    | 'next-estimate'
    | 'capacity';
  stage: Stage;
  iteration: number;
  /** The cursor on show while it is asked, and the one that shows its answer. */
  askedAt: number;
  shownAt: number;
  prompt: Messages;
  hint: Message;
  lesson: string;
  /** The words on the button that claims there is nothing more to pick, and others for before any pick. */
  closing?: Message;
  none?: Message;
  /** What still stands from earlier, and is not asked for again. */
  given?: Path[];
  /**
   * The way back of a given two-way arc, which the graph draws as part of it. Stored attempts hold it as a
   * move, so it is one, but it is made for the learner.
   */
  implied?: Path[];
  /** The row that every pick lies in, if there is just one. */
  row?: number;
  /** What the picture shows for the task, such as the arcs to choose from. */
  highlights?: ArcHighlight[];
  /** What is shown of its answer, if not the run at `shownAt`. */
  solution?: Picture;
  /** The learner's own tree, for a task that comes after it. */
  grown?: Path[];

  /** Gives nothing for a right pick. */
  mark: (path: Path, found: Path[]) => Diagnosis | undefined;
  markNumber?: (number: number) => Diagnosis | undefined;
  /** Picks that would finish the task. */
  rest: (found: Path[]) => Path[];
  /** What is wrong with closing while there is a rest. */
  missed?: (found: Path[], rest: Path[]) => Diagnosis;
  /** Whether the task is over with no need to close it. */
  isSettled?: (found: Path[]) => boolean;
  /** Why a pick adds nothing, if it is neither right nor a mistake. */
  spare?: (path: Path, found: Path[]) => Message | undefined;
  explain: (found: Path[]) => Messages;
}

export const growsBranches = ({ kind }: Task): boolean => kind === 'tree' || kind === 'routes';

/** How an answer is given. */
export function guidanceFor(task: Task): Message {
  if (growsBranches(task)) return say.howToGrow();
  if (task.markNumber) return say.howToType();
  return task.kind === 'branch' ? say.howToStep() : say.howToPick();
}

/** What a task has in common with all that take a single pick, of which `right` lists the good ones. */
export const singleChoice = (right: Arc[]): Pick<Task, 'rest' | 'isSettled'> => ({
  rest: (found) => (found.length ? [] : right.slice(0, 1)),
  isSettled: (found) => found.length > 0
});

export const lastArcOf = (path: Path): Arc => path.slice(-2) as Arc;

/** For an arc that is offered as a way out, and ends inside the fence. */
export const staysInside = (
  network: Network,
  arc: Arc,
  rival: Mistake | false = false
): Diagnosis =>
  diagnose(
    say.staysInside({ arc: routeLabel(network, arc), vertex: nameOf(network, arc[1]) }),
    { on: arc, words: labels.staysInside() },
    'inside-reached',
    rival
  );

export function tooNarrow(network: Network, arc: Arc, estimate: number): Diagnosis | undefined {
  if (capacityOf(network, ...arc) >= estimate) return undefined;
  const isReverseWide = capacityOf(network, arc[1], arc[0]) >= estimate;
  return diagnose(
    say.tooNarrow({
      arc: routeLabel(network, arc),
      estimate: capacityText(network, estimate),
      isReverseWide
    }),
    { on: arc, words: labels.tooNarrow() },
    isReverseWide && 'row-for-column',
    'too-narrow'
  );
}
