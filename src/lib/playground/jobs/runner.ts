import { withMatrixAsBlob } from '$lib/network/matrix-blobs';
import type { Problem } from '$lib/network/network';
import { JobRunner, type Job } from '$lib/ui/jobs/runner.svelte';
import type { Jobs } from './worker';
import JobWorker from './worker?worker';

export type PlaygroundJob<T> = Job<Jobs, T>;

/** No job on a problem needs its coordinates, which take longer to copy than all its arcs. */
function prepared(subject: unknown): unknown {
  const { network } = subject as Partial<Problem>;
  return withMatrixAsBlob(
    network ? { ...(subject as Problem), network: { ...network, positions: undefined } } : subject
  );
}

export const playgroundRunner = (): JobRunner<Jobs> => new JobRunner(JobWorker, prepared);

/** Up to this many vertices an explanation takes moments, so nobody has to ask for it. */
export const MOST_EAGER = 200;
