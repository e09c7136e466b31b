import { serveJobs } from '$lib/ui/jobs/serve';
import { Gif } from './gif';

let gif = new Gif();

const jobs = {
  begin: (): void => void (gif = new Gif()),
  add: (frame: ImageData, delay: number): void => gif.add(frame, delay),
  finish: (): Blob => gif.finish()
};

export type Jobs = typeof jobs;

serveJobs(jobs);
