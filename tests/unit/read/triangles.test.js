import { expect, test } from 'vitest';
import { arcsIn, choicesIn, faultOf, reading } from './reading';
import { workbook } from './workbook';

const ATLAS = 'A=B 8, A=C 3, A=D 2, B=C 6, B=D 1, C=D 7';
const NUMBERED = '1=2 8, 1=3 3, 1=4 2, 2=3 6, 2=4 1, 3=4 7';

test.each(
  Object.entries({
    ragged: 'A\nB 8\nC 3 6\nD 2 1 7',
    'under a title and over a remark': 'Limits of 2020\nA\nB 8\nC 3 6\nD 2 1 7\nSource: a survey',
    'as PHYLIP has it': '4\nA\nB\t8\nC\t3\t6\nD\t2\t1\t7',
    'as R prints it': '  A B C\nB 8    \nC 3 6  \nD 2 1 7',
    'under all the names': ',A,B,C,D\nA\nB,8\nC,3,6\nD,2,1,7',
    'with NA in the other half': '  A B C\nB 8 NA NA\nC 3 6 NA\nD 2 1 7',
    'with dashes in the other half': ',B,C,D\nA,8,3,2\nB,-,6,1\nC,-,-,7',
    'in LaTeX':
      '\\begin{tabular}{llll} A \\\\ B & 8 \\\\ C & 3 & 6 \\\\ D & 2 & 1 & 7 \\end{tabular}',
    'over its header': 'B,8,,\nC,3,6,\nD,2,1,7\n,A,B,C',
    'as knitr shows it': '##   A B C\n## B 8\n## C 3 6\n## D 2 1 7',
    'under a corner': 'town,A,B,C\nB,8,,\nC,3,6,\nD,2,1,7',
    'with its diagonal': 'A 0\nB 8 0\nC 3 6 0\nD 2 1 7 0',
    'with a title and a diagonal of dashes': 'Bridges\nA -\nB 8 -\nC 3 6 -\nD 2 1 7 -',
    'with a header and a diagonal of ones': 'A B C D\nA 1\nB 8 1\nC 3 6 1\nD 2 1 7 1',
    'with names on the diagonal': 'A\n8 B\n3 6 C\n2 1 7 D',
    'with names on the diagonal, padded': 'A,,,\n8,B,,\n3,6,C,\n2,1,7,D',
    'named only on top': 'A B C D\n8\n3 6\n2 1 7',
    upper: 'A 8 3 2\nB 6 1\nC 7\nD',
    'upper, under a header': '  B C D\nA 8 3 2\nB   6 1\nC     7',
    'upper, in columns': ',B,C,D\nA,8,3,2\nB,,6,1\nC,,,7',
    'upper, with its diagonal': 'A B C D\nA 0 8 3 2\nB 0 6 1\nC 0 7\nD 0',
    'upper, with names on the diagonal': 'A\t8\t3\t2\n\tB\t6\t1\n\t\tC\t7\n\t\t\tD',
    'in Markdown':
      '| | A | B | C |\n|-|---|---|---|\n| B | 8 | | |\n| C | 3 | 6 | |\n| D | 2 | 1 | 7 |',
    'in a workbook': workbook({ Atlas: [['A'], [8, 'B'], [3, 6, 'C'], [2, 1, 7, 'D']] })
  })
)('a triangle is two-way: %s', async (_, input) => expect(await arcsIn(input)).toBe(ATLAS));

test.each([
  '8\n3 6\n2 1 7',
  '8 3 2\n6 1\n7',
  '0\n8 0\n3 6 0\n2 1 7 0',
  '0 8 3 2\n0 6 1\n0 7\n0',
  '4\n8 3 2\n6 1\n7',
  '  1 2 3\n2 8\n3 3 6\n4 2 1 7',
  ',1,2,3\n2,8,,\n3,3,6,\n4,2,1,7',
  ',1,2,3\n2.0,8.0,,\n3.0,3.0,6.0,\n4.0,2.0,1.0,7.0',
  '2 8\n3 3 6\n4 2 1 7',
  '8,,\n3,6,\n2,1,7',
  '[[8], [3, 6], [2, 1, 7]]'
])('a triangle of numbered vertices: %j', async (input) =>
  expect(await arcsIn(input)).toBe(NUMBERED)
);

test('names with spaces, blanks and units', async () => {
  expect(await arcsIn('Old Mill\nFord 8\nNew Quay 3 6')).toBe(
    'Ford=New Quay 6, Ford=Old Mill 8, New Quay=Old Mill 3'
  );
  const printed =
    '          Old Mill New Quay Weir\nNew Quay    8\nWeir        3        6\nFord        2        1        7';
  expect((await reading(printed)).network.labels).toEqual(['Old Mill', 'New Quay', 'Weir', 'Ford']);
  expect(await arcsIn('A\nB,8\nC,,6\nD,2,-,7')).toBe('A=B 8, A=D 2, B=C 6, C=D 7');
  expect(await arcsIn('A\nB;1 t\nC;500 kg;1,5 t')).toBe('A=B 1000, A=C 500, B=C 1500');
});

test.each([
  [',A,B,C\nA,,,\nB,8,,\nC,3,6,', 'B>A 8, C>A 3, C>B 6'],
  [',A,B,C\nA,,8,3\nB,,,6\nC,,,', 'A>B 8, A>C 3, B>C 6'],
  ['A,,8,3\nB,,,6\nC,,,', 'A>B 8, A>C 3, B>C 6'],
  ['A,B,C\n,,\n8,,\n3,6,', 'B>A 8, C>A 3, C>B 6'],
  ['From,B,C\nA,8,3\nB,,6', 'A>B 8, A>C 3, B>C 6'],
  ['0 8 3\n0 0 6\n0 0 0', '1>2 8, 1>3 3, 2>3 6'],
  [
    workbook({
      Data: [
        ['', 5, 2],
        ['', '', 4, 3],
        ['', '', '', 7]
      ]
    }),
    '1>2 5, 1>3 2, 2>3 4, 2>4 3, 3>4 7'
  ],
  [workbook({ Data: [[], [8], [3, 6]] }), '2>1 8, 3>1 3, 3>2 6']
])('a square with one half blank is one-way, and offers both ways: %#', async (input, arcs) => {
  const { doubts, ...read } = await reading(input);
  expect(read.arcs).toBe(arcs);
  expect(doubts).toEqual([{ undirected: true }]);
  expect((await arcsIn(input, doubts[0])).match(/=/g)).toHaveLength(arcs.match(/>/g).length);
});

test('a triangle can be made one-way', async () =>
  expect(await arcsIn('A\nB 8\nC 3 6', { directed: true })).toBe('B>A 8, C>A 3, C>B 6'));

test('one number all along the edge may be the diagonal or not', async () =>
  expect(await choicesIn('1\n8 1\n3 6 1', { format: 'triangle' })).toEqual([
    '1=2 8, 1=3 3, 2=3 6',
    '1=2 1, 1=3 8, 1=4 3, 2=3 1, 2=4 6, 3=4 1'
  ]));

test.each([
  ['A\nB 8\nC 3 6\nD 2 1\nE 4 5 6 7', /Line 4, row “D”, has 2 values.*triangle needs 3/],
  ['A\nB 8\nC 3 1O\nD 2 1 7', /Row “C”, column “B”: “1O”/],
  ['  A B\nB 5\nC 3 7\nD 2 8\n  C\nB\nC\nD 4', /Line 5.*wrapped/],
  ['B 8\nC 3 6\nD 2 1 7', /names only 3.*first/]
])('a fault in a triangle is placed: %j', async (input, message) =>
  expect((await faultOf(input)).message).toMatch(message)
);
