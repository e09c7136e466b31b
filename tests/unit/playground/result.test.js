import { analyse } from '$lib/algorithms/kotov/analysis';
import { textOf } from '$lib/messages/message';
import { proofOf } from '$lib/playground/figures';
import { expect, test } from 'vitest';
import { matrixOf } from '../helpers';

const proofText = (solved) => textOf(proofOf(solved));

test('the proof counts the tied arcs that it does not name, and names the route’s own first', () => {
  const problem = {
    network: matrixOf(8, (i, j) => (i === 0 && j < 7 ? 5 : i === 6 && j === 7 ? 9 : 0)),
    from: 0,
    to: 7
  };
  expect(
    proofText({ problem, analysis: analyse(problem, 'paper') }).replaceAll('\u00a0', ' ')
  ).toContain('wider than 5, the capacity of 6 of them, such as 1 → 7, 1 → 2 and 1 → 3.');
});
