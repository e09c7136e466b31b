// These run on the source as the Russian site is built from it.
import { runOf } from '$lib/algorithms/kotov/run';
import { fromMatrix, readNetwork } from '$lib/index';
import { generateProblem } from '$lib/marking/problems';
import { listed, minimum, quoted, withPoint } from '$lib/messages/format';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { measured, stored, storedText } from '$lib/network/number-style';
import { latexOf } from '$lib/write/solution/latex';
import { markdownOf } from '$lib/write/solution/markdown';
import { solutionOf } from '$lib/write/solution/solution';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCatalogue } from '../../../src/translation/catalogue.js';
import { lessonsIn, proseOf } from '../course/lesson-files';
import { coloured } from '../describe';
import { framesOf, matrixOf, rowsOf } from '../helpers';
import { saidOf } from '../narration';

const spaced = (text) => text.replaceAll('\u00a0', ' ');
const narrationOf = (problem) =>
  spaced(
    framesOf(runOf(problem))
      .map(({ narration }) => textOf(narration))
      .join('\n')
  );
const englishIn = (text) =>
  text.match(/\b(?!min|max)[A-Za-z]{3,}|\b(of|to|in|is|or|at|no)\b/g) ?? [];

const roads = {
  network: {
    ...fromMatrix(
      [
        [0, 18, 2.25, 0],
        [0, 0, 7.5, 1],
        [0, 0, 0, 12.5],
        [0, 0, 0, 0]
      ],
      ['Тверь', 'Клин', 'Химки', 'Москва']
    ),
    unit: 't'
  },
  from: 0,
  to: 3
};

test.each([
  [1, '1 дуга'],
  [2, '2 дуги'],
  [5, '5 дуг'],
  [11, '11 дуг'],
  [21, '21 дуга'],
  [22, '22 дуги']
])('a set of %i has «%s»', (count, words) => {
  let left = count - 1;
  const network = matrixOf(6, (i, j) => (i === j ? 0 : (i === 0 && j === 5) || left-- > 0 ? 9 : 1));
  expect(narrationOf({ network, from: 0, to: 5 })).toMatch(new RegExp(`${words}[. ,]`));
});

test('numbers have a decimal comma, and a list of them has semicolons', () => {
  expect([minimum(['7,5', '18']), minimum(['7', '18']), listed(['1,5', '2', '3'])]).toEqual([
    'min{7,5; 18}',
    'min{7, 18}',
    '1,5; 2 и 3'
  ]);
  expect(spaced(measured(roads.network, 7.5))).toBe('7,5 т');
  expect(quoted('a')).toBe('«a»');
});

test('a typed comma is decimal, even before three digits', () =>
  expect(['1,250', '7,5', '1250'].map(withPoint)).toEqual(['1.250', '7,5', '1250']));

test('a note stores its amount as English does, and shows it in Russian', () => {
  const amount = stored(12345.5, {
    ...fromMatrix([
      [0, 12345.5],
      [0, 0]
    ]),
    unit: 'Mbps'
  });
  expect([amount, storedText(amount)].map(spaced)).toEqual(['12,345.5 Mbps', '12 345,5 Мбит/с']);
});

test('a Russian unit is kept as its international symbol', async () => {
  const { network } = await readNetwork('Склад -> Порт 7,5 т\nПорт -> Завод 0,9 т');
  expect([network.unit, rowsOf(network)[0][1]]).toEqual(['t', 7.5]);
});

test('Example 1 is narrated, with its terms in their colours', () =>
  expect(
    framesOf(runOf(onTable1(6, 2)))
      .map(({ narration }) => `${coloured(narration)}\n`)
      .join('')
  ).toMatchFileSnapshot('snapshots/example-1.txt'));

test('a solution with names, decimals and a unit', async () => {
  const solution = solutionOf(runOf(roads));
  await expect(markdownOf(solution)).toMatchFileSnapshot('snapshots/roads.markdown.txt');
  await expect(latexOf(solution)).toMatchFileSnapshot('snapshots/roads.latex.txt');
});

test('replays and practice say nothing in English, and write no decimal point', () => {
  const said = [roads, { ...roads, from: 3, to: 0 }, onTable1(5, 3), generateProblem(1, 3)].flatMap(
    saidOf
  );
  const text = textOf(said.flat());
  expect(said.length).toBeGreaterThan(500);
  expect([...englishIn(text), ...(text.match(/\d\.\d/g) ?? [])]).toEqual([]);
});

test('every input of the English tests is read alike, and told of in Russian', async () => {
  const cases = readFileSync('tests/unit/read/snapshots/notes.txt', 'utf8').split(/^> /m).slice(1);
  for (const text of cases) {
    const [line, ...english] = text.trimEnd().split('\n');
    const [input, options] = JSON.parse(line);
    const said = await readNetwork(
      input.bytes ? Buffer.from(input.bytes, 'latin1') : input,
      options
    ).then(
      ({ notes }) => notes,
      ({ message }) => [`! ${message}`]
    );
    expect(
      said.map((note) => note[0] === '!'),
      line
    ).toEqual(english.map((note) => note[0] === '!'));
    for (const note of said)
      expect(note, line).toMatch(/^(?!.*\b(the|has|was|were|with)\b).*[а-я]{3}/);
  }
});

test('quotation marks and dashes are the Russian ones', () => {
  const texts = [
    ...readCatalogue('ru').map(({ translation }) => translation),
    ...lessonsIn('ru').flatMap(([, source]) => proseOf(source).split('\n'))
  ];
  expect(
    texts.filter((text) => /[“”][а-я]|[а-я][“”]|"[а-я]|[а-я] [-–] [а-я]| —/i.test(text))
  ).toEqual([]);
});
