import { msg, type Message } from '$lib/messages/message';
import { measuredExactly } from '$lib/network/number-style';
import { whatIfsText } from '$lib/network/what-if';
import { endsOf, provisoOf, routeText } from '$lib/network/wording';
import type { Illustration } from '$lib/timeline/picture';
import { AT_ANSWER } from '$lib/timeline/timeline';
import type Poster from '$lib/write/pictures/Poster.svelte';
import type { ComponentProps } from 'svelte';
import { problemOf, type NetworkDocument } from '../document/document';
import type { DocumentEditor } from '../document/editor.svelte';
import { documentNote, type Omission } from '../document/messages';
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
  view: 'graph' | 'tree',
  { problem, step, layout: { placement } }: Pick<DocumentEditor, 'problem' | 'step' | 'layout'>,
  answers: Answers,
  mode: Exclude<Mode, 'compare'>
): ComponentProps<typeof Poster> | Message {
  const { network, whatIfs } = problem;
  // Draw shows the network as it is.
  const isUntried = mode === 'draw' && view === 'graph';
  const { solved, run } = isUntried ? answers.before : answers.after;
  if (!solved || !run || !placement) return say.notReady();
  const cursor = mode === 'replay' ? Math.min(step, run.length) : run.length;
  const { picture, tree, narration } = run.frameAt(cursor);
  if (view === 'tree' && !tree) return say.noTree();

  const ofStep: Illustration = {
    network: solved.problem.network,
    picture,
    sentence: [say.step({ cursor, length: run.length }), narration].flat(),
    meanings: cursor === run.length ? { reached: msg`the cut: every route must leave it` } : {}
  };
  const tried = whatIfs.flatMap((whatIf) => ('vertex' in whatIf ? whatIf.vertex : whatIf.arc));
  const graphs: Record<typeof mode, () => Illustration> = {
    replay: () =>
      step === AT_ANSWER
        ? { ...ofStep, picture: openingFrame(solved, run, whatIfs).picture, sentence: [] }
        : ofStep,
    draw: () => drawingFigure(problem, solved),
    'what-if': () => whatIfFigure(problem, solved, answers.planner.plan)
  };
  return {
    ...(view === 'tree' ? { figure: ofStep, tree } : { figure: graphs[mode]() }),
    placement,
    interest: [...(run.interest ?? []), ...(isUntried ? [] : tried)],
    heading: labels.heading(endsOf(problem)),
    answer: answerLine(solved, isUntried ? '' : whatIfsText(network, whatIfs))
  };
}

type Parts = (Omission | false | undefined)[];

/** `affecting` are the parts that bear on the answer. */
function leftOut(doc: NetworkDocument, affecting: Parts, others: Parts): Message {
  const { whatIfs, need, positions } = problemOf(doc);
  const given = (...parts: Parts): Omission[] => parts.filter((part) => !!part) as Omission[];
  const first = given(...affecting, !!whatIfs.length && 'whatIfs');
  const rest = given(...others, !!need && 'load', positions && 'drawing', 'ends');
  return documentNote.leavesOut({ parts: [...first, ...rest], affectsAnswer: first.length > 0 });
}

/** `isList` says that the user's text is a list, whose other columns a matrix has no place for. */
export const leftOutOfCsv = (doc: NetworkDocument, isList: boolean): Message =>
  leftOut(doc, [doc.network.zones && 'zones'], [isList && 'columns']);

export function leftOutOfList(doc: NetworkDocument): Message {
  const { undirected, ...others } = doc.options;
  const hasChoices = Object.values(others).some(Boolean);
  return leftOut(doc, [undirected && 'twoWay', hasChoices && 'options'], []);
}
