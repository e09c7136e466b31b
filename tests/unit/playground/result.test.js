import { analyse } from '$lib/algorithms/kotov/analysis';
import { textOf } from '$lib/messages/message';
import { proofOf } from '$lib/playground/figures';
import { answerOf } from '$lib/playground/result/answer';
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

test.each([
  [
    'tied routes and tied critical arcs',
    matrixOf(4, (i, j) => (j - i === 1 + Number(i === 1) || (i === 0 && j === 2) ? 5 : 0)),
    undefined,
    'The greatest capacity from 1 to 4 is 5 by 1 → 2 → 4 and one more route. One of its 2 critical arcs is 1 → 2.'
  ],
  [
    'a route too long to name',
    matrixOf(14, (i, j) => (j === i + 1 ? 7 + i : 0)),
    undefined,
    'The greatest capacity from 1 to 14 is 7 by a route of 13 arcs. The critical arc is 1 → 2.'
  ],
  ['a closure', matrixOf(3, () => 0), '2 closed', 'With 2 closed, there is no route from 1 to 3.']
])('the answer is a whole sentence, with %s', (_, network, condition, expected) => {
  const problem = { network, from: 0, to: network.size - 1 };
  const solved = { problem, analysis: analyse(problem, 'paper') };
  const { sentence, more } = answerOf(network, solved, condition);
  expect(textOf([sentence, ...more]).replaceAll('\u00a0', ' ')).toBe(expected);
});
