import { expose } from 'comlink';

/** The worker's side of a `JobRunner`. `restore` undoes the runner's `prepare`. */
export function serveJobs(
  jobs: Record<string, (...args: never[]) => unknown>,
  restore: (subject: unknown) => unknown = (subject) => subject
): void {
  expose(async (name: string, subject: unknown, ...rest: unknown[]) =>
    Reflect.apply(jobs[name], jobs, [await restore(subject), ...rest])
  );
}
