// A translated lesson follows the English line for line, so each line can be held against its twin.
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../../../src/translation/catalogue.js';
import { translations } from '../../../src/translation/languages.js';
import {
  lessons,
  lessonsIn,
  numbersIn,
  proseOf,
  sectionsOf,
  sourceOf,
  withEnglishNumerals
} from '../course/lesson-files';

const sorted = (matches) => [...(matches ?? [])].sort();

/** What a line has besides its words. */
const skeletonOf = (line) => ({
  start: line.match(/^(part: .*|\w+:|[> ]*(#+|- (\[.\])?|\[!question\].*|\$\$|\|)?)/)[0],
  isBlank: !line,
  numbers: numbersIn(proseOf(line)),
  formulas: sorted(line.match(/\$[^$]+\$/g)).map((formula) =>
    formula.replace(/\\text\{.*?\}|(?<=\d),(?=\d{3})/g, '')
  ),
  figures: line.match(/<\/?[A-Z][^>]*>/g),
  links: sorted(line.match(/(?<=\]\()[^)]+/g))
});

describe.each(translations)('%s', (language) => {
  test('it has every lesson, in the same order', () =>
    expect(lessonsIn(language).map(([slug]) => slug)).toEqual(lessons.map(([slug]) => slug)));

  test.each(lessons)(
    '%s has the English’s numbers, formulas, figures, links and anchors',
    (slug) => {
      const [english, source] = ['en', language].map((code) =>
        withEnglishNumerals(sourceOf(slug, code), code)
      );
      expect(source.split('\n').map(skeletonOf)).toEqual(english.split('\n').map(skeletonOf));
      const displayed = (text) =>
        text.match(/^\$\$$.*?^\$\$$/gms)?.map((formula) => formula.replace(/\\text\{.*?\}/g, ''));
      expect(displayed(source)).toEqual(displayed(english));
      expect(Object.keys(sectionsOf(source))).toEqual(Object.keys(sectionsOf(english)));
    }
  );

  test.each(lessons)('%s leaves no sentence in English', (slug, english) => {
    const wordsOf = (source) =>
      proseOf(source.replace(/\$\$.*?\$\$|\$.*?\$|```.*?```|`.*?`/gs, ''));
    const sentences = wordsOf(english).match(/([a-z]{2,} ){2}[a-z]{2,}/g);
    const words = wordsOf(sourceOf(slug, language));
    expect(sentences.filter((sentence) => words.includes(sentence))).toEqual([]);
  });

  test('a control that a lesson names has that name', () => {
    const [english, translated] = [new Map(), lessonsIn(language)];
    for (const { id, translation } of readCatalogue(language))
      english.set(id, [...(english.get(id) ?? []), translation]);
    const named = lessons
      .flatMap(([, source], at) =>
        source
          .split('\n')
          .flatMap((line, row) =>
            [
              ...proseOf(line).matchAll(/[“"]([A-Z][^”"]*?)[.,]?[”"]|(?<=[Pp]ress )([A-Z][a-z]+)/g)
            ].map(([, quoted, bare]) => [quoted ?? bare, translated[at][1].split('\n')[row]])
          )
      )
      .filter(([name]) => english.has(name));
    expect(named.length).toBeGreaterThan(3);
    expect(
      named.filter(([name, line]) => !english.get(name).some((word) => line.includes(word)))
    ).toEqual([]);
  });
});
