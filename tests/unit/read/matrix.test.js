import { readNetwork } from '$lib/index';
import { describe, expect, test } from 'vitest';
import { rowsOf } from '../helpers';
import { workbook } from './workbook';

const ROWS = [
  [0, 4, 2, 9],
  [3, 0, 8, 0],
  [6, 5, 0, 2],
  [7, 1, 4, 0]
];
const NAMES = ['A', 'B', 'C', 'D'];
const NUMBERS = ['1', '2', '3', '4'];

const join = (rows, separator = ',', end = '\n') =>
  rows.map((row) => row.join(separator)).join(end);
const labelled = (names = NAMES, corner = '', rows = ROWS) => [
  [corner, ...names],
  ...rows.map((row, i) => [names[i], ...row])
];
const zeroAs = (mark) => ROWS.map((row) => row.map((entry) => entry || mark));
const nested = (open, close, rows = ROWS) =>
  rows.map((row) => open + row.join(', ') + close).join(',\n ');
const TOWNS = ['Old Mill', 'Gate 4', 'Ford', 'New Quay'];

async function expectMatrix(input, labels, rows = ROWS, options) {
  const { network } = await readNetwork(input, options);
  expect({ labels: network.labels, rows: rowsOf(network) }).toEqual({ labels, rows });
}

describe('unlabelled', () => {
  test.each(
    Object.entries({
      commas: join(ROWS),
      spaces: join(ROWS, '   '),
      'tabs and CRLF': join(ROWS, '\t', '\r\n'),
      'semicolons and CR': join(ROWS, '; ', '\r'),
      bars: join(ROWS, ' | '),
      'tabs among spaces': join(ROWS, ' ').replaceAll(/^(\d) /gm, '$1\t'),
      'trailing commas': join(ROWS, ', ', ', \n') + ', ',
      'one line': join(ROWS, ',', ';'),
      'rows ending in semicolons': join(ROWS, ' ', ';\n'),
      blanks: join(zeroAs('')),
      'blanks between tabs': join(zeroAs(''), '\t'),
      dashes: join(zeroAs('—'), ' '),
      NaN: join(zeroAs('NaN')),
      'an infinite diagonal': join(
        ROWS.map((row, i) => row.with(i, '∞')),
        ' '
      ),
      'titles and empty lines': `Table 1\nCapacities, in tonnes\n\n${join(ROWS, ' ', '\n\n')}\nSource: a survey of 2020`,
      'a title as wide as the matrix': `Capacities of the bridges:\n${join(ROWS, ' ')}`,
      'a size line': `4\n${join(ROWS, ' ')}`,
      comments: `# saved by a script\n${join(ROWS, ' ')}\n# end`,
      'a margin': `,,,,,\n${join(ROWS.map((row) => ['', ...row, '']))}`,
      'a sep line': `sep=;\n${join(ROWS, ';')}`,
      'a code fence': `\`\`\`csv\n${join(ROWS)}\n\`\`\``,
      exponents: join(
        ROWS.map((row) => row.map((entry) => entry.toExponential(18))),
        ' '
      ),
      Python: `c = np.array([\n ${nested('[', ']', zeroAs('np.nan'))},  # last row\n], dtype=float)`,
      'NumPy print': `[${ROWS.map((row) => `[${row.map((entry) => `${entry}.`).join(' ')}]`).join('\n ')}]`,
      JSON: JSON.stringify(zeroAs(null), null, 2),
      C: `int c[4][4] = {\n${nested('{', '}')}\n};`,
      Java: `int[][] c = new int[][] { ${nested('new int[] {', '}')} };`,
      Rust: `let c = vec![${nested('vec![', ']')}];`,
      tuples: `(${nested('(', ')')})`,
      MATLAB: `C = [${join(ROWS, ' ', '; ')}];`,
      'MATLAB over lines': `C = [\n${join(ROWS, ' ')}\n]`,
      'MATLAB print': `C =\n\n   ${join(ROWS, '   ', '\n   ')}`,
      'Julia print': `4×4 Matrix{Int64}:\n ${join(ROWS, '  ', '\n ')}`,
      'R by row': `m <- matrix(c(${ROWS.flat()}), nrow = 4, byrow = TRUE)`,
      'R by column': `matrix(c(${ROWS.flatMap((_, j) => ROWS.map((row) => row[j]))}), 4, 4)`,
      rbind: `rbind(${nested('c(', ')')})`,
      'R print': `     [,1] [,2] [,3] [,4]\n${ROWS.map((row, i) => `[${i + 1},]    ${row.join('    ')}`).join('\n')}`,
      LaTeX: `$$\\begin{pmatrix}\n${join(zeroAs('-'), ' & ', ' \\\\\n')}\n\\end{pmatrix}$$`,
      'counted on both sides': join(labelled(NUMBERS, 'i \\ j', zeroAs('\u00a0')), '\t'),
      'counted, with spaces': join(labelled(NUMBERS, 'i \\ j'), ' '),
      'counted on top': join([NUMBERS, ...ROWS]),
      'counted on the left': join(labelled(NUMBERS).slice(1))
    })
  )('%s', (_, input) => expectMatrix(input, NUMBERS));

  test('a symmetric matrix with a blank diagonal is not taken for a labelled one', () =>
    expectMatrix(
      ',5,3\n5,,2\n3,2,',
      ['1', '2', '3'],
      [
        [0, 5, 3],
        [5, 0, 2],
        [3, 2, 0]
      ]
    ));

  test('an empty row or column is a vertex, if that makes the matrix square', () =>
    expectMatrix(
      ',5,3\n,,2\n,,',
      ['1', '2', '3'],
      [
        [0, 5, 3],
        [0, 0, 2],
        [0, 0, 0]
      ]
    ));

  test('two vertices', () =>
    expectMatrix(
      '0 5\n3 0',
      ['1', '2'],
      [
        [0, 5],
        [3, 0]
      ]
    ));
});

describe('labelled', () => {
  const reordered = labelled().map(([first, ...rest]) => [first, ...rest.reverse()]);
  test.each(
    Object.entries({
      'on both sides': join(labelled()),
      'with a corner': join(labelled(NAMES, 'from/to'), ';'),
      'with our corner and a remark': `${join(labelled(NAMES, 'from\\to'))}\nchecked in May`,
      'with no corner cell': join(labelled(), ' ').trim(),
      'on top': join([NAMES, ...ROWS]),
      'on top, with blanks': join([NAMES, ...zeroAs('')]),
      'on the left': join(labelled().slice(1)),
      'with columns in another order': join(reordered),
      'under padded titles': `Bridges,,,,\nExported,2024,,,\n,,,,\n${join(labelled())}`,
      'with a row of units': join(labelled().toSpliced(1, 0, ['', 't', 't', 't', 't'])),
      'with totals': join([
        ...labelled().map((row, i) => [...row, i ? 20 : 'Total']),
        ['Total', 1, 2, 3, 4, 80]
      ]),
      'with quotes and spaces': join(
        labelled().map((row) => row.map((cell) => `"${cell}"`)),
        ', '
      ),
      'in Markdown': labelled(NAMES.map((name) => `**${name}**`))
        .map((row) => `| ${row.join(' | ')} |`)
        .toSpliced(1, 0, '|---|:-:|--:|--:|--:|')
        .join('\n'),
      'in a tabular': `\\begin{tabular}{l|rrrr}\\toprule\n${join(labelled(NAMES.map((name) => `\\textbf{${name}}`)), ' & ', ' \\\\ \\hline\n')}\n\\end{tabular}`,
      'in a data frame': `pd.DataFrame([${nested('[', ']')}], index=['A', 'B', 'C', 'D'])`,
      'in UTF-16': Buffer.from(`\ufeff${join(labelled(), '\t')}`, 'utf16le'),
      'in UTF-16 with no mark': Buffer.from(join(labelled(), '\t'), 'utf16le').swap16(),
      'in a workbook': workbook({
        Notes: [['Read me']],
        Data: [['Bridges'], [], ...labelled(NAMES, '', zeroAs('')).map((row) => ['', ...row])]
      })
    })
  )('%s', (_, input) => expectMatrix(input, NAMES));

  test.each(
    Object.entries({
      commas: join(labelled(TOWNS)),
      tabs: join(labelled(TOWNS), '\t'),
      'aligned columns': join(labelled(TOWNS), '   '),
      'quotes, as R writes them': join(labelled(TOWNS.map((town) => `"${town}"`)), ' ').trim()
    })
  )('with spaces in names and %s', (_, input) => expectMatrix(input, TOWNS));

  test.each([[['0', '1', '2', '3']], [['101', '205', '17', '40']]])(
    'with the numbers %j',
    (names) => expectMatrix(join(labelled(names)), names)
  );

  test.each([
    ['windows-1251', [0xd0, 0xe6, 0xe5, 0xe2], 'Ржев'],
    ['windows-1252', [0x8a, 0x69, 0x62, 0xe9, 0x6e], 'Šibén']
  ])('in %s', (_, bytes, name) => {
    const names = NAMES.with(0, Buffer.from(bytes).toString('latin1'));
    return expectMatrix(Buffer.from(join(labelled(names), ';'), 'latin1'), NAMES.with(0, name));
  });

  test('columns in another order and another case', async () => {
    const text = join([
      ['', 'd', 'c', 'b', 'a'],
      ...ROWS.map((row, i) => [NAMES[i], ...row.toReversed()])
    ]);
    await expectMatrix(text, NAMES);
    expect((await readNetwork(text)).notes.join()).toContain('“d” to “D”');
  });

  test('numbers that are written in one way above and in another beside', () =>
    expectMatrix(join(labelled(NUMBERS).with(0, ['', '1.0', '2.0', '3.0', '4.0'])), NUMBERS));

  test('names that differ only in case stay apart', () => {
    const names = ['a', 'A', 'b', 'B'];
    return expectMatrix(join(labelled(names)), names);
  });

  test('a blank diagonal that spaces have swallowed', () => {
    const rows = ROWS.map((row, i) => row.with(i, ''));
    return expectMatrix(join(labelled(NAMES, '', rows), '  '), NAMES);
  });
});

test.each([
  ['0;1,5\n0,25;0', 1.5],
  ['0 1,5 0\n0,25 0 0\n0 0 0', 1.5],
  ['0;1.234,5\n2;0', 1234.5],
  ['0;1 234,5\n2;0', 1234.5],
  ['0;1.234\n2,5;0', 1234],
  ['0;1,234\n2,5;0', 1.234],
  ['0\t1,200\n950\t0', 1200],
  ['0,"1,234"\n2,0', 1234],
  ['0,"1,234,567.5"\n2,0', 1234567.5],
  ["0;1'234\n2;0", 1234],
  ['0 1\u202f234\n2 0', 1234],
  ['0,1.234\n2,0', 1.234],
  ['0,１２\n2,0', 12],
  [
    workbook({
      Data: [
        [0, 1.234],
        ['2,5', 0]
      ]
    }),
    1.234
  ]
])('numbers: %#', async (input, value) =>
  expect((await readNetwork(input)).network.capacities[1]).toBe(value)
);

test('the notes say how it was read and what was left out', async () => {
  const { notes } = await readNetwork(
    `Bridges\n${join(labelled(NAMES, '', ROWS.with(0, [7, 4, 2, 9])))}`
  );
  expect(notes).toEqual([
    '4 × 4 matrix, labelled, directed.',
    'Ignored 1 entry on the diagonal.',
    'Ignored 1 line beside the data: “Bridges”.'
  ]);
});

describe('row labels on the right', () => {
  const after = ROWS.map((row, i) => [...row, NAMES[i]]);

  test.each(
    Object.entries({
      alone: join(after, ' '),
      'under a title': `Table 1\n${join(after)}`,
      'with column labels': join([[...NAMES, ''], ...after]),
      'and on the left': join([['', ...NAMES, ''], ...after.map((row, i) => [NAMES[i], ...row])])
    })
  )('%s', async (_, input) => {
    await expectMatrix(input, NAMES);
    expect((await readNetwork(input)).notes).toContain(
      'The last column was taken to name the rows.'
    );
  });

  test('a slip among their values is placed', () =>
    expect(readNetwork(join(after).replace('8', '8t'))).rejects.toThrow(
      'Row “B”, column “C”: “8t”'
    ));

  test('arcs with remarks are not taken for them', () =>
    expect(readNetwork('1 2 5 old\n2 3 7 new\n1 3 4 shut')).rejects.toMatchObject({
      choices: [{ options: { format: 'edges' } }]
    }));
});

test('a last row without arcs is kept, though its label is spelt a little differently', () =>
  expectMatrix(
    ',A,B,C\nA,0,4,2\nB,3,0,8\nc,,,',
    ['A', 'B', 'c'],
    [
      [0, 4, 2],
      [3, 0, 8],
      [0, 0, 0]
    ]
  ));

test('a footnote is not taken for a row', () =>
  expectMatrix(`${join(labelled(NAMES, 'from'), ' ')}\na estimated`, NAMES));

test('a column of remarks is left out with a note, but one of numbers or blanks is not', async () => {
  const ending = (column) => join(labelled().map((row, i) => [...row, column[i]]));
  const remarked = ending(['Remarks', 'old', '', 'shut in May', '']);
  await expectMatrix(remarked, NAMES);
  expect((await readNetwork(remarked)).notes).toContain('Ignored the column “Remarks”.');
  for (const entry of [1, '']) {
    const input = ending(['E', entry, '', entry, '']);
    await expect(readNetwork(input)).rejects.toThrow('“E” has no row');
  }
});
