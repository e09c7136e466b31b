// The networks that Run can be set to.
import { ringOf } from '$lib/layout/ring';
import { posedBy } from '$lib/links/read-link';
import type { LinkState } from '$lib/links/write-link';
import { defineMessages, msg, type Message } from '$lib/messages/message';
import type { Problem } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { caseOf, EXAMPLES, problemOf, type Case } from './checking/cases';

const say = defineMessages('runOn', {
  example: (number: number) => msg`Example ${number}`,
  own: () => msg`Your network`,
  failure: () => msg`The failure`
});

export interface RunNetwork {
  name: Message;
  problem: Problem & { positions?: Placement };
  /** The arguments on it. */
  given: Case;
}

/** A ring is drawn at once, with no layout to wait for. */
const onRing = (name: Message, problem: Problem, given: Case): RunNetwork => ({
  name,
  problem: { ...problem, positions: ringOf(problem.network) },
  given
});

export const exampleNetworks = EXAMPLES.map((example, at) =>
  onRing(say.example(at + 1), example, caseOf(example))
);

export const failureNetwork = (given: Case): RunNetwork =>
  onRing(say.failure(), problemOf(given), given);

export function ownNetwork(link: LinkState): RunNetwork {
  const problem = posedBy(link);
  return { name: say.own(), problem, given: caseOf(problem) };
}
