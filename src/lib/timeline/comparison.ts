// One or two timelines under one cursor, kept level by the entries that each has read.
import { counted, grouped } from '$lib/messages/format';
import { defineMessages, msg, textOf, type Message } from '$lib/messages/message';
import { lastOf } from '$lib/network/memo';
import type { Role } from './picture';
import type { Frame, Timeline } from './timeline';

/** What a run has read by one of its cursors, and what it then knows of the answer. */
export interface Progress {
  reads: number;
  /** 0 and Infinity while nothing is known. */
  low: number;
  high: number;
}

export interface Side extends Timeline {
  /** Its name in a link. */
  key: string;
  name: Message;
  shortName: Message;
  /** The colour of its name, its lines and its bar. */
  role: Role;
  /** For each cursor. An algorithm that does not apply has none, and one frame that says why. */
  progress: readonly Progress[];
  /** Where its bounds change, also between the cursors of a long run. */
  bounds: readonly Progress[];
}

/** One algorithm's whole work, whether or not it is on show. */
export interface WorkBar {
  name: Message;
  /** What it gives for its work, or why it has no count. */
  remark: Message;
  reads?: number;
  /** How many of the reads were spent on sorting. */
  sorting?: number;
  /** Whether the counting was given up at `reads`. */
  isMore?: boolean;
  /** Its side's colour, if it is on show. */
  role?: Role;
}

export interface ComparisonFrame extends Frame {
  /** The same at every cursor. */
  sides: readonly Side[];
  bars: readonly WorkBar[];
  reads: number;
  /** Where each side stands, and whether this step is its own. */
  standings: { cursor: number; frame: Frame; hasMoved: boolean }[];
}

export type Comparison = Timeline<ComparisonFrame>;

const say = defineMessages('comparison', {
  opening: () => msg`Nothing read yet`,
  level: (reads: number) => msg`Up to ${counted(reads, 'entry', 'entries')} read`,
  verdict: (totals: { name: Message; reads: number }[]) =>
    msg`Entries read: ${totals.map(({ name, reads }) => `${textOf(name)} ${grouped(reads)}`).join(', ')}`
});

/** Each cursor's own cursor for every side. The side whose next step ends at fewer reads takes it first. */
function levelled(sides: readonly Side[]): number[][] {
  const cursors = [sides.map(() => 0)];
  for (;;) {
    const last = cursors.at(-1)!;
    const next = sides.map(({ progress }, place) => progress[last[place] + 1]?.reads ?? Infinity);
    const least = Math.min(...next);
    if (least === Infinity) return cursors;
    cursors.push(last.map((cursor, place) => cursor + Number(next[place] === least)));
  }
}

export function comparisonOf(
  subject: Message,
  sides: readonly Side[],
  bars: readonly WorkBar[]
): Comparison {
  const cursors = levelled(sides);
  const length = cursors.length - 1;
  // A side that waits keeps its frame, so that it is not drawn again.
  const frameMakers = sides.map((side) => lastOf(side.frameAt));
  const verdict = say.verdict(
    sides.flatMap(({ shortName: name, progress }) =>
      progress.slice(-1).map(({ reads }) => ({ name, reads }))
    )
  );

  function frameAt(at: number): ComparisonFrame {
    const standings = cursors[at].map((cursor, place) => ({
      cursor,
      frame: frameMakers[place](cursor),
      hasMoved: cursor !== cursors[at - 1]?.[place]
    }));
    const moved = standings.filter(({ hasMoved }) => hasMoved).map(({ frame }) => frame);
    const reads = Math.max(
      ...cursors[at].map((cursor, place) => sides[place].progress[cursor]?.reads ?? 0)
    );
    return {
      ...{ sides, bars, reads, standings },
      title: !at ? say.opening() : at < length ? say.level(reads) : verdict,
      narration: moved.flatMap(({ narration }) => narration),
      picture: moved[0].picture,
      duration: moved[0].duration
    };
  }
  const interest = sides.flatMap((side) => side.interest ?? []);
  return { network: sides[0].network, subject, length, marks: [], frameAt, interest };
}
