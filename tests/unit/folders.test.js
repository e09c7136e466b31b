import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

test.each([
  ['views/graph/x.ts', "import '$lib/replay/picture';", true],
  ['views/graph/x.ts', "import '../tree/tree-layout';", true],
  ['views/graph/x.ts', "import '$lib/course/glossary';", false],
  ['views/graph/x.ts', "import('../../player/predict');", false],
  ['playground/x.ts', "export * from '$lib/practice/problem-link';", false],
  ['replay/x.ts', 'console.log(globalThis.network.capacities[0]);', false]
])('the lint holds %s to its row: %s', async (file, code, isAllowed) => {
  const [{ messages }] = await linter.lintText(code, { filePath: `src/lib/${file}` });
  expect(messages).toHaveLength(isAllowed ? 0 : 1);
});
