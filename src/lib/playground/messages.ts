// What the playground says of an answer. Names and capacities come as their network writes them.
import { counted, grouped, listed } from '$lib/messages/format';
import { defineMessages, marked } from '$lib/messages/message';
import { apartFromZones, provided, term, type Proviso } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type Answer = { answer: string; proviso: Proviso };

export const say = defineMessages('playground', {
  pressPlay: () => 'Press Play to see how it was found.',
  carries: (v: Answer) =>
    marked`This ${term.optimalRoute} carries ${v.answer}${provided(v.proviso)}.`,
  route: (v: Ends & Answer) =>
    marked`The ${term.optimalRoute} from ${v.start} to ${v.target} carries ${v.answer}${provided(v.proviso)}.`,
  critical: (v: { arc: string; tied: number }) =>
    marked`Its ${term.criticalArc} is ${v.arc}${v.tied ? `, tied with ${v.tied} more` : ''}.`,
  noRoute: (v: Ends & { proviso: Proviso }) =>
    `No route leads from ${v.start} to ${v.target}${provided(v.proviso)}.`,
  plan: (v: { answer: string; load: string; count: number }) =>
    `At most ${v.answer} gets through. To carry ${v.load}, strengthen ${counted(v.count, 'bridge')} on the route shown; no route needs fewer.`,

  cutHolds: (v: Answer & { cut: string; target: string; exits: string[]; tied: number }) =>
    `Every route must leave the cut ${v.cut} to get to ${v.target}, and no arc out of it${v.proviso.hasZones ? ' that a route may take' : ''} is wider than ${v.answer}, the capacity of ${v.tied > v.exits.length ? `${grouped(v.tied)} of them, such as ` : ''}${listed(v.exits)}.`,
  cutIsShut: (v: { cut: string; target: string; proviso: Proviso }) =>
    `Every route must leave the cut ${v.cut} to get to ${v.target}, and no arc${v.proviso.unrated ? ' with a capacity' : ''} does${apartFromZones(v.proviso)}. A new arc from inside it to outside is needed.`,

  step: (v: { cursor: number; length: number }) => `Step ${v.cursor} of ${v.length}.`,
  answerLine: (v: Partial<Answer> & { proviso: Proviso; route?: string; condition?: string }) =>
    `${v.condition ? `With ${v.condition}:` : 'Answer:'} ${v.answer ? `it carries ${v.answer}${v.route ? `, by ${v.route}` : ''}` : 'there is no route'}${provided(v.proviso)}.`,
  notReady: () => 'The picture is not ready yet.',
  noTree: () => 'There is no tree to save at this step of the replay.',
  pictureFailed: () => 'The picture could not be made. Your work and its answer are unharmed.',

  firstTown: () => 'Begin with a town.',
  secondTown: () => 'Now add a second town.',
  firstBridge: () => 'Add more towns, or drag from one to another to build a bridge.',
  pulling: (v: { town: string }) =>
    `Let go on a town to join it to ${v.town}, or on open ground to move ${v.town} there.`,
  joining: (v: { town: string; other: string }) => `Let go to join ${v.town} and ${v.other}.`,
  pickOtherEnd: (v: { town: string }) => `Pick the town that the bridge from ${v.town} leads to.`,
  zoomToAdd: () => 'Click a road to edit it, or zoom in to add a town.',
  withoutWhatIfs: () => 'Draw shows the network without your what-ifs.'
});

/** Titles, and the few words that stand in a picture. */
export const labels = defineMessages('playgroundLabels', {
  answer: () => 'The answer',
  heading: (v: Ends) => `The widest route from ${v.start} to ${v.target}`,
  criticalArc: () => 'critical arc',
  strengthen: () => 'strengthen',
  closed: () => 'closed',
  widened: () => 'widened',
  noWayOut: () => 'no way out'
});
