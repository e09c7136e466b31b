// What an algorithm brings to be replayed, and the words and marks that several share.
import { defineMessages, msg, type Message } from '$lib/messages/message';
import { hasMatrix, type Arc, type Network, type Problem } from '$lib/network/network';
import type { Kept } from '$lib/solver/rivals/record';
import type { Answer, Reached } from '$lib/solver/rivals/rival';
import { fenced, type Picture } from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';

export const common = defineMessages('rivals', {
  oneRoute: () => msg`one route`,
  orMore: (v: { width: string }) => msg`${v.width}\u00a0or\u00a0more`
});

export interface Telling<Step> {
  name: Message;
  shortName: Message;
  /** How it works, said before its first step. */
  idea: Message;
  /** What it has found by its end. */
  gives: (network: Network) => Message;
  /** `before` is the step that was kept before this one. */
  frameOf: (problem: Problem, step: Kept<Step>, before?: Kept<Step>) => Frame;
  /** Why it may stop, and what stays in the picture under the route. */
  ending: (
    problem: Problem,
    last: Kept<Step>,
    answer: Answer
  ) => { reason: Message; picture: Picture; matrix?: Frame['matrix'] };
}

/** The arcs by which some vertices were reached. A street map draws its fence without them. */
export const treeArcs = (network: Network, reached: Iterable<[number, number]>): Arc[] =>
  hasMatrix(network)
    ? [...reached].flatMap(([head, tail]): Arc[] => (tail < 0 ? [] : [[tail, head]]))
    : [];

export const fenceRound = (network: Network, reached: Reached): Partial<Picture> =>
  fenced(reached.keys(), treeArcs(network, reached));
