import type { Run } from './run';

/** A cut of more vertices than this reaches so far that the route would be lost in a view of it. */
const MOST_FRAMED = 1000;

/** The vertices round which a run happens. A cut of much of the network says nothing about that. */
export function interestOf(run: Run): number[] | undefined {
  if (run.detail === 'branch') return undefined;
  const { network, from, to } = run.problem;
  const { cut, route } = run.analysis;
  return [from, to, ...route, ...(cut.length < Math.min(network.size / 4, MOST_FRAMED) ? cut : [])];
}
