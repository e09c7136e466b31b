import { fromMatrix } from '$lib/index';
import { onTable1 } from '$lib/network/table1';
import { runOf } from '$lib/replay/branch-run';
import { latexOf, markdownOf } from '$lib/write/scripts';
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
