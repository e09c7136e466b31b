import { caseOf, EXAMPLES, problemOf } from '$lib/coding/checking/cases';
import { endingOf, timelineOfTrial } from '$lib/coding/replay';
import { checkResult, runResult } from '$lib/coding/results';
import { textOf } from '$lib/messages/message';
import { runnerOf } from '$lib/runtime/in-process.server';
import { expect, test } from 'vitest';
import { framesOf } from '../helpers';
import { right, wrong } from './programs';

const given = caseOf(EXAMPLES[1]);

async function framesFor([language, source]) {
  const submission = { task: 'widest', language, source };
  const { trial, recording } = await runResult(runnerOf(language), submission, given);
  return framesOf(timelineOfTrial(submission, trial, recording, problemOf(given).network));
}

const js = (body) => ['javascript', `function widest(c, start, target) {\n${body}\n}`];
const said = (frames) => frames.map(({ narration }) => textOf(narration).replaceAll('\u00a0', ' '));

test('every frame of every program can be told, and names a line that it has', async () => {
  for (const program of Object.values({ ...right, ...wrong }).filter(
    ([language]) => language === 'javascript'
  ))
    for (const {
      title,
      narration,
      program: { line = 1, listing }
    } of await framesFor(program)) {
      expect(textOf([title, narration].flat())).not.toMatch(/NaN|\[object/);
      expect(listing[line - 1]).toBeDefined();
    }
});

test('an entry that the program has changed is never passed off as an arc', async () => {
  const frames = await framesFor(
    js('c[4][1] = Infinity;\nconst x = c[4][1], y = c[0][0];\nreturn c[4][1];')
  );
  expect(said(frames).slice(2, 5)).toEqual([
    'Line 2 runs. It sets c[4][1] to Infinity.',
    'Line 3 reads c[4][1] = Infinity and c[0][0] = 0. Now x = Infinity and y = 0.',
    'Line 4 reads c[4][1], which the program has set to Infinity. widest returns Infinity.'
  ]);
  expect(frames.map(({ program }) => program.entries[4][1])).toEqual([
    '28',
    '28',
    'Infinity',
    'Infinity',
    'Infinity',
    '28'
  ]);
});

test('the likeliest variable is drawn first, and a count is not offered as a vertex', async () => {
  const frames = await framesFor(right.Dijkstra);
  expect(frames[0].program.drawable).toEqual([['done', 'best'], ['done'], ['i'], ['j']]);
  const last = Object.fromEntries(
    frames.at(-2).program.variables.map((variable) => [variable.name, variable])
  );
  expect([last.done.set, last.best.values[2]]).toEqual([[0, 1, 2, 3, 4, 5], '23']);
});

test('a run that is cut says so, and still ends on its result', async () => {
  const frames = await framesFor(js('for (let k = 0; k < 5000; k++);\nreturn 23;'));
  expect(said(frames.slice(-1))).toEqual([
    'widest(c, 4, 2) returns 23, which is right. The route 4 → 1 → 3 → 2 carries 23. The replay shows only the first 2,000 steps.'
  ]);
});

test('an endless program is asked about the loop that never ends, and not about one within it', async () => {
  const [language, source] = wrong['<= where an arc is skipped'];
  const submission = { task: 'widest', language, source };
  const { trial, recording } = await checkResult(runnerOf(language), submission, () => {});
  expect(source.split('\n')[recording.ending.line - 1]).toContain('while (p > 0)');
  expect(textOf(endingOf(submission, trial))).toContain(
    `Does the loop on line ${recording.ending.line} ever end?`
  );
});

test('a program in the other language is told so', async () => {
  const submission = { task: 'widest', language: 'javascript', source: 'def widest(c):\n  pass' };
  const { trial } = await runResult(runnerOf('javascript'), submission, given);
  expect(textOf(endingOf(submission, trial))).toContain('It looks like Python.');
});
