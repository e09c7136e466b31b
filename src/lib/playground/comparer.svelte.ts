import { compare, rivalsOf } from '$lib/algorithms/rivals/compare';
import { msg } from '$lib/messages/message';
import { BY_HAND_SIZE, type Algorithm, type Problem } from '$lib/network/network';
import type { Rival, Tallies } from '$lib/solver/rivals/record';
import type { Comparison } from '$lib/timeline/comparison';
import { untrack } from 'svelte';
import { playgroundRunner } from './jobs/runner';
import type { Solver } from './solver.svelte';

/** Runs the chosen algorithms on a solver's problem: at once if it is small, and otherwise in a worker. */
export class Comparer {
  readonly runner = playgroundRunner();
  /** Nothing while no algorithms are chosen, or their runs are not ready. */
  readonly comparison: Comparison | undefined;
  /** Which of the two is being waited for. */
  readonly awaited: Pick<Solver, 'runner' | 'start'>;
  readonly #question: { problem: Problem; rivals: Rival[] } | undefined;
  readonly #tallies = new WeakMap<Problem, Tallies>();
  #large = $state.raw<{ question: unknown; comparison: Comparison }>();

  constructor(source: () => { solver: Solver; algorithms?: readonly Algorithm[] }) {
    // Taken apart so that a change to anything else in the source runs nothing again.
    const { solver, algorithms } = $derived(source());
    const { solved } = $derived(solver);
    this.awaited = $derived(solved ? this : solver);
    this.#question = $derived(
      solved && algorithms && { problem: solved.problem, rivals: rivalsOf(algorithms, solved.rule) }
    );
    this.comparison = $derived.by(() => {
      const question = this.#question;
      if (!question) return undefined;
      if (isSmall(question.problem)) return compare(question.problem, question.rivals);
      return this.#large?.question === question ? this.#large.comparison : undefined;
    });
    $effect.pre(() => {
      void this.#question;
      untrack(() => this.start());
    });
  }

  async start(): Promise<void> {
    const question = this.#question;
    if (!question || isSmall(question.problem)) return this.runner.cancel();
    const { problem, rivals } = question;
    const measures = await this.runner.run(msg`Running the algorithms`, (jobs) =>
      jobs.measure(problem, rivals, this.#tallies.get(problem))
    );
    if (!measures) return;
    this.#tallies.set(problem, measures.tallies);
    this.#large = { question, comparison: compare(problem, rivals, measures) };
  }
}

const isSmall = ({ network }: Problem): boolean => network.size <= BY_HAND_SIZE;
