import { fromZero, programTimeline } from '$lib/algorithms/program/timeline';
import { code, defineMessages, mark, marked, msg } from '$lib/messages/message';
import { term, type RouteLabel } from '$lib/messages/terms';
import { onTable1 } from '$lib/network/examples';
import { routeLabel } from '$lib/network/wording';
import type { Language } from '$lib/runtime/call';
import type { Token } from '$lib/runtime/highlight';
import type { Recording } from '$lib/runtime/record';
import { shownRoute } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { pictureOf, routeHighlights } from '$lib/timeline/picture';
import type { ProgramFrame } from '$lib/timeline/program';
import type { Timeline } from '$lib/timeline/timeline';

export interface RecordedListing {
  /** All that is needed to run it. */
  source: string;
  listing: Token[][];
  recording: Recording;
}

export type Listings = Record<'method' | 'squared' | 'route', Record<Language, RecordedListing>>;

export const LISTED_PROBLEM = fromZero(onTable1(5, 3));

const say = defineMessages('listing', {
  subject: (call: string) => call,
  calls: (call: string) => marked`We call ${code(call)}, and ${code('c')} is this matrix.`,
  first: () => msg`That is the first estimate.`,
  falls: () => marked`The estimate has fallen to the ${term.widestWayOut}.`,
  answer: () => msg`The answer`,
  returns: (v: { call: string; value: string; route: RouteLabel }) =>
    marked`${code(v.call)} returns ${code(v.value)}. The route ${mark('optimal', v.route.name)} carries ${v.route.width}, and no route carries more.`
});

export function listingTimeline({ listing, recording }: RecordedListing): Timeline<ProgramFrame> {
  const { network, from, to } = LISTED_PROBLEM;
  const { steps } = recording;
  const call = `${steps[0].scope}(c, ${from}, ${to})`;
  const { text, items } = steps.at(-1)!.returned!;
  const route =
    (items as number[]) ?? shownRoute(LISTED_PROBLEM, solve(network, from, to).capacity);
  const timeline = programTimeline(recording, {
    network,
    subject: say.subject(call),
    listing,
    question: {
      narration: say.calls(call),
      picture: { ...pictureOf(LISTED_PROBLEM), plain: 'widest' }
    },
    ending: {
      title: say.answer(),
      narration: say.returns({ call, value: text, route: routeLabel(network, route) }),
      picture: {
        ...pictureOf(LISTED_PROBLEM, ...routeHighlights(network, [route], 'optimal')),
        plain: 'widest'
      }
    }
  });
  const estimateAt = (cursor: number): number | undefined =>
    steps[cursor - 1]?.variables.find(({ name }) => name === 'p')?.number;

  /** Unlike a learner's program, a listing is known to be the method, so its steps can be named. */
  function frameAt(cursor: number): ProgramFrame {
    const frame = timeline.frameAt(cursor);
    const [before, after] = [estimateAt(cursor - 1), estimateAt(cursor)];
    if (items || !after || after === before) return frame;
    return { ...frame, narration: [frame.narration, before ? say.falls() : say.first()].flat() };
  }
  return { ...timeline, frameAt };
}
