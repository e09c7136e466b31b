import { arcsOf, capacityOf, successors, type Problem } from '$lib/network/network';
import { measuredExactly } from '$lib/network/number-style';
import { nameOf } from '$lib/network/wording';
import { checkRoute } from '$lib/solver/reach';
import { exceedsBranchLimit, growTree } from '$lib/solver/tree';
import { letter } from '$lib/timeline/formula';
import type { Section } from '$lib/timeline/working';
import { branchLines } from './lines';
import { words } from './messages';
import { entry, type Notation } from './notation';

/** The paper's check of an optimal route: at the next entry up, the target is out of reach. */
export function checkSection(
  { network, from, to }: Problem,
  write: Notation,
  route: number[]
): Section {
  const { capacity, threshold, reached } = checkRoute(network, route);
  const [heading, answer] = [words.check(), measuredExactly(network, capacity)];
  if (threshold === Infinity)
    return { heading, lines: [{ key: 'check', label: words.noneWider({ answer }), formula: [] }] };

  const arcs = arcsOf(network, threshold);
  const [p, G, I] = ['p', 'G', 'I'].map((symbol) => letter(symbol, undefined, '′'));
  const search = { heads: successors(network, threshold), from, to, iteration: 1 };
  const shortened = exceedsBranchLimit(search);
  const branches = [...growTree(search, shortened)]
    .filter((step) => step.kind === 'stop')
    .map(({ route, reason }) => ({ route, ending: reason }));
  const nearest = arcs.filter((arc) => capacityOf(network, ...arc) === threshold);
  return {
    heading,
    lines: [
      {
        key: 'check estimate',
        label: words.nextUp({ answer }),
        formula: [p, '=', ...write.entries(nearest)]
      },
      {
        key: 'check threshold',
        label: words.thresholdSet(),
        formula: [G, '=', ...write.set(arcs.map(entry))],
        role: 'admitted'
      },
      ...branchLines(write, { branches, shortened, reached }),
      {
        key: 'check reached',
        label: words.reachedSet(),
        formula: [I, '=', '{', ...write.vertices(reached), '}'],
        role: 'reached'
      },
      {
        key: 'check',
        label: words.outOfReach({ target: nameOf(network, to), answer }),
        formula: []
      }
    ]
  };
}
