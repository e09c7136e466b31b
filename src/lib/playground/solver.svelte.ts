import { analyse, type Analysis } from '$lib/algorithms/kotov/analysis';
import { chooseRun, runsOf, type Run, type Runs } from '$lib/algorithms/kotov/run';
import { msg } from '$lib/messages/message';
import {
  BY_HAND_SIZE,
  hasMatrix,
  type Detail,
  type Network,
  type Problem,
  type Rule
} from '$lib/network/network';
import { underWhatIfs, whatIfsText } from '$lib/network/what-if';
import { usableFrom } from '$lib/network/zones';
import type Replay from '$lib/player/Replay.svelte';
import { fewestToStrengthen, type Strengthening } from '$lib/solver/strengthening';
import { viewsFor } from '$lib/views/standard-views.svelte';
import type { ViewName } from '$lib/views/view';
import { untrack, type ComponentProps } from 'svelte';
import type { PosedProblem } from './document/document';
import { MOST_EAGER, playgroundRunner } from './jobs/runner';

export interface Solved {
  /** In its network, every zone but the start is a dead end. */
  problem: Problem;
  /** The same network for any start. */
  whole: Network;
  rule: Rule;
  analysis: Analysis;
  runs: Runs;
}

type Posed = Pick<Solved, 'problem' | 'whole' | 'rule'>;

const solvedBy = (posed: Posed, analysis: Analysis): Solved => ({
  ...posed,
  analysis,
  runs: runsOf(posed.problem, analysis)
});

type Question = Problem & { rule: Rule; detail?: Detail };

/** Solves a small problem at once, and a large one in a worker. */
export class Solver {
  readonly runner = playgroundRunner();
  /** The run to replay, at the wanted detail or else the default one. */
  readonly run: Run | undefined;
  readonly #question: Posed;
  readonly #small: Solved | undefined;
  #large = $state.raw<Solved>();

  constructor(source: () => Question) {
    // Taken apart so that a change to anything else in the source solves nothing again.
    const { network, from, to, condition, rule, detail } = $derived(source());
    this.#question = $derived({
      problem: { network: usableFrom(network, from), from, to, condition },
      whole: network,
      rule
    });
    this.#small = $derived.by(() => {
      const { problem } = this.#question;
      if (from === to || network.size > BY_HAND_SIZE) return undefined;
      return solvedBy(this.#question, analyse(problem, rule));
    });
    this.run = $derived(this.solved && chooseRun(this.solved.runs, detail));
    $effect.pre(() => {
      void this.#question;
      untrack(() => this.start());
    });
  }

  get network(): Network {
    return this.#question.whole;
  }

  /** The answer to the current question, once there is one. */
  get solved(): Solved | undefined {
    return (
      this.#small ?? (this.#large?.problem === this.#question.problem ? this.#large : undefined)
    );
  }

  async start(): Promise<void> {
    const posed = this.#question;
    const { problem, rule } = posed;
    if (problem.from === problem.to || problem.network.size <= BY_HAND_SIZE)
      return this.runner.cancel();
    const analysis = await this.runner.run(msg`Solving`, (jobs) => jobs.analyse(problem, rule));
    if (analysis) this.#large = solvedBy(posed, analysis);
  }
}

/** The answers for a network as it is, and as it would be with what is being tried. */
export class Answers {
  readonly before: Solver;
  /** The same as `before` while nothing is tried. */
  readonly after: Solver;
  readonly planner: Planner;

  constructor(source: () => PosedProblem) {
    const { network, from, to, rule, detail, whatIfs, need } = $derived(source());
    const changed = $derived(underWhatIfs(network, whatIfs));
    this.before = new Solver(source);
    // With equal ends, it has nothing to solve.
    const tried = new Solver(() => ({
      network: changed,
      from,
      to: changed === network ? from : to,
      condition: whatIfsText(network, whatIfs, Infinity),
      rule,
      detail
    }));
    this.after = $derived(changed === network ? this.before : tried);
    this.planner = new Planner(() => ({ solved: this.after.solved, need }));
  }
}

/** What a replay of a solved problem is given, apart from its step. `names` are the views that a link asks for. */
export function replayOf(
  { runs }: Solved,
  run: Run,
  names?: readonly ViewName[]
): ComponentProps<typeof Replay<Run>> {
  const { network, from, to } = run.problem;
  const has = (name: ViewName): boolean => names?.includes(name) ?? true;
  const canPredict = hasMatrix(network) && (has('matrix') || has('graph'));
  return {
    name: msg`Replay from ${network.labels[from]} to ${network.labels[to]}`,
    timeline: run,
    views: viewsFor(network, names),
    hasStages: has('steps'),
    detail: run.detail,
    details: runs,
    predictor: canPredict ? () => import('$lib/marking/predictions') : undefined
  };
}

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
        const plan = await this.runner.run(msg`Planning`, (jobs) =>
          jobs.fewestToStrengthen(...asked)
        );
        if (plan) this.#found = { question: asked, plan };
      });
    });
  }
}
