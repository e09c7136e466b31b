import type { Tally } from '$lib/marking/transcript';
import { counted, grouped, listed, quoted } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';

export const say = defineMessages('class', {
  otherPages: (v: { places: { line: number; before: string }[] }) =>
    msg`Left out: ${counted(v.places.length, 'link')} to a problem, and not to handed-in work, on ${listed(
      v.places.map(({ line, before }) => msg`line ${line}${before ? ` (${quoted(before)})` : ''}`),
      3
    )}. A student gets the right link from “Hand it in”.`,
  cutShort: () => msg`Not finished, or cut short`,
  damaged: () => msg`Damaged link`,
  hints: (v: Tally) => `${v.hints}${v.unaskedHints ? msg`, and ${v.unaskedHints} unasked` : ''}`,
  noProblem: () => msg`It lacks its moves or a part of its problem, so it may have been cut short.`,
  noLinks: () =>
    msg`This text has no handed-in link. One has “/practice/attempt” in it, or “/code” and “program=”.`,
  count: (v: { attempts: number; repeats: number }) =>
    `${counted(v.attempts, 'attempt')}${v.repeats ? msg`, leaving out ${counted(v.repeats, 'repeated link')}` : ''}`,
  made: (v: { attempts: number; all: number; times: number }) =>
    msg`${v.attempts} of ${counted(v.all, 'attempt')}${v.times > v.attempts ? `, ${grouped(v.times)} times` : ''}`,
  columns: () =>
    msg`Name,Variant,Result,Steps,Right first time,Mistakes,Hints,Unasked hints,Steps shown,Replay`
});
