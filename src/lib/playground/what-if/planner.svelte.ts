import { fewestToStrengthen, type Strengthening } from '$lib/solver/strengthening';
import { untrack } from 'svelte';
import { MOST_EAGER, playgroundRunner } from '../jobs/runner';
import type { Solved } from '../solver.svelte';

/** Finds the fewest bridges to strengthen for a load that does not get through: at once, or in a worker. */
export class Planner {
  readonly runner = playgroundRunner();
  readonly plan: Strengthening | undefined;
  #found = $state.raw<{ question: unknown; plan: Strengthening }>();

  constructor(source: () => { solved?: Solved; need?: number }) {
    const { solved, need } = $derived(source());
    const question = $derived(
      solved && need && need > solved.analysis.capacity
        ? ([solved.problem, need] as const)
        : undefined
    );
    const isQuick = $derived(!question || question[0].network.size <= MOST_EAGER);
    this.plan = $derived.by(() => {
      if (isQuick) return question && fewestToStrengthen(...question);
      return this.#found?.question === question ? this.#found?.plan : undefined;
    });
    $effect(() => {
      const asked = isQuick ? undefined : question;
      untrack(async () => {
        if (!asked) return this.runner.cancel();
        const plan = await this.runner.run('Planning', (jobs) => jobs.fewestToStrengthen(...asked));
        if (plan) this.#found = { question: asked, plan };
      });
    });
  }
}
