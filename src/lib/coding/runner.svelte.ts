// Runs work that needs a sandbox, one job at a time, and says how far it has got.
import { defineMessages, msg, textOf } from '$lib/messages/message';
import { InputError } from '$lib/network/input-error';
import type { Language, Runner } from '$lib/runtime/call';
import { Sandbox } from '$lib/runtime/sandbox/sandbox';
import { onDestroy } from 'svelte';

const say = defineMessages('programRunner', {
  failed: () => msg`The program could not be run. The page may need reloading; your code is kept.`
});

export type ProgramJob<Result> = (
  run: Runner,
  progress: (share: number) => void
) => Promise<Result>;

/** It has the face of a `JobRunner`, for `JobProgress`. */
export class ProgramRunner {
  doing = $state('');
  share = $state<number>();
  failure = $state('');
  /** They stay from job to job, since Python takes seconds to start. */
  #sandboxes: Partial<Record<Language, Sandbox>> = {};
  #job?: { language: Language; doing: string };

  /** It is made while a component starts, and its sandboxes end with that component. */
  constructor() {
    onDestroy(() => this.close());
  }

  /** Gives nothing if the job was cancelled, was superseded or could not start. */
  async run<Result>(
    language: Language,
    doing: string,
    work: ProgramJob<Result>
  ): Promise<Result | undefined> {
    this.cancel();
    const job = (this.#job = { language, doing });
    [this.doing, this.share, this.failure] = [doing, undefined, ''];
    const sandbox = (this.#sandboxes[language] ??= new Sandbox(language, (waiting, share) => {
      [this.doing, this.share] = [waiting ? textOf(waiting) : (this.#job?.doing ?? ''), share];
    }));
    try {
      return await work(sandbox.run, (share) => (this.share = share));
    } catch (error) {
      if (this.#job === job)
        this.failure = error instanceof InputError ? error.message : textOf(say.failed());
      return undefined;
    } finally {
      if (this.#job === job) [this.#job, this.doing] = [undefined, ''];
    }
  }

  /** A program cannot be asked to stop, so its sandbox is closed. */
  cancel(): void {
    if (!this.#job) return;
    this.#sandboxes[this.#job.language]?.close();
    delete this.#sandboxes[this.#job.language];
    [this.#job, this.doing] = [undefined, ''];
  }

  /** Whatever runs next starts afresh, so that one author's program leaves nothing for another's. */
  close(): void {
    this.cancel();
    for (const sandbox of Object.values(this.#sandboxes)) sandbox.close();
    this.#sandboxes = {};
  }
}
