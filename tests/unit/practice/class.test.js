import { runOf } from '$lib/algorithms/kotov/run';
import { generateProblem } from '$lib/marking/problems';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { classCsv, commonestMistakes, Marker } from '$lib/practice/class/marks';
import { handInFields } from '$lib/practice/hand-in';
import { exerciseOf } from '$lib/practice/problem-link';
import { sharingOf } from '$lib/practice/solved-sheet';
import { csvParse } from 'd3-dsv';
import { expect, test } from 'vitest';
import { sit } from '../marking/sitting';

const PAGE = 'https://example.edu/widest/practice/attempt/#';
const own = (variant) => ({ seed: 1, level: 1, own: onTable1(5, 3), variant });
const faultless = (link) => sit(runOf(exerciseOf(link))).moves;
const linkOf = (name, link = own(), moves = faultless(link)) =>
  PAGE + handInFields({ link, moves, name });

async function marked(text) {
  const { marks, faults, repeats } = await new Marker().mark(text);
  const rows = marks.map(
    ({ name, problem, outcome }) => `${name} | ${problem} | ${textOf(outcome)}`
  );
  return { marks, rows, faults: faults.map(textOf), repeats };
}

const ANN = linkOf('Ann (B)', own(3));

test.each([
  ['in a sentence', `Here it is: ${ANN}. Thanks!`],
  ['in brackets', `Ann <${ANN}>, (${ANN})`],
  ['in Markdown', `> **[mine](${ANN})**`],
  ['in a page’s source', `<a href="${ANN.replaceAll('&', '&amp;')}">mine</a>`],
  ['in a spreadsheet’s row', `7\t"${ANN}"\tlate`],
  ['with no scheme', ANN.slice(8)],
  ['run on to itself', ANN + ANN],
  ['wrapped by a mail service', `https://safe.example.com/?url=${encodeURIComponent(ANN)}&data=05`],
  ['broken over lines', `${ANN.match(/.{1,72}/g).join('\r\n> ')}\r\nRegards\r\nAnn`],
  ['above a word', `${ANN}\nThanks`]
])('a link is found %s', async (_, text) => {
  expect(await marked(text)).toMatchObject({ rows: ['Ann (B) | variant 3 | Solved'], faults: [] });
});

test('each attempt gets its own result, in order of name, and a repeated link counts once', async () => {
  const seeded = { seed: 7, level: 2 };
  const text = [
    linkOf('Zoe', own(), Array(8).fill('show')),
    `Boris: ${linkOf('', seeded)}`,
    'https://example.edu/timetable',
    linkOf('Eve', own(), [[3, 2], 'hint', 'show', ...faultless(own()).slice(1)]),
    `> ${linkOf('Zoe', own(), Array(8).fill('show'))}`
  ];
  const { rows, marks, faults, repeats } = await marked(text.join('\n'));
  expect(rows).toEqual([
    'Eve | from 5 to 3 | Finished with 1 step shown',
    'No name (line 2, after “Boris”) | problem 7, level 2 | Solved',
    'Zoe | from 5 to 3 | Every step was shown'
  ]);
  expect([marks[0].tally, faults, repeats]).toMatchObject([
    { mistakes: 1, hints: 1, clean: 7 },
    [],
    1
  ]);
});

test('a link that is cut anywhere is named, and gets no marks', async () => {
  for (const link of [ANN, linkOf('Ann (B)', { seed: 17, level: 2 })]) {
    const [whole] = (await marked(link)).marks;
    const end = link.includes('&step=') ? link.indexOf('&step=') : link.length;
    for (let length = PAGE.length; length < end; length += 3) {
      const { marks, faults } = await marked(`${link.slice(0, length)}\n\n${linkOf('Zed')}`);
      expect(faults, link.slice(0, length)).toEqual([
        expect.stringMatching(/^The link on line 1.* is damaged/)
      ]);
      expect(marks.at(-1).name).toBe('Zed');
      for (const { problem, outcome, tally, suspects } of marks.slice(0, -1)) {
        expect([problem, tally, suspects]).toEqual([whole.problem, undefined, []]);
        expect(textOf(outcome)).toMatch(/cut short|Damaged/);
      }
    }
  }
});

test('a quoted list of problems takes one line, and a nameless link is known by its mail', async () => {
  const quoted = [1, 2, 3, 4, 5].map(
    (seed) => `> problem ${seed}: https://example.edu/practice/#seed=${seed}`
  );
  const text = ['From: Dan Lee <dan@example.edu>', `my homework: ${linkOf('')}`, ...quoted].join(
    '\n'
  );
  const { marks, faults, leftOut } = await new Marker().mark(text);
  expect([marks[0].name, faults]).toEqual(['No name (line 2, after “Dan Lee”)', []]);
  expect(textOf(leftOut)).toMatch(
    /^Left out: 5 links to a problem.* line 3 \(“problem 1”\).* and 2 more/
  );
});

test('the commonest mistake is the one that the most attempts made', () => {
  const marks = [Array(5).fill('cycle'), ['inside-reached'], ['inside-reached', 'inside-reached']];
  expect(commonestMistakes(marks.map((suspects) => ({ suspects })))).toEqual([
    { mistake: 'inside-reached', attempts: 2, times: 3 },
    { mistake: 'cycle', attempts: 1, times: 5 }
  ]);
});

test('the CSV guards every name, and its links open the same attempts', async () => {
  const names = ['=cmd|x', '\t@a', 'Lee; =1', 'O"Neil, +P'];
  const { marks } = await marked(names.map((name) => linkOf(name)).join('\n'));
  const file = classCsv(marks, (fields) => PAGE + fields);
  const csv = Buffer.from(await file.arrayBuffer()).toString();
  expect(csv[0]).toBe('\ufeff');
  const rows = csvParse(csv.slice(1));
  expect(rows.map(({ Name }) => Name).sort()).toEqual(["'=cmd|x", "'@a", 'Lee; =1', 'O"Neil, +P']);
  expect(csv).toContain('"Lee; =1"');
  expect(rows[0]).toMatchObject({ Result: 'Solved', Steps: '8', Mistakes: '0', Hints: '0' });
  expect((await marked(csv)).marks).toEqual(marks);
});

test('a worksheet says how many different answers its variants have', () => {
  const said = (problems) =>
    textOf(sharingOf(problems.map((problem) => ({ run: runOf(problem) }))));
  const variants = Array.from({ length: 25 }, (_, at) => exerciseOf(own(at + 1)));
  expect(said(variants)).toContain('These 25 variants have 21 different answers');
  expect(said(variants.slice(0, 3))).toBe('No two of these variants have the same answer.');
  expect(said([generateProblem(1, 1), generateProblem(1, 1)])).toContain('the same answer');
});
