import { findCue } from '$lib/algorithms/kotov/by-branch';
import { runOf } from '$lib/algorithms/kotov/run';
import { glossary } from '$lib/course/glossary';
import { onTable1, table1 } from '$lib/network/examples';
import { capacityOf } from '$lib/network/network';
import { countRoutes } from '$lib/solver/relatives';
import { describe, expect, test } from 'vitest';
import { languages } from '../../../src/translation/languages.js';
import config from '../../../svelte.config.js';
import { linked } from '../helpers';
import { claimsOf } from './lesson-claims';
import {
  lessons,
  numbersIn,
  proseOf,
  sectionsOf,
  sourceOf,
  withEnglishNumerals
} from './lesson-files';
import released from './released-names.json';

const largeNumbersIn = (text) =>
  numbersIn(text.replace(/\\langle.*?\\rangle|_\{\d+\}|\\tag\{\d+\}/g, '')).filter((number) =>
    /\d\d/.test(number)
  );

/** Statements that can be checked wherever they stand. */
const formulas = [
  [/c_\{(\d)(\d)\} = (\d+)/g, (i, j) => capacityOf(table1, i - 1, j - 1)],
  [/\\min\\\{([\d, ]+)\\\} = (\d+)/g, (list) => Math.min(...list.split(','))],
  [/N\((\d+)\) = ([\d,]*\d)/g, (size) => Number(countRoutes(Number(size)))]
];

describe.each(lessons)('%s', (slug, source) => {
  let claims;

  test.each(languages)(
    'in $code, every number of two digits or more is the solver’s, or is given',
    ({ code }) => {
      const { phrases, given } = (claims ??= claimsOf(slug));
      const prose = proseOf(withEnglishNumerals(sourceOf(slug, code), code));
      // The English has each phrase, and the same line of a translation has that phrase's numbers.
      for (const phrase of phrases) {
        const at = proseOf(source)
          .split('\n')
          .findIndex((line) => line.includes(phrase));
        expect(at, phrase).not.toBe(-1);
        expect(` ${numbersIn(prose.split('\n')[at]).join(' ')} `, phrase).toContain(
          ['', ...numbersIn(phrase), ''].join(' ')
        );
      }
      const checked = formulas.flatMap(([pattern, rightValue]) =>
        [...prose.matchAll(pattern)].map(([whole, ...parts]) => {
          expect(Number(parts.pop().replaceAll(',', '')), whole).toBe(rightValue(...parts));
          return whole;
        })
      );
      const known = [...phrases, ...checked, ...given].flatMap(largeNumbersIn);
      expect(largeNumbersIn(prose).filter((number) => !known.includes(number))).toEqual([]);
    }
  );

  test('it asks one to four questions and ends with a line to remember', () => {
    const questions = source.match(/\[!question\]/g)?.length ?? 0;
    expect(slug === 'notes' ? [0] : [1, 2, 3, 4]).toContain(questions);
    expect(source.trim().split('\n').at(-1)).toMatch(/^> \*\*Remember\.\*\*/);
  });
});

test.each(lessons.filter(([, source]) => source.includes('<Walkthrough')))(
  '%s has a paragraph for every step, in order',
  (_, source) => {
    const [, from, to, prose] = source.match(/<Walkthrough from={(\d)} to={(\d)}>(.*)<\/Walk/s);
    const run = runOf(onTable1(from, to));
    const paragraphs = prose
      .replace(/<Move at="[^"]+"( \/>|>.*?<\/Move>)\n\n/gs, '')
      .trim()
      .split('\n\n')
      .filter((text) => !text.startsWith('#'));
    expect(
      paragraphs.map((text) =>
        [...text.matchAll(/\(step:([^ )]+)/g)].map(([, cue]) => findCue(run, cue))
      )
    ).toEqual(Array.from({ length: run.length + 1 }, (_, step) => [step]));
  }
);

test('the short path comes first, and ends with the two examples', () => {
  const onPath = lessons.filter(([, source]) => source.includes('\npart: path\n'));
  expect(onPath).toEqual(lessons.slice(0, onPath.length));
  expect(onPath.slice(-2).map(([slug]) => slug)).toEqual(['example-1', 'example-2']);
});

test.each(Object.entries(released))(
  '%s keeps the names that links and progress hold',
  (slug, { questions, anchors }) => {
    const source = sourceOf(slug);
    for (const name of questions) expect(source).toContain(`> [!question] ${name}\n`);
    expect(Object.keys(sectionsOf(source))).toEqual(expect.arrayContaining(anchors));
  }
);

test('every paragraph of Example 1 but the last leads on by a move at its own step', () => {
  const run = runOf(onTable1(6, 2));
  const moves = [...sourceOf('example-1').matchAll(/\(step:([^ )]+).*\n\n<Move at="(.+)"/g)];
  expect(moves).toHaveLength(run.length);
  for (const [, cue, at] of moves) expect(findCue(run, at)).toBe(findCue(run, cue));
});

test('the notes’ “Build that route” leads to the figure that builds routes on Table 1', () => {
  const [, name, anchor] = sourceOf('notes').match(/Build that route\]\(\/lessons\/(.+)#(.+)\)/);
  expect(sectionsOf(sourceOf(name))[anchor].match(/<[A-Z][^>]*>/)[0]).toBe(
    '<RouteBuilder from={1} to={6}>'
  );
});

test('the notes lead from each of the paper’s formulas to the section that has its number', () => {
  const links = [...sourceOf('notes').matchAll(/\[\((\d+)\)\]\(\/lessons\/(.+?)#(.+?)\)/g)];
  expect(links.map(([, number]) => Number(number))).toEqual([1, 2, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
  for (const [, number, name, anchor] of links)
    expect(sectionsOf(sourceOf(name))[anchor]).toContain(`\\tag{${number}}`);
});

test('the glossary keeps the ids that links hold', () => {
  const ids =
    'admitted arc best bound branch candidate capacity completeness critical cut cycle ends estimate fence iteration optimal reached route vertex walk';
  expect(Object.keys(glossary)).toEqual(expect.arrayContaining(ids.split(' ')));
});

test('links into the playground open Table 1, at the answer or at Compare', async () => {
  const hashes = lessons.flatMap(([, source]) => source.match(/(?<=\/playground)#[^)]+/g) ?? []);
  expect(hashes).not.toEqual([]);
  for (const hash of hashes) {
    const state = await linked(hash);
    expect(state.network).toEqual(table1);
    if (!state.compare) expect(runOf(state).steps[state.step - 1].kind).toBe('found');
  }
});

describe('the build refuses', () => {
  const compile = (content) =>
    config.preprocess.markup({ content, filename: 'content/en/99-new.md' });

  test('a lesson with no title', () => expect(compile('Text')).rejects.toThrow('no "title"'));

  test('a question with no right answer', () =>
    expect(
      compile(
        '---\ntitle: T\nsummary: S\npart: path\n---\n\n> [!question] q\n>\n> Why?\n>\n> - [ ] No\n>   - So.\n'
      )
    ).rejects.toThrow('one [x]'));

  test('a link to an anchor that does not exist', () => {
    const { handleMissingId, handleHttpError } = config.kit.prerender;
    expect(() => handleMissingId({ id: 'nowhere', message: 'broken' })).toThrow('broken');
    expect(() => handleHttpError({ path: '/nowhere/', message: 'broken' })).toThrow('broken');
  });
});
