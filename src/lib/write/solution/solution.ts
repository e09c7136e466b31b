// A whole solution, as print, Markdown, LaTeX and Word all set it. Its lines are those of the replay's working.
import type { TracedRun } from '$lib/algorithms/kotov/run';
import { checkSection } from '$lib/algorithms/kotov/working/check';
import { workingOf } from '$lib/algorithms/kotov/working/lines';
import { Notation } from '$lib/algorithms/kotov/working/notation';
import { progressAt } from '$lib/algorithms/kotov/working/progress';
import { isolated } from '$lib/messages/format';
import type { Message } from '$lib/messages/message';
import { unitText } from '$lib/messages/units';
import { ratingsOf } from '$lib/network/edits';
import type { Network, Problem } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { endsOf, setText } from '$lib/network/wording';
import type { Section } from '$lib/timeline/working';
import { say } from './messages';

export interface Solution {
  network: Network;
  task: Message[];
  method: Message;
  working: Section[];
  /** Nothing if there is no route to check. */
  check?: Section;
}

const NO_ARC = '–';

/** The matrix with every digit. */
export function entryTexts(network: Network): string[][] {
  const ratingOf = ratingsOf(network);
  return network.labels.map((_, row) =>
    network.labels.map((_, column) => {
      const rating = ratingOf([row, column]);
      if (rating) return exact(rating, network);
      return row === column ? '' : rating === 0 ? NO_ARC : '?';
    })
  );
}

/** What is asked, and how to read the matrix. */
export function taskOf(problem: Problem): Message[] {
  const { network, condition } = problem;
  const entries = entryTexts(network).flat();
  return [
    say.task({ ...endsOf(problem), condition }),
    say.entries({ hasGaps: entries.includes(NO_ARC) }),
    ...(network.unit ? [say.unit({ unit: isolated(unitText(network.unit)) })] : []),
    ...(condition ? [say.changed()] : []),
    ...(entries.includes('?') ? [say.unrated()] : []),
    ...(network.zones ? [say.zones({ zones: setText(network, network.zones) })] : [])
  ];
}

const inEveryDigit = (network: Network): Notation =>
  new Notation(network, (value) => exact(value, network));

/** The iterations, and then the answer. A key or a record needs no more of the solution. */
export const finishedWorking = (run: TracedRun): Section[] =>
  workingOf(run, progressAt(run, run.length), inEveryDigit(run.network)).sections.map(
    (section) => ({
      ...section,
      lines: section.lines.toSorted((a, b) => Number(!!b.isAnswer) - Number(!!a.isAnswer))
    })
  );

export function solutionOf(run: TracedRun): Solution {
  const { problem, network, rule, steps } = run;
  const end = steps[steps.length - 1];
  return {
    network,
    task: taskOf(problem),
    method: say.method({ isSimple: rule === 'simple' }),
    working: finishedWorking(run),
    check:
      end.kind === 'found'
        ? checkSection(problem, inEveryDigit(network), end.routes[0].vertices)
        : undefined
  };
}

export const sectionsOf = ({ working, check }: Solution): Section[] =>
  check ? [...working, check] : working;
