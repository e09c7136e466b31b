import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

test.each([
  ['views/graph/x.ts', "import '$lib/timeline/picture';", true],
  ['views/graph/x.ts', "import '../tree/tree-layout';", true],
  ['views/graph/x.ts', "import '$lib/course/glossary';", false],
  ['views/graph/x.ts', "import('../../player/step-memory');", false],
  ['views/x.ts', "import '$lib/algorithms/kotov/run';", false],
  ['player/x.ts', "import '$lib/algorithms/kotov/run';", false],
  ['playground/x.ts', "export * from '$lib/practice/problem-link';", false],
  ['timeline/x.ts', 'console.log(globalThis.network.capacities[0]);', false]
])('the lint holds %s to its row: %s', async (file, code, isAllowed) => {
  const [{ messages }] = await linter.lintText(code, { filePath: `src/lib/${file}` });
  expect(messages).toHaveLength(isAllowed ? 0 : 1);
});
