import { withMatrixRestored } from '$lib/network/matrix-blobs';
import { serveJobs } from '$lib/ui/jobs/serve';
import { forceLayout } from './force-layout';

const jobs = { forceLayout };

export type Jobs = typeof jobs;

serveJobs(jobs, withMatrixRestored);
