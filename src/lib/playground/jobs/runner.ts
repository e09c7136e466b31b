import { serialize } from '$lib/network/serialize';
import { JobRunner, type Job } from '$lib/ui/jobs/runner.svelte';
import type { Jobs } from './worker';
import JobWorker from './worker?worker';

export type PlaygroundJob<T> = Job<Jobs, T>;

export const playgroundRunner = (): JobRunner<Jobs> => new JobRunner(JobWorker, serialize);

/** Up to this many vertices an explanation takes moments, so nobody has to ask for it. */
export const MOST_EAGER = 200;
