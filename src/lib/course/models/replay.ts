import type { Run } from '$lib/algorithms/kotov/run';
import { ringOf } from '$lib/layout/ring';
import { plainLink } from '$lib/links/write-link';
import { msg } from '$lib/messages/message';
import { table1 } from '$lib/network/examples';
import type Replay from '$lib/player/Replay.svelte';
import type { ComponentProps } from 'svelte';

/** What a lesson's replay of the method is given, apart from its step. */
export function replayOf(run: Run): ComponentProps<typeof Replay<Run>> {
  const { problem } = run;
  return {
    name: msg`Replay from ${problem.network.labels[problem.from]} to ${problem.network.labels[problem.to]}`,
    timeline: run,
    graph: { placement: ringOf(table1) },
    predictor: () => import('$lib/marking/predictions'),
    link: (step) => plainLink({ ...problem, rule: run.rule, step })
  };
}
