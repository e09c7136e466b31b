import type { Problem, Rule } from '$lib/network/network';
import { DETAILED_SIZE, runOf, type Run } from '$lib/replay/run';
import { untrack } from 'svelte';
import { analyse, type Analysis } from './jobs/analysis';
import { playgroundRunner } from './jobs/runner';

export interface Solved {
  problem: Problem;
  rule: Rule;
  analysis: Analysis;
  /** Only for a network small enough to replay step by step. */
  run?: Run;
}

/** Solves a small problem at once, and a large one in a worker. */
export class Solver {
  readonly runner = playgroundRunner();
  readonly #question: { problem: Problem; rule: Rule };
  readonly #small: Solved | undefined;
  #large = $state.raw<Solved>();

  constructor(source: () => Problem & { rule: Rule }) {
    // Taken apart so that a change to anything else in the source solves nothing again.
    const { network, from, to, rule } = $derived(source());
    this.#question = $derived({ problem: { network, from, to }, rule });
    this.#small = $derived.by(() => {
      const { problem } = this.#question;
      if (from === to || network.size > DETAILED_SIZE) return undefined;
      return { problem, rule, analysis: analyse(problem, rule), run: runOf(problem, rule) };
    });
    $effect.pre(() => {
      void this.#question;
      untrack(() => this.start());
    });
  }

  /** The answer to the current question, once there is one. */
  get solved(): Solved | undefined {
    return (
      this.#small ?? (this.#large?.problem === this.#question.problem ? this.#large : undefined)
    );
  }

  async start(): Promise<void> {
    const { problem, rule } = this.#question;
    if (problem.from === problem.to || problem.network.size <= DETAILED_SIZE)
      return this.runner.cancel();
    const analysis = await this.runner.run('Solving', (jobs) => jobs.analyse(problem, rule));
    if (analysis) this.#large = { problem, rule, analysis };
  }
}
