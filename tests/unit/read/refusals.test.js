import { csvLines } from '$lib/write/csv';
import { fromMatrix, readNetwork } from '$lib/index';
import { matrixText } from '$lib/playground/document/document';
import { cleanLabel } from '$lib/network/names';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { check, networks, rowsOf } from '../helpers';
import { faultOf } from './reading';
import { workbook } from './workbook';

const chainOf = (size) =>
  Array.from({ length: size - 1 }, (_, i) => `v${i} v${i + 1} 5`).join('\n');

function claimsToUnpackTo(bytes) {
  const zip = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(9) }, { level: 0 }));
  zip.writeUInt32LE(bytes, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  return zip;
}

test.each([
  [' \n', /empty/],
  ['hello there', /no row holds numbers/],
  ['5', /at least two/],
  ['0 4 2 9\n3 0 8 1\n6 5 0\n7 2 4 0', /Row 3 has 3 values.*“6 5 0”/],
  ['0 4\n3 0 8 1\n6 5 0 2\n7 2 4 0', /Row 1 has 2 values/],
  ['0,4,2\n3,0,8,1\n6,5,0', /Row 2 has 4 values/],
  ['0,5,2\n0,0', /Row 1 has 3 values/],
  ['0 4 2 9\n3 0 8 1\n6 5 0 2', /3 rows and 4 columns/],
  ['Title\n0,4,2\n3,0,1O\n6,5,0', /Row 2 \(line 3\), column 3: “1O” is not a number/],
  ['x1,4,2\n3,0,1\n6,5,0', /Row 1, column 1: “x1”/],
  ['0,abc,2\n3,0,1\n6,5,0', /Row 1, column 2: “abc”/],
  ['0,5,2\n3,0,1\nabc,5,0', /Row 3, column 1: “abc”/],
  ['0,abc\n3,0', /Row 1, column 2: “abc”/],
  ['0 4 2 9\n3 0 8 1\n6 5 0 2\n7 2 4 0\n7 two four zero', /Row|rows/],
  [',A,B\nA,0,−8\nB,1,0', /Row “A” \(line 2\), column “B”: “−8” is negative/],
  ['0,1e999\n1,0', /too large/],
  ['0,0x10\n1,0', /not a number/],
  [',A,B,A\nA,0,1,2\nB,3,0,4\nA,5,6,0', /“A” labels both/],
  [',A,B,C\nA,0,1,2\nB,3,0,4\nK,5,6,0', /column “C” has no row.*row “K” has no column/],
  ['[[0 4 ... 9]\n ...\n [6 5 ... 0]]', /shortened/],
  ['C =\n   1.0e+03 *\n 0 1.2\n 3.4 0', /MATLAB/],
  ['from,to,capacity\na,b,5\nb,c,wide', /Line 3, column “capacity”: “wide”/],
  ['from,to,capacity\na,b,5\nb,7', /Line 3/],
  ['from,to,capacity\na,b,5\nb,c,7,5', /Line 3.*4 cells/],
  ['a b wide\nb c 7\nc d 2', /Line 1, column “3”: “wide”/],
  ['from,to\na,b\nb,c', /no capacities/],
  ['<graphml><graph>\n<node></graph>', /line 2/],
  [Buffer.from('%PDF-1.7'), /PDF/],
  [zipSync({ 'a.bin': new Uint8Array(3) }), /not an xlsx/],
  [
    workbook({
      Data: [
        [0, '#DIV/0!'],
        [1, 0]
      ]
    }),
    /column 2: “#DIV\/0!”/
  ],
  [claimsToUnpackTo(2 ** 29), /Unpacked.*256 MB/],
  [new Uint8Array(2 ** 28 + 1), /256 MB/],
  [`${'1,'.repeat(4000)}1\n`.repeat(3), /4,000 vertices/],
  [chainOf(250_001), /250,000 vertices/],
  [`${chainOf(5000)}\n${'a b 1\n'.repeat(1_995_002)}`, /2,000,000 arcs/]
])('refusal %#', async (input, message) => {
  expect(await faultOf(input)).toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message)
  });
});

test.each([
  ['1 2 5\n2 3 7\n1 3 4', [{ format: 'matrix' }, { format: 'edges' }]],
  ['0 INF\n3 0', [{ infinity: 'none' }]],
  ['from,to,lanes,tonnes\na,b,2,5', [{ capacity: 'lanes' }, { capacity: 'tonnes' }]],
  ['0;1,234\n2;0', [{ decimal: 'comma' }, { decimal: 'point' }]],
  [
    workbook({
      May: [
        [0, 1],
        [2, 0]
      ],
      June: [
        [0, 3],
        [4, 0]
      ]
    }),
    [{ sheet: 'May' }, { sheet: 'June' }]
  ]
])('an ambiguous input offers choices that each work: %#', async (input, offered) => {
  expect((await faultOf(input)).choices.map(({ options }) => options)).toEqual(offered);
  for (const options of offered)
    expect((await readNetwork(input, options)).network.size).toBeGreaterThan(1);
});

const awkward = [
  '=1+1',
  "'=",
  '-',
  '@x',
  'NaN',
  '7',
  '0',
  '1.5',
  'from',
  'to',
  'Total',
  '# c',
  'a,b',
  'a;b',
  '"',
  '" "',
  '...',
  '[[1',
  '```',
  'graph {',
  '<graphml>',
  '&\\\\'
];
const labels = fc
  .oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary' }), fc.string())
  .map(cleanLabel)
  .filter(Boolean);

test('what is written reads back the same, and no label is a formula', () =>
  check(
    fc.asyncProperty(
      networks(6),
      fc.uniqueArray(labels, { minLength: 6, maxLength: 6 }),
      async (plain, names) => {
        const named = fromMatrix(rowsOf(plain), names.slice(0, plain.size));
        const csv = [...csvLines(named)].join('');
        expect(csv).not.toMatch(/^"?[=+\-@]/m);
        expect((await readNetwork(Buffer.from(csv))).network).toEqual(named);
        expect((await readNetwork(matrixText(plain))).network).toEqual(plain);
      }
    ),
    1000
  ));

const pieces = [
  ...'0123456789,;\t\n\n\n  "[]{}()&|-.#%Ab∞',
  '\\\\',
  'from,to,',
  'digraph{',
  '->',
  '<graphml>',
  '<edge/>',
  '\\begin{matrix}',
  'matrix(c(',
  'from\\to,',
  'Total'
];

test('any input gives a network or a clear error', () =>
  check(
    fc.asyncProperty(
      fc.oneof(
        {
          arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }),
          weight: 8
        },
        fc.uint8Array(),
        fc.string({ unit: 'binary' })
      ),
      fc.constantFrom(
        {},
        {},
        {},
        { format: 'edges' },
        { format: 'matrix' },
        { labels: 'both' },
        { labels: 'top' }
      ),
      async (input, options) => {
        const outcome = await readNetwork(input, options).catch((error) => error);
        if (outcome.network)
          expect(outcome.network).toMatchObject(
            fromMatrix(rowsOf(outcome.network), outcome.network.labels)
          );
        else expect(`${outcome.name}: ${outcome.message}`).toMatch(/^InputError: (?!.*undefined)/);
      }
    ),
    6000
  ));

test.each([...' \t,;"[({&|1.-\n#<\\'])('a million of %j ends in an answer', async (mark) => {
  const outcome = await readNetwork(`0 1\n${mark.repeat(1e6)}x`).catch((error) => error);
  expect(outcome.network?.size ?? outcome.name).toBe('InputError');
});

test('a stray byte in UTF-8 text is named by its line', async () => {
  const bytes = Buffer.concat([
    Buffer.from('Köln,Zürich,5\n'),
    Buffer.from('Zürich,Bern,7', 'latin1')
  ]);
  const { message, choices } = await faultOf(bytes);
  expect(message).toMatch(/^Line 2 .* not UTF-8/);
  expect(choices.map(({ options }) => options.encoding)).toEqual(['utf-8', 'windows-1252']);
});
