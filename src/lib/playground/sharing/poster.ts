import type { Message } from '$lib/messages/message';
import { measuredExactly } from '$lib/network/number-style';
import { provisoOf } from '$lib/network/unrated';
import { whatIfsText } from '$lib/network/what-if';
import { endsOf, routeText } from '$lib/network/wording';
import type { Illustration } from '$lib/timeline/picture';
import { AT_ANSWER } from '$lib/timeline/timeline';
import type Poster from '$lib/write/pictures/Poster.svelte';
import type { ComponentProps } from 'svelte';
import type { DocumentEditor } from '../document/editor.svelte';
import { drawingFigure, openingFrame, whatIfFigure } from '../figures';
import { labels, say } from '../messages';
import type { Mode } from '../mode';
import type { Answers, Solved } from '../solver.svelte';

const MOST_NAMED = 24;

function answerLine(
  { problem: { network }, analysis: { capacity, route } }: Solved,
  condition: string
): Message {
  return say.answerLine({
    condition,
    answer: capacity ? measuredExactly(network, capacity) : undefined,
    route: route.length <= MOST_NAMED ? routeText(network, route) : undefined,
    proviso: provisoOf(network)
  });
}

/** What is on show, as a picture to save; or the reason why there is none. */
export function posterOf(
  view: 'Graph' | 'Tree',
  { problem, step, layout: { placement } }: DocumentEditor,
  answers: Answers,
  mode: Mode
): ComponentProps<typeof Poster> | Message {
  const { network, whatIfs } = problem;
  // Draw shows the network as it is.
  const isUntried = mode === 'draw' && view === 'Graph';
  const { solved, run } = isUntried ? answers.before : answers.after;
  if (!solved || !run || !placement) return say.notReady();
  const cursor = mode === 'replay' ? Math.min(step, run.length) : run.length;
  const { picture, tree, narration } = run.frameAt(cursor);
  if (view === 'Tree' && !tree) return say.noTree();

  const ofStep: Illustration = {
    network: solved.problem.network,
    picture,
    sentence: [say.step({ cursor, length: run.length }), narration].flat(),
    meanings: cursor === run.length ? { reached: 'the cut: every route must leave it' } : {}
  };
  const tried = whatIfs.flatMap((whatIf) => ('vertex' in whatIf ? whatIf.vertex : whatIf.arc));
  const graphs: Record<Mode, () => Illustration> = {
    replay: () =>
      step === AT_ANSWER
        ? { ...ofStep, picture: openingFrame(solved, run, whatIfs).picture, sentence: [] }
        : ofStep,
    draw: () => drawingFigure(problem, solved),
    'what-if': () => whatIfFigure(problem, solved, answers.planner.plan)
  };
  return {
    ...(view === 'Tree' ? { figure: ofStep, tree } : { figure: graphs[mode]() }),
    placement,
    interest: [...(run.interest ?? []), ...(isUntried ? [] : tried)],
    heading: labels.heading(endsOf(problem)),
    answer: answerLine(solved, isUntried ? '' : whatIfsText(network, whatIfs))
  };
}
