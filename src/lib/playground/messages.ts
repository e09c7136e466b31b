// What the playground says of an answer. Names and capacities come as their network writes them.
import { counted, grouped, listed } from '$lib/messages/format';
import { defineMessages, marked, msg } from '$lib/messages/message';
import { apartFromZones, provided, term, type Proviso } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type Answer = { answer: string; proviso: Proviso };

export const say = defineMessages('playground', {
  pressPlay: () => msg`Press Play to see how it was found.`,
  carries: (v: Answer) =>
    marked`This ${term.optimalRoute} carries ${v.answer}${provided(v.proviso)}.`,
  route: (v: Ends & Answer) =>
    marked`The ${term.optimalRoute} from ${v.start} to ${v.target} carries ${v.answer}${provided(v.proviso)}.`,
  critical: (v: { arc: string; tied: number }) =>
    marked`Its ${term.criticalArc} is ${v.arc}${v.tied ? `, tied with ${v.tied} more` : ''}.`,
  noRoute: (v: Ends & { proviso: Proviso }) =>
    msg`No route leads from ${v.start} to ${v.target}${provided(v.proviso)}.`,
  plan: (v: { answer: string; need: string; count: number }) =>
    msg`At most ${v.answer} gets through. To carry ${v.need}, widen ${counted(v.count, 'arc')} on the route shown. No route needs fewer.`,

  cutHolds: (v: Answer & { cut: string; target: string; exits: string[]; tied: number }) =>
    msg`To get to ${v.target}, every route has to leave the set ${v.cut}. No arc out of that set${v.proviso.hasZones ? ' that a route may take' : ''} is wider than ${v.answer}, the capacity of ${v.tied > v.exits.length ? `${grouped(v.tied)} of them, such as ` : ''}${listed(v.exits)}.`,
  cutIsShut: (v: { cut: string; target: string; proviso: Proviso }) =>
    msg`To get to ${v.target}, a route would have to leave the set ${v.cut}, and no arc${v.proviso.unrated ? ' with a capacity' : ''} does${apartFromZones(v.proviso)}. You would need a new arc that leads out of this set.`,

  step: (v: { cursor: number; length: number }) => msg`Step ${v.cursor} of ${v.length}.`,
  answerLine: (v: Partial<Answer> & { proviso: Proviso; route?: string; condition?: string }) =>
    `${v.condition ? msg`With ${v.condition}:` : msg`Answer:`} ${v.answer ? msg`it carries ${v.answer}${v.route ? `, by ${v.route}` : ''}` : msg`there is no route`}${provided(v.proviso)}.`,
  notReady: () => msg`The picture is not ready yet.`,
  noTree: () => msg`There is no tree to save at this step of the replay.`,
  pictureFailed: () => msg`The picture could not be made. Your work and its answer are unharmed.`,

  firstVertex: () => msg`Begin by adding a vertex.`,
  secondVertex: () => msg`Now add a second vertex.`,
  firstArc: () => msg`Add more vertices, or drag from one vertex to another to draw an arc.`,
  pulling: (v: { vertex: string }) =>
    msg`Let go on a vertex to join it to ${v.vertex}, or on an empty spot to move ${v.vertex} there.`,
  joining: (v: { vertex: string; other: string }) =>
    msg`Let go to join ${v.vertex} and ${v.other}.`,
  pickOtherEnd: (v: { vertex: string }) =>
    msg`Click the vertex that the arc from ${v.vertex} leads to.`,
  zoomToAdd: () => msg`Click an arc to edit it, or zoom in to add a vertex.`,
  withoutWhatIfs: () => msg`Draw shows the network without your what-ifs.`
});

/** Titles, and the few words that stand in a picture. */
export const labels = defineMessages('playgroundLabels', {
  answer: () => msg`The answer`,
  heading: (v: Ends) => msg`The widest route from ${v.start} to ${v.target}`,
  criticalArc: () => msg`critical arc`,
  widen: () => msg`widen`,
  closed: () => msg`closed`,
  widened: () => msg`widened`,
  noWayOut: () => msg`no way out`
});
