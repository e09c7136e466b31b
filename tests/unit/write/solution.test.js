import { runOf } from '$lib/algorithms/kotov/run';
import { fromMatrix } from '$lib/index';
import { onTable1, table1 } from '$lib/network/examples';
import { underWhatIfs, whatIfsText } from '$lib/network/what-if';
import { usableFrom, withZones } from '$lib/network/zones';
import { clipboardTable } from '$lib/write/solution/clipboard-table';
import { latexOf } from '$lib/write/solution/latex';
import { markdownOf } from '$lib/write/solution/markdown';
import { pairFileName, textTable } from '$lib/write/solution/pair-table';
import { solutionOf } from '$lib/write/solution/solution';
import { pairTableFile, solutionFile } from '$lib/write/solution/word/document';
import { encode } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { bruteForce, matrixOf } from '../helpers';

const PICTURE = { width: 2, height: 1 };
PICTURE.data = encode({ ...PICTURE, data: new Uint8Array(8) });

/** A Word file's paragraphs, and the text of its equations. Reading it also shows that it is well formed. */
async function wordOf(file) {
  const files = unzipSync(new Uint8Array(await (await file).arrayBuffer()));
  const xml = strFromU8(files['word/document.xml']);
  const [paragraphs, equations, parser] = [[], [], new SaxesParser()];
  let tag;
  parser.on('opentag', ({ name }) => {
    tag = name;
    if (name === 'w:p') paragraphs.push('');
    if (name === 'm:oMath') equations.push('');
  });
  parser.on('text', (text) => {
    if (tag === 'm:t') equations.push(equations.pop() + text);
    if (/^[wm]:t$/.test(tag)) paragraphs.push(paragraphs.pop() + text);
  });
  parser.write(xml).close();
  return { xml, paragraphs, equations, files };
}

/** Each form's text, with its spacing and its own marks taken out. */
async function formsOf(problem, rule) {
  const solution = solutionOf(runOf(problem, rule));
  const { paragraphs } = await wordOf(solutionFile(solution, PICTURE));
  return [
    markdownOf(solution).replaceAll('**', '').normalize('NFKC').replaceAll('\\', ''),
    latexOf(solution)
      .replaceAll('$\\to$', '→')
      .replace(/\\formula\{(\d+)\}/g, '($1)')
      .replace(/\\(min|max)/g, '$1')
      .replace(/\\[a-zA-Z]+|[\\$^_~]/g, ''),
    paragraphs.join('')
  ].map(squeezed);
}

const squeezed = (text) => text.replace(/[\s{}\u200b]/g, '').replaceAll('−', '-');

test.each([
  [1, 6, 2],
  [2, 5, 3]
])('Example %i as Markdown', (example, from, to) =>
  expect(markdownOf(solutionOf(runOf(onTable1(from, to))))).toMatchFileSnapshot(
    `snapshots/example-${example}.markdown.txt`
  )
);

test('Example 1 as LaTeX', () =>
  expect(latexOf(solutionOf(runOf(onTable1(6, 2))))).toMatchFileSnapshot(
    'snapshots/example-1.latex.txt'
  ));

const ROADS = {
  ...fromMatrix(
    [
      [0, 0.9, 0.1, 0],
      [0, 0, 0.3, 0.7],
      [0, 0, 0, 0.8],
      [0, 0, 0, 0]
    ],
    ['Depot', 'Ash', 'Brook', 'Site']
  ),
  unit: 't'
};
const closed = (...arcs) => {
  const whatIfs = arcs.map((arc) => ({ arc, twoWay: false, capacity: 0 }));
  return {
    network: underWhatIfs(ROADS, whatIfs),
    from: 0,
    to: 3,
    condition: whatIfsText(ROADS, whatIfs)
  };
};

test.each([
  [
    'Example 1',
    onTable1(6, 2),
    [
      'min{26, 28} = 26 (7)',
      'min{26−23; 26−18; 26−14; 26−24} = 26−24 = 2',
      'max{24, 19} = 24 (9)',
      'j1 = 3'
    ]
  ],
  [
    'Example 2’s check',
    onTable1(5, 3),
    ['above 23', 'c35 = 24', 'The target, 3, is not in this set']
  ],
  [
    'a unit and a closure',
    closed([1, 3]),
    [
      'Capacities are in t',
      'with Ash → Site closed: p* = p2 = 0.3 t',
      '0.8 − 0.3 = 0.5',
      '0.8 − 0.1 = 0.7'
    ]
  ],
  [
    'no way out',
    closed([1, 3], [1, 2], [0, 2]),
    ['No arc leaves the reached set, so there is no route, with Ash → Site closed']
  ],
  ['no way in', closed([1, 3], [2, 3]), ['min{0.9, 0} = 0 (7)', 'No arc enters the target']],
  [
    'ties',
    {
      network: fromMatrix([
        [0, 9, 0, 0, 0],
        [0, 0, 4, 4, 0],
        [0, 0, 0, 0, 8],
        [0, 0, 0, 0, 8],
        [0, 0, 0, 0, 0]
      ]),
      from: 0,
      to: 4
    },
    ['c23 = c24 = 4 (10)', '1, 2, 3, 5', '1, 2, 4, 5']
  ],
  [
    'a zone',
    { network: usableFrom(withZones(ROADS, [1]), 0), from: 0, to: 3 },
    ['pass through the zones {Ash}', 'passing through no zone: p* = p2 = 0.1 t']
  ],
  [
    'more routes than a page holds',
    { network: matrixOf(7, (i, j) => +(i !== j)), from: 0, to: 6 },
    ['and 226 more optimal routes', 'No entry of the matrix is larger than 1']
  ]
])('Markdown, LaTeX and Word agree on %s', async (_, problem, parts) => {
  for (const form of await formsOf(problem))
    for (const part of parts) expect(form).toContain(squeezed(part));
});

test('the Word file has the matrix as a table, equations, the picture, and Table 2 only if asked', async () => {
  const solution = solutionOf(runOf(onTable1(5, 3)));
  const plain = await wordOf(solutionFile(solution, PICTURE));
  const withPairs = await wordOf(solutionFile(solution, PICTURE, textTable(table1)));
  expect([plain, withPairs].map(({ xml }) => xml.split('<w:tbl>').length - 1)).toEqual([1, 2]);
  expect(plain.equations.map(squeezed)).toEqual(
    expect.arrayContaining(['p1=min28,30=28', 'μ53*=⟨5,2,4,6,3⟩'])
  );
  expect(Object.keys(plain.files).filter((name) => name.endsWith('.png'))).toHaveLength(1);
  expect((await wordOf(pairTableFile(textTable(table1)))).paragraphs).toContain('⟨1,5,2,4,3,6⟩');
});

test('a matrix that is too wide for a page comes in parts, with every entry whole', async () => {
  const network = matrixOf(12, (i, j) => (i === j ? 0 : 1234567.891 + 12 * i + j));
  const { xml, paragraphs } = await wordOf(
    solutionFile(solutionOf(runOf({ network, from: 0, to: 11 })), PICTURE)
  );
  const widths = [...xml.matchAll(/<w:tblW [^>]*w:w="(\d+)"/g)].map(([, width]) => Number(width));
  expect(widths.length).toBeGreaterThan(1);
  expect(Math.max(...widths)).toBeLessThanOrEqual(9638);
  expect(paragraphs.filter((text) => /^1,234,\d{3}\.891$/.test(text))).toHaveLength(132);
});

test('names stay text in every form', async () => {
  const labels = ['<b>|*', '\\input{x}&', '=1+1'];
  const network = fromMatrix(
    [
      [0, 2, 0],
      [0, 0, 1],
      [1, 0, 0]
    ],
    labels
  );
  const solution = solutionOf(runOf({ network, from: 0, to: 2 }));
  expect(markdownOf(solution)).toContain('\\<b\\>\\|\\*');
  expect(latexOf(solution)).toContain('\\textbackslash{}input\\{x\\}\\&');
  expect(markdownOf(solution) + latexOf(solution)).not.toMatch(/<b>|\\input\{x\}&/);
  const { paragraphs, equations } = await wordOf(solutionFile(solution, PICTURE));
  expect(paragraphs).toEqual(expect.arrayContaining(labels));
  for (const label of labels) expect(equations.join()).toContain(label);
  const copied = clipboardTable(network, `${labels} closed`);
  expect(copied['text/html']).not.toContain('<b>');
  expect(copied['text/plain']).not.toMatch(/(^|\t)=/m);
});

test('Table 2 holds every pair’s capacity and routes', () => {
  const [, ...rows] = textTable(table1).rows;
  rows.forEach(([, ...cells], from) =>
    cells.forEach((cell, to) => {
      const { capacity, routes } = bruteForce({ network: table1, from, to });
      const written = routes.map((route) => `⟨${route.map((vertex) => vertex + 1)}⟩`);
      expect(cell).toEqual(from === to ? [] : [`${capacity}`, ...written]);
    })
  );
  expect(clipboardTable(ROADS)['text/plain'].replaceAll('\u00a0', ' ').split('\n')).toEqual(
    expect.arrayContaining(['Depot\tSite\t0.7 t\tDepot → Ash → Site', 'Site\tDepot\tno route\t'])
  );
});

test('Table 2 of a changed network says so, when it is copied or saved', () => {
  const { network, condition } = closed([1, 3]);
  const copied = clipboardTable(network, condition);
  const lines = copied['text/plain'].replaceAll('\u00a0', ' ').split('\n');
  expect(lines).toContain('Depot\tSite\t0.3 t\tDepot → Ash → Brook → Site');
  expect(lines.at(-2)).toMatch(/with Ash → Site closed\.$/);
  expect(copied['text/html']).toMatch(/<\/table><p>.*with Ash\s→\sSite closed\.<\/p>$/);
  expect(clipboardTable(ROADS)['text/html']).toMatch(/<\/table>$/);
  expect([pairFileName('csv'), pairFileName('csv', condition)]).toEqual([
    'all-pairs.csv',
    'all-pairs-what-if.csv'
  ]);
});

test.each([
  ['Łódź', 'pdflatex', '[T1]{fontenc}', '\\text{Łódź}'],
  [
    'Нижний Новгород',
    'pdflatex',
    '[T2A,T1]{fontenc}',
    '{\\fontencoding{T2A}\\selectfont Нижний} {'
  ],
  ['Αθήνα', 'pdflatex', '[LGR,T1]{fontenc}', '{\\fontencoding{LGR}\\selectfont Αθήνα}'],
  ['a--b', 'pdflatex', '[T1]{fontenc}', 'a-{}-b'],
  ['Hà Nội', 'lualatex', '{FreeSerif}', '\\text{Hà Nội}'],
  ['東京', 'lualatex', '{Noto Serif CJK SC}', '\\text{東京}']
])('LaTeX with the name %s is a whole document for %s', (name, engine, ...parts) => {
  const network = fromMatrix(
    [
      [0, 1],
      [1, 0]
    ],
    [name, 'B']
  );
  const latex = latexOf(solutionOf(runOf({ network, from: 0, to: 1 })));
  expect(latex.split('\n')[0]).toBe(`% !TeX program = ${engine}`);
  for (const part of [...parts, '\\end{document}']) expect(latex).toContain(part);
});
