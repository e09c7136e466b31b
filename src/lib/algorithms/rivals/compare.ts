// Algorithms side by side on one problem, with every algorithm's whole work beside them.
import { defineMessages, msg } from '$lib/messages/message';
import type { Algorithm, Problem, Rule } from '$lib/network/network';
import { algorithmOf, measure, RIVALS, type Rival, type Tallies } from '$lib/solver/rivals/record';
import { comparisonOf, type Comparison, type WorkBar } from '$lib/timeline/comparison';
import type { Role } from '$lib/timeline/picture';
import { sideOf, subjectOf, TELLINGS } from './side';

const say = defineMessages('work', {
  branches: () => msg`Kotov’s, growing every branch`,
  everyRoute: () => msg`every optimal route`,
  'one-way': () => msg`needs two-way arcs`,
  'too-large': () => msg`needs a small network`
});

/** Kotov's method goes by the rule that is set. Beside itself, it goes by the other one. */
export const rivalsOf = (algorithms: readonly Algorithm[], rule: Rule): Rival[] =>
  algorithms.map((algorithm, place) => {
    const isSecond = algorithms.indexOf(algorithm) < place;
    return algorithm === 'kotov' && isSecond !== (rule === 'simple') ? 'simple' : algorithm;
  });

/** The other way round. The simple rule does not outlast its side, or Replay would take it up unasked. */
export const choiceOf = (rivals: readonly Rival[]): { compare: Algorithm[]; rule: Rule } => ({
  compare: rivals.map(algorithmOf),
  rule: rivals.find((rival) => algorithmOf(rival) === 'kotov') === 'simple' ? 'simple' : 'paper'
});

/** Kotov's method is always the colour of its estimates, and Dijkstra's algorithm that of its offers. */
function rolesOf([first, second]: readonly Rival[]): Role[] {
  const isTurned = first === 'dijkstra' || second === 'kotov';
  return isTurned ? ['live', 'candidate'] : ['candidate', 'live'];
}

function barsOf({ network }: Problem, rivals: readonly Rival[], tallies: Tallies): WorkBar[] {
  return [RIVALS[0], 'branches' as const, ...RIVALS.slice(1)].map((key) => {
    const tally = tallies[key];
    const bar =
      key === 'branches'
        ? { name: say.branches(), remark: say.everyRoute() }
        : {
            name: TELLINGS[key].name,
            remark: TELLINGS[key].gives(network),
            role: rolesOf(rivals)[rivals.indexOf(key)]
          };
    if (!('refusal' in tally)) return { ...bar, reads: tally.reads, sorting: tally.sorting };
    return tally.refusal === 'too-long'
      ? { ...bar, reads: tally.limit, isMore: true }
      : { ...bar, remark: say[tally.refusal]() };
  });
}

export const compare = (
  problem: Problem,
  rivals: readonly Rival[],
  { tallies, runs } = measure(problem, rivals)
): Comparison =>
  comparisonOf(
    subjectOf(problem, rivals),
    rivals.map((rival, place) => ({
      ...sideOf(problem, rival, runs[place]),
      role: rolesOf(rivals)[place]
    })),
    barsOf(problem, rivals, tallies)
  );
