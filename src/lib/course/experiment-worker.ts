import { serveJobs } from '$lib/ui/jobs/serve';
import { runTrial } from './experiment';

const jobs = { runTrial };

export type Jobs = typeof jobs;

serveJobs(jobs);
