import { expect, test } from 'vitest';
import { arcsIn, faultOf, reading } from './reading';
import { workbook } from './workbook';

const HEADER = ['from', 'to', 'capacity'];
const list = (first, second = 7) => [HEADER, ['a', 'b', first], ['b', 'c', second]];
const formula = (value) => ({ xml: `<f>2*5</f>${value === undefined ? '' : `<v>${value}</v>`}` });
const styled = (value, style) => ({ xml: `<v>${value}</v>`, attributes: `s="${style}"` });
const styles = (...codes) => ({
  'xl/styles.xml': `<styleSheet><numFmts>${codes.map((code, i) => `<numFmt numFmtId="${170 + i}" formatCode='${code}'/>`).join('')}</numFmts><cellXfs><xf numFmtId="14"/>${codes.map((_, i) => `<xf numFmtId="${170 + i}"/>`).join('')}</cellXfs></styleSheet>`
});

test.each(
  Object.entries({
    'a formula with its value': [workbook({ Data: list(formula(10)) }), 'a>b 10, b>c 7', ''],
    'a formula that is not needed': [
      workbook({
        Data: [
          [...HEADER, 'double'],
          ['a', 'b', 5, formula()]
        ]
      }),
      'a>b 5',
      'D2'
    ],
    'merged capacities': [
      workbook(
        { Data: list(9, '') },
        { after: '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>' }
      ),
      'a>b 9, b>c 9',
      'C2:C3'
    ],
    'merged names under a merged title': [
      workbook(
        { Data: [['Bridges'], HEADER, ['a', 'b', 5], ['', 'c', 7]] },
        { after: '<mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="A3:A4"/></mergeCells>' }
      ),
      'a>b 5, a>c 7',
      'A3:A4'
    ],
    'a hidden sheet': [
      workbook({ Old: list(1), Data: list(5) }, { hidden: 'Old' }),
      'a>b 5, b>c 7',
      'the hidden “Old”'
    ],
    'a hidden column': [
      workbook({ Data: list(5) }, { after: '<cols><col min="3" max="16384" hidden="1"/></cols>' }),
      'a>b 5, b>c 7',
      'column C.'
    ],
    'a chart sheet': [
      workbook({ Chart: [], Data: list(5) }, { chart: 'Chart' }),
      'a>b 5, b>c 7',
      'the chart “Chart”'
    ],
    'formatted empty cells far away': [
      workbook({ Data: list(5) }, { after: '<row r="1048576"><c r="XFD1048576" s="1"/></row>' }),
      'a>b 5, b>c 7',
      ''
    ],
    'units in the number format': [
      workbook(
        { Data: list(styled(2, 1), styled(700, 2)) },
        { parts: styles('0.0" Gbps"', '0\\ "Mbps"') }
      ),
      'a>b 2000, b>c 700',
      'in Mbps'
    ],
    'shared strings with a phonetic guide': [
      workbook(
        { Data: [HEADER, [{ xml: '<v>0</v>', attributes: 't="s"' }, 'b', 5]] },
        {
          parts: {
            'xl/sharedStrings.xml':
              '<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>'
          }
        }
      ),
      '東京>b 5',
      ''
    ]
  })
)('%s', async (_, [input, arcs, note]) =>
  expect(await reading(input)).toMatchObject({ arcs, told: expect.stringContaining(note) })
);

test.each([
  ['h:mm', [0.25, 0.375], '6:00>9:00 5'],
  ['d mmm', [46_000, 46_001], '9 Dec>10 Dec 5'],
  ['General', [1.205, 1.25], '1.205>1.25 5'],
  ['0.00', [1.1, 2], '1.10>2.00 5'],
  ['"N"000', [5, 12], 'N005>N012 5'],
  ['0.0', [1.11, 1.12], '1.1>1.12 5']
])('names are as the sheet shows them, and stay apart: %s', async (code, values, arcs) => {
  const [a, b] = values.map((value) => styled(value, 1));
  const forms = [
    [HEADER, [a, b, 5]],
    [
      ['from/to', a, b],
      [a, 0, 5],
      [b, 0, 0]
    ]
  ];
  for (const rows of forms)
    expect(await arcsIn(workbook({ Data: rows }, { parts: styles(code) }))).toBe(arcs);
});

test('a capacity is the stored number, however it is shown', async () =>
  expect(
    await arcsIn(
      workbook({ Data: list(styled(7.25, 1), styled(1200, 2)) }, { parts: styles('0.0', '#,##0') })
    )
  ).toBe('a>b 7.25, b>c 1200'));

test.each([
  ['xl/words.xml', 'words.xml'],
  ['xl/text/words.xml', './text/words.xml'],
  ['words.xml', '../words.xml'],
  ['words.xml', '/words.xml']
])('the shared strings may be %s, as %s', async (path, sharedStrings) => {
  const rows = [HEADER, [{ xml: '<v>0</v>', attributes: 't="s"' }, 'b', 5]];
  const parts = { [path]: '<sst><si><t>Mill</t></si></sst>' };
  expect(await arcsIn(workbook({ Data: rows }, { parts, related: { sharedStrings } }))).toBe(
    'Mill>b 5'
  );
});

test('TRUE and FALSE say which way an arc runs', async () => {
  const [yes, no] = [1, 0].map((value) => ({ xml: `<v>${value}</v>`, attributes: 't="b"' }));
  const rows = [
    [...HEADER, 'oneway'],
    ['a', 'b', 5, yes],
    ['b', yes, 7, no]
  ];
  expect(await arcsIn(workbook({ Data: rows }))).toBe('TRUE=b 7, a>b 5');
});

test('a hidden sheet can be asked for', async () =>
  expect(
    await arcsIn(workbook({ Old: list(1), Data: list(5) }, { hidden: 'Old' }), { sheet: 'Old' })
  ).toBe('a>b 1, b>c 7'));

test.each([
  [workbook({ Data: list(formula()) }), /Line 2.*formula with no stored value/],
  [workbook({ Data: list(formula(0)) }, { settings: '<calcPr fullCalcOnLoad="1"/>' }), /formula/],
  [
    workbook({
      Data: [
        ['', 'A', 'B'],
        ['A', 0, formula('')],
        ['B', 1, 0]
      ]
    }),
    /“A”.*“B”.*formula/
  ],
  [workbook({ Data: [HEADER, [formula(), 'b', 5]] }), /Cell A2.*formula/],
  [workbook({ Data: list(styled(45_000, 0)) }, { parts: styles() }), /the date 2023-03-15/],
  ...[50, 55, 58, 71, 81].map((id) => [
    workbook(
      { Data: list(styled(45_000, 0)) },
      {
        parts: {
          'xl/styles.xml': `<styleSheet><cellXfs><xf numFmtId="${id}"/></cellXfs></styleSheet>`
        }
      }
    ),
    /the date 2023-03-15/
  ]),
  [workbook({ Data: [HEADER, ['a', '#REF!', 9], ['#REF!', 'b', 8]] }), /Line 2.*“#REF!”/],
  ['from,to,capacity\na,b,2\na,#N/A,9', /Line 3.*“#N\/A”/],
  [workbook({ Chart: [] }, { chart: 'Chart' }), /empty/]
])('a refusal names its cause: %#', async (input, message) =>
  expect((await faultOf(input)).message).toMatch(message)
);
