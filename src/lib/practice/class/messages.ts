import { counted, quoted } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';

export const say = defineMessages('class', {
  place: (v: { line: number; name?: string; before?: string }) =>
    `The link on line ${v.line}${v.name ? `, from ${quoted(v.name)},` : v.before ? `, after ${quoted(v.before)},` : ''}`,
  isDamaged: () => 'is damaged, and is marked as far as it goes.',
  isUnreadable: () => 'is damaged, and cannot be marked.',
  isOtherPage: () =>
    'is not a handed-in attempt, and is left out. The student should finish the problem, choose “Hand it in”, and copy that link.',
  noProblem: () => 'It lacks its moves or a part of its problem, so it may have been cut short.',
  noLinks: () => 'This text has no handed-in link. One has “/practice/attempt” in it.',
  count: (v: { attempts: number; repeats: number }) =>
    `${counted(v.attempts, 'attempt')}${v.repeats ? `, leaving out ${counted(v.repeats, 'repeated link')}` : ''}`,
  nameless: (v: { line: number; before: string }) =>
    `No name (line ${v.line}${v.before ? `, after ${quoted(v.before)}` : ''})`,
  made: (v: { attempts: number; all: number; times: number }) =>
    `${v.attempts} of ${counted(v.all, 'attempt')}${v.times > v.attempts ? `, ${v.times} times` : ''}`,
  columns: () =>
    'Name,Variant,Result,Steps,Right first time,Mistakes,Hints,Steps shown,Link damaged,Replay',
  yes: () => 'yes'
});
