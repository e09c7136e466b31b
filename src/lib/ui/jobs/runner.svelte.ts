import { msg } from '$lib/messages/message';
import type { Remote } from 'comlink';
import { onDestroy } from 'svelte';

export type Job<Jobs, T> = (jobs: Remote<Jobs>, progress: (share: number) => void) => Promise<T>;

type Call = (name: string, ...args: unknown[]) => Promise<unknown>;
/** Readies a job's first argument, which is what it works on, for the way to the worker. */
type Prepare = (subject: unknown) => unknown;

const jobsOver = <Jobs>(call: Call, prepare: Prepare): Remote<Jobs> =>
  new Proxy({} as Remote<Jobs>, {
    get:
      (_, name: string) =>
      async (subject: unknown, ...rest: unknown[]) =>
        call(name, await prepare(subject), ...rest)
  });

/** Runs one job at a time in a worker. A new job supersedes the one that is running. */
export class JobRunner<Jobs> {
  /** What the running job does, in words; empty when there is none. */
  doing = $state('');
  share = $state<number>();
  failure = $state('');
  readonly #JobWorker: new () => Worker;
  readonly #prepare: Prepare;
  #worker?: Worker;
  #jobs?: Remote<Jobs>;
  #abandon?: () => void;

  /** It is made while a component starts, and its worker ends with that component. */
  constructor(JobWorker: new () => Worker, prepare: Prepare = (subject) => subject) {
    this.#JobWorker = JobWorker;
    this.#prepare = prepare;
    onDestroy(() => this.close());
  }

  /** Gives nothing if the job was cancelled, was superseded or failed. */
  run<T>(doing: string, job: Job<Jobs, T>): Promise<T | undefined> {
    this.cancel();
    [this.doing, this.share, this.failure] = [doing, undefined, ''];
    return new Promise((resolve) => {
      const isCurrent = (): boolean => this.#abandon === abandon;
      const abandon = (): void => resolve(undefined);
      const fail = (): void => {
        if (!isCurrent()) return;
        this.cancel();
        this.failure = msg`${doing} failed. The browser may be short of memory, or the page may need reloading.`;
      };
      this.#abandon = abandon;
      import('comlink')
        .then(async ({ wrap, proxy }) => {
          if (!isCurrent()) return;
          this.#worker ??= new this.#JobWorker();
          this.#worker.onerror = fail;
          this.#jobs ??= jobsOver<Jobs>(wrap<Call>(this.#worker), this.#prepare);
          const result = await job(
            this.#jobs,
            proxy((share: number) => void (isCurrent() && (this.share = share)))
          );
          if (!isCurrent()) return;
          // In this order the caller has its result before the page is drawn without the job.
          resolve(result);
          [this.doing, this.#abandon] = ['', undefined];
        })
        .catch(fail);
    });
  }

  /** A job is plain synchronous code, so the only way to stop it is to end its worker. */
  cancel(): void {
    if (this.#abandon) this.close();
  }

  close(): void {
    this.#worker?.terminate();
    this.#abandon?.();
    this.#worker = this.#jobs = this.#abandon = undefined;
    this.doing = '';
  }
}
