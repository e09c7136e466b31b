import { withMatrixRestored } from '$lib/network/matrix-blobs';
import { serveJobs } from '$lib/ui/jobs/serve';
import { layOut } from './graphviz';

const jobs = { layOut };

export type Jobs = typeof jobs;

serveJobs(jobs, withMatrixRestored);
