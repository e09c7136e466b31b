import { runOf } from '$lib/algorithms/kotov/run';
import { fromMatrix } from '$lib/index';
import { onTable1 } from '$lib/network/examples';
import { latexOf } from '$lib/write/latex';
import { markdownOf } from '$lib/write/scripts';
import { expect, test } from 'vitest';

test('the worked solution of Example 1', async () => {
  await expect(markdownOf(runOf(onTable1(6, 2)))).toMatchFileSnapshot(
    'snapshots/example-1.markdown.txt'
  );
  await expect(latexOf(runOf(onTable1(6, 2)))).toMatchFileSnapshot('snapshots/example-1.latex.txt');
});

test('labels stay text in Markdown and LaTeX', () => {
  const run = runOf({
    network: fromMatrix(
      [
        [0, 1],
        [1, 0]
      ],
      ['<b>|*', '\\input{x}&']
    ),
    from: 0,
    to: 1
  });
  expect(markdownOf(run)).toContain('\\<b\\>\\|\\*');
  expect(latexOf(run)).toContain('\\textbackslash{}input\\{x\\}\\&');
  expect(markdownOf(run) + latexOf(run)).not.toMatch(/<b>|\\input\{x\}&/);
});

test.each([
  ['Łódź', 'pdflatex', '[T1]{fontenc}', '\\mbox{Łódź}'],
  [
    'Нижний Новгород',
    'pdflatex',
    '[T2A,T1]{fontenc}',
    '{\\fontencoding{T2A}\\selectfont Нижний} {'
  ],
  ['Αθήνα', 'pdflatex', '[LGR,T1]{fontenc}', '{\\fontencoding{LGR}\\selectfont Αθήνα}'],
  ['a--b', 'pdflatex', '[T1]{fontenc}', 'a-{}-b'],
  ['Hà Nội', 'lualatex', '{FreeSerif}', '\\mbox{Hà Nội}'],
  ['東京', 'lualatex', '{Noto Serif CJK SC}', '\\mbox{東京}']
])('LaTeX with the name %s is a whole document for %s', (name, engine, ...parts) => {
  const network = fromMatrix(
    [
      [0, 1],
      [1, 0]
    ],
    [name, 'B']
  );
  const latex = latexOf(runOf({ network, from: 0, to: 1 }));
  expect(latex.split('\n')[0]).toBe(`% !TeX program = ${engine}`);
  for (const part of [...parts, '\\end{document}']) expect(latex).toContain(part);
});
