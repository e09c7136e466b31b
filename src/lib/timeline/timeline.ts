// Whatever can be stepped through. The player, the slides and the pictures know nothing else of it.
import type { Message, Messages } from '$lib/messages/message';
import type { Detail, Network } from '$lib/network/network';
import { bisectRight } from 'd3-array';
import type { Note, Picture } from './picture';
import type { Scale } from './scale';
import type { Tree } from './tree';
import type { Working } from './working';

/** What the views show at one cursor. A view of its own may ask for more. */
export interface Frame {
  title: Message;
  narration: Messages;
  picture: Picture;
  tree?: Tree;
  scale?: Scale;
  working?: Working;
  /** What the matrix shows in place of the network, if the algorithm keeps a table of its own. */
  matrix?: { name: Message; network: Network; picture: Picture };
  /** Which of the timeline's stages is in progress, from 1. */
  stage?: number;
  /** How long Play stays on it, in ms, if it is watched more than it is read. */
  duration?: number;
}

export interface Timeline<Shown extends Frame = Frame> {
  network: Network;
  /** What is being found, for the foot of a slide. */
  subject: Message;
  /** The last cursor; cursor 0 is the start. */
  length: number;
  /** The cursors at which iterations begin, ascending. */
  marks: readonly number[];
  /** A pure function, so that every way to a step shows the same thing. */
  frameAt: (cursor: number) => Shown;
  stages?: readonly { name: Message; task: Message }[];
  /** What each colour stands for. */
  legend?: readonly [role: Note['role'], meaning: Message][];
  /** The vertices that a large graph opens zoomed in on. */
  interest?: readonly number[];
  /** An order of the vertices in which a large matrix shows the progress best. */
  order?: readonly number[];
}

/** The timeline of a generator of frames that is short enough to run to its end. */
export function timelineOf<Shown extends Frame>(
  network: Network,
  subject: Message,
  source: Iterable<Shown>
): Timeline<Shown> {
  const frames = [...source];
  return { network, subject, length: frames.length - 1, marks: [], frameAt: (at) => frames[at] };
}

/** Where the iterations of a generator begin. Its first step is at cursor 1. */
export interface StepIndex {
  length: number;
  starts: Int32Array;
}

/** Counts steps without keeping them, since there may be millions. */
export function indexSteps<Step>(
  steps: Iterable<Step>,
  beginsIteration: (step: Step) => boolean
): StepIndex {
  const starts: number[] = [];
  let length = 0;
  for (const step of steps) {
    length++;
    if (beginsIteration(step)) starts.push(length);
  }
  return { length, starts: Int32Array.from(starts) };
}

/** Runs a generator from the nearest iteration up to a cursor. Iteration 0 is all before the first. */
export function seek<Step>(
  { starts }: StepIndex,
  stepsFrom: (iteration: number) => Iterable<Step>,
  cursor: number
): Step | undefined {
  const iteration = bisectRight(starts, cursor);
  let at = starts[iteration - 1] ?? 1;
  for (const step of cursor ? stepsFrom(iteration) : []) if (at++ === cursor) return step;
  return undefined;
}

/** The step of a replay that has not been stepped: it shows the answer, and Play starts from the beginning. */
export const AT_ANSWER = Infinity;

/** One run, at each detail that it can be replayed at. */
export type Details = Partial<Record<Detail, Timeline>>;

/** The cursor of another timeline that shows the same iteration. */
export function matchingCursor(timeline: Timeline, cursor: number, other: Timeline): number {
  if (cursor === AT_ANSWER) return cursor;
  if (cursor >= timeline.length) return other.length;
  return other.marks[bisectRight(timeline.marks, cursor) - 1] ?? 0;
}
