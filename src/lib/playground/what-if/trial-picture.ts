import { MOST_MARKS } from '$lib/layout/sizing';
import { arcsOf, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { arcsAt, arcsTried, closes, type Trial } from '$lib/network/what-if';
import { fenced, pictureOf, type Note, type Picture } from '$lib/replay/picture';
import type { Strengthening } from '$lib/solver/strengthening';
import { asBridges, routeMarks } from '../best-route';
import type { Solved } from '../solver.svelte';

const MOST_NOTES = 4;

/** The network with its closures marked, and the route that is left or the one that is planned. */
export function trialPicture(
  problem: Problem,
  trials: readonly Trial[],
  after?: Solved,
  plan?: Strengthening
): Picture {
  const { network } = problem;
  const closed = trials
    .filter(closes)
    .flatMap((trial) => ('town' in trial ? arcsAt(network, trial.town) : arcsTried(trial)));
  const { capacity, cut = [] } = after?.analysis ?? {};
  const { layers, notes: onRoute } = plan?.route.length
    ? {
        layers: asBridges(network, ['live', arcsAlong(plan.route)], ['chosen', plan.weak]),
        notes: plan.weak.map((on): Note => ({ on, text: 'strengthen', role: 'chosen' }))
      }
    : routeMarks(after);
  const notes = [
    ...trials.slice(-MOST_NOTES).map((trial): Note => ({
      on: 'town' in trial ? trial.town : trial.arc,
      text: closes(trial) ? 'closed' : 'widened',
      role: 'picked'
    })),
    ...onRoute.slice(0, network.size > MOST_MARKS ? 1 : MOST_NOTES)
  ];
  const picture = { ...pictureOf(problem, ['blocked', closed], ...layers), notes };
  if (!after || capacity) return picture;
  if (network.size > MOST_MARKS) return { ...picture, reached: new Set(cut) };
  const inside = new Set(cut);
  const spine = arcsOf(after.problem.network).filter((arc) => arc.every((end) => inside.has(end)));
  const trapped: Note = { on: 'fence', text: 'no way out', role: 'reached' };
  return { ...picture, ...fenced(cut, spine), notes: [...notes, trapped] };
}
