import { readNetwork } from '$lib/index';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workbook } from './workbook';

/** The notes, or else the error and its choices. */
const sentencesFor = (input, options) =>
  readNetwork(input, options).then(
    ({ notes }) => notes,
    ({ message, choices }) => [
      [`! ${message}`, ...choices.map(({ label }) => `[${label}]`)].join(' ')
    ]
  );

// The snapshot holds its own inputs. To add one, write a line `> [input, options]` and update it.
test('notes and errors keep their wording', async () => {
  const file = 'snapshots/notes.txt';
  const lines = [];
  for (const line of readFileSync(new URL(file, import.meta.url), 'utf8').match(/^> .*/gm)) {
    const [input, options] = JSON.parse(line.slice(2));
    const given = input.bytes ? Buffer.from(input.bytes, 'latin1') : input;
    lines.push(line, ...(await sentencesFor(given, options)));
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(file);
});

test('so do those of workbooks', async () => {
  const formula = { xml: '<f>A1</f>' };
  const list = (...rows) => [['from', 'to', 'limit'], ['a', 'b', 5], ...rows];
  const two = { May: list(), June: list(), Notes: [['words']], Plot: [] };
  const cases = [
    [workbook(two)],
    [workbook(two, { hidden: 'June' }), { sheet: 'July' }],
    [workbook(two, { hidden: 'June', chart: 'Plot' })],
    [workbook({ Empty: [] })],
    [workbook({ Roads: list(['b', 'c', formula]) })],
    [workbook({ Roads: list([formula, 'c', 4]) })],
    [workbook({ Roads: list(['b', 'c', 4], [formula]) })],
    [workbook({ Roads: list(['b', 'c', '']) }, { after: '<mergeCell ref="C2:C3"/>' })],
    [
      workbook(
        { Roads: list() },
        { after: '<col min="2" max="2" hidden="1"/><row r="2" hidden="1"/>' }
      )
    ],
    [workbook({ Roads: list() }, { after: '<row r="9"><c r="ZZZ9"><v>1</v></c></row>' })],
    [workbook({ Roads: list() }, { after: '<open>' })],
    [workbook({ Roads: list() }, { settings: '<open>' })],
    [workbook({ Roads: list() }).slice(0, 99)]
  ];
  const said = await Promise.all(cases.map((each) => sentencesFor(...each)));
  await expect(`${said.flat().join('\n')}\n`).toMatchFileSnapshot('snapshots/workbooks.txt');
});
