import type { Message } from '$lib/messages/message';
import type { Arc } from '$lib/network/network';
import type { Picture } from '$lib/timeline/picture';
import { say } from './messages';
import type { Path } from './moves';

interface Description {
  lesson: string;
  /** Whether the wrong move shows it by itself. Any other cause is a guess, and is put as a question. */
  isEvident?: boolean;
}

export const lessons = {
  capacity: 'the-problem#the-weakest-bridge-decides',
  matrix: 'the-problem#one-way-bridges',
  threshold: 'thresholds#two-sets',
  first: 'the-method#where-to-start',
  growing: 'the-method#growing-routes',
  improving: 'the-method#improving-the-estimate',
  fork: 'example-2#iteration-2',
  trap: 'example-2#the-trap',
  simple: 'next-estimate'
};

const descriptions = {
  'larger-maximum': { lesson: lessons.first },
  'matrix-maximum': { lesson: lessons.first },
  'not-a-maximum': { lesson: lessons.first, isEvident: true },
  'row-for-column': { lesson: lessons.matrix },
  'strict-threshold': { lesson: lessons.threshold },
  'one-of-tied': { lesson: lessons.threshold },
  'reachable-only': { lesson: lessons.threshold },
  'equal-only': { lesson: lessons.threshold },
  'missed-arc': { lesson: lessons.threshold, isEvident: true },
  'too-narrow': { lesson: lessons.threshold, isEvident: true },
  'wrong-row': { lesson: lessons.growing, isEvident: true },
  cycle: { lesson: lessons.growing, isEvident: true },
  'past-target': { lesson: lessons.growing, isEvident: true },
  'stops-early': { lesson: lessons.growing, isEvident: true },
  'missed-route': { lesson: lessons.fork, isEvident: true },
  'seen-elsewhere': { lesson: lessons.fork },
  'inside-reached': { lesson: lessons.trap, isEvident: true },
  'whole-matrix': { lesson: lessons.simple },
  'missed-row': { lesson: lessons.improving, isEvident: true },
  'not-widest': { lesson: lessons.improving, isEvident: true },
  'added-capacities': { lesson: lessons.capacity },
  'not-weakest': { lesson: lessons.capacity, isEvident: true }
} satisfies Record<string, Description>;

export type Mistake = keyof typeof descriptions;
export const mistakes: Record<Mistake, Description> = descriptions;

/** Where a diagnosis points in the picture. */
export interface Place {
  /** What the words stand on: the arc that was picked, or the vertex to look at. */
  on: Arc | number;
  words: Message;
  /** The row or the column to read. */
  row?: number;
  column?: number;
  /** The branch to go on from. */
  branch?: Path;
  /** What comes of the move, to be shown in place of the task's picture. */
  picture?: Picture;
}

export interface Diagnosis {
  /** The mistake, or the two that the move fits alike. There is none if the fact says all. */
  suspects: Mistake[];
  /** What is wrong with the move, whatever led to it. */
  fact: Message;
  place: Place;
}

/** Takes the causes that fit, the most telling first; one that does not fit is passed as false. */
export function diagnose(fact: Message, place: Place, ...causes: (Mistake | false)[]): Diagnosis {
  return { suspects: causes.filter((cause) => cause !== false).slice(0, 2), fact, place };
}

/** What follows the fact: the rule, if the cause is evident, and otherwise a question for each suspect. */
export const causesOf = ({
  suspects
}: Pick<Diagnosis, 'suspects'>): { text: Message; lesson: string }[] =>
  suspects.map((mistake, at) => {
    const { lesson, isEvident } = mistakes[mistake];
    const isSure = isEvident && suspects.length === 1;
    return {
      text: isSure ? say.rule({ mistake }) : say.didYou({ mistake, isSecond: at > 0 }),
      lesson
    };
  });

export const messagesOf = (diagnosis: Diagnosis): Message[] => [
  diagnosis.fact,
  ...causesOf(diagnosis).map(({ text }) => text)
];
