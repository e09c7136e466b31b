import { runOf } from '$lib/algorithms/kotov/run';
import { messagesOf } from '$lib/marking/mistakes';
import { arcsOf } from '$lib/network/network';
import { framesOf, runsFor } from './helpers';
import { transcriptAfter } from './marking/sitting';

/** All that a problem's replays say, and what practice says to each possible move. */
export function saidOf(problem) {
  const said = [];
  for (const run of ['paper', 'simple'].flatMap((rule) => Object.values(runsFor(problem, rule)))) {
    said.push(...run.stages.flatMap(Object.values), ...run.legend.map(([, meaning]) => meaning));
    for (const { title, narration, picture } of framesOf(run))
      said.push(title, narration, ...picture.notes.map(({ text }) => text));
  }
  for (const { task, found } of transcriptAfter(runOf(problem), Array(40).fill('show')).turns) {
    const faults = arcsOf(problem.network).flatMap((arc) => task.mark(arc, task.given ?? []) ?? []);
    said.push(task.prompt, task.hint, task.explain(found), ...faults.map(messagesOf));
  }
  return said;
}
