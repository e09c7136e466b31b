import { serveJobs } from '$lib/ui/jobs/serve';
import { measure } from './experiment';

const jobs = { measure };

export type Jobs = typeof jobs;

serveJobs(jobs);
