import { measuredExactly } from '$lib/network/number-style';
import { proviso } from '$lib/network/unrated';
import { whatIfsText } from '$lib/network/what-if';
import { nameOf, routeText } from '$lib/network/wording';
import { frameAt } from '$lib/replay/frame';
import { interestOf } from '$lib/replay/interest';
import { AT_ANSWER } from '$lib/replay/run';
import type { Figure } from '$lib/write/pictures/figure';
import type Poster from '$lib/write/pictures/Poster.svelte';
import type { ComponentProps } from 'svelte';
import type { DocumentEditor } from '../document/editor.svelte';
import { drawingFigure, openingFrame, whatIfFigure } from '../figures';
import type { Mode } from '../mode';
import type { Answers, Solved } from '../solver.svelte';

const MOST_NAMED = 24;

function answerLine({ problem: { network }, analysis }: Solved, condition: string): string {
  const { capacity, route } = analysis;
  const lead = condition ? `With ${condition}:` : 'Answer:';
  if (!capacity) return `${lead} there is no route${proviso(network)}.`;
  const way = route.length <= MOST_NAMED ? `, by ${routeText(network, route)}` : '';
  return `${lead} it carries ${measuredExactly(network, capacity)}${way}${proviso(network)}.`;
}

/** What is on show, as a picture to save; or the reason why there is none. */
export function posterOf(
  view: 'Graph' | 'Tree',
  { problem, step, placer: { placement } }: DocumentEditor,
  answers: Answers,
  mode: Mode
): ComponentProps<typeof Poster> | string {
  const { network, from, to, whatIfs } = problem;
  // Draw shows the network as it is.
  const isUntried = mode === 'draw' && view === 'Graph';
  const { solved, run } = isUntried ? answers.before : answers.after;
  if (!solved || !run || !placement) return 'The picture is not ready yet.';
  const cursor = mode === 'replay' ? Math.min(step, run.length) : run.length;
  const { picture, tree, narration } = frameAt(run, cursor);
  if (view === 'Tree' && !tree) return 'There is no tree to save at this step of the replay.';

  const ofStep: Figure = {
    network: solved.problem.network,
    picture,
    sentence: `Step ${cursor} of ${run.length}. ${narration}`,
    meanings: cursor === run.length ? { reached: 'the cut: every route must leave it' } : {}
  };
  const tried = whatIfs.flatMap((whatIf) => ('vertex' in whatIf ? whatIf.vertex : whatIf.arc));
  const graphs: Record<Mode, () => Figure> = {
    replay: () =>
      step === AT_ANSWER
        ? { ...ofStep, picture: openingFrame(solved, run, whatIfs).picture, sentence: '' }
        : ofStep,
    draw: () => drawingFigure(problem, solved),
    'what-if': () => whatIfFigure(problem, solved, answers.planner.plan)
  };
  return {
    ...(view === 'Tree' ? { figure: ofStep, tree } : { figure: graphs[mode]() }),
    placement,
    interest: [...(interestOf(run) ?? []), ...(isUntried ? [] : tried)],
    heading: `The widest route from ${nameOf(network, from)} to ${nameOf(network, to)}`,
    answer: answerLine(solved, isUntried ? '' : whatIfsText(network, whatIfs))
  };
}
