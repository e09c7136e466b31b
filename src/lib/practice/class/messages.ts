import type { Tally } from '$lib/marking/transcript';
import { counted, listed, quoted } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';

export const say = defineMessages('class', {
  otherPages: (v: { places: { line: number; before: string }[] }) =>
    `Left out: ${counted(v.places.length, 'link')} to a problem, and not to handed-in work, on ${listed(
      v.places.map(({ line, before }) => `line ${line}${before ? ` (${quoted(before)})` : ''}`),
      3
    )}. A student gets the right link from “Hand it in”.`,
  cutShort: () => 'Not finished, or cut short',
  damaged: () => 'Damaged link',
  hints: (v: Tally) => `${v.hints}${v.unaskedHints ? `, and ${v.unaskedHints} unasked` : ''}`,
  noProblem: () => 'It lacks its moves or a part of its problem, so it may have been cut short.',
  noLinks: () =>
    'This text has no handed-in link. One has “/practice/attempt” in it, or “/code” and “program=”.',
  count: (v: { attempts: number; repeats: number }) =>
    `${counted(v.attempts, 'attempt')}${v.repeats ? `, leaving out ${counted(v.repeats, 'repeated link')}` : ''}`,
  made: (v: { attempts: number; all: number; times: number }) =>
    `${v.attempts} of ${counted(v.all, 'attempt')}${v.times > v.attempts ? `, ${v.times} times` : ''}`,
  columns: () =>
    'Name,Variant,Result,Steps,Right first time,Mistakes,Hints,Unasked hints,Steps shown,Replay'
});
