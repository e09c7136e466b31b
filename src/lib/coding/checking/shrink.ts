import { verticesOf } from '$lib/network/network';
import type { Case } from './cases';

type Entry = (i: number, j: number) => number;

const withEntries = (given: Case, entry: Entry): Case => ({
  ...given,
  matrix: given.matrix.map((row, i) => row.map((_, j) => (i === j ? 0 : entry(i, j))))
});

/** Only these vertices, numbered in this order. */
function keeping({ matrix, start, target, p, reached }: Case, kept: number[]): Case {
  return {
    matrix: kept.map((i) => kept.map((j) => matrix[i][j])),
    start: kept.indexOf(start),
    target: kept.indexOf(target),
    p,
    reached: verticesOf(kept.length).filter((vertex) => reached.includes(kept[vertex]))
  };
}

const innerOf = ({ matrix, start, target }: Case): number[] =>
  verticesOf(matrix.length).filter((vertex) => vertex !== start && vertex !== target);

/** The networks that are one vertex or one arc smaller. */
function* smallerThan(given: Case): Generator<Case> {
  const { matrix } = given;
  for (const vertex of innerOf(given)) {
    const others = verticesOf(matrix.length).filter((other) => other !== vertex);
    yield keeping(given, others);
    // A vertex on the one route that matters can go only if an arc takes its place.
    const bypass: Entry = (i, j) =>
      Math.max(matrix[i][j], Math.min(matrix[i][vertex], matrix[vertex][j]));
    yield keeping(withEntries(given, bypass), others);
  }
  for (const [tail, row] of matrix.entries())
    for (const [head, entry] of row.entries())
      if (entry) yield withEntries(given, (i, j) => (i === tail && j === head ? 0 : matrix[i][j]));
}

/** The capacities become 10, 20, 30 and so on, which nobody takes for vertices. */
function rounded(given: Case): Case {
  const values = [...new Set([0, ...given.matrix.flat()])].sort((a, b) => a - b);
  const round = (value: number): number => 10 * values.filter((other) => other < value).length;
  return { ...withEntries(given, (i, j) => round(given.matrix[i][j])), p: round(given.p) };
}

const inOrder = (given: Case): Case =>
  keeping(given, [given.start, ...innerOf(given), given.target]);

/** Takes away all that it can while the program still fails, and then tidies what is left. */
export async function shrink(
  failing: Case,
  stillFails: (given: Case) => Promise<boolean>
): Promise<Case> {
  let smallest = failing;
  for (let isSmaller = true; isSmaller;) {
    isSmaller = false;
    for (const smaller of smallerThan(smallest)) {
      if (!(isSmaller = await stillFails(smaller))) continue;
      smallest = smaller;
      break;
    }
  }
  for (const tidy of [rounded, inOrder])
    if (await stillFails(tidy(smallest))) smallest = tidy(smallest);
  return smallest;
}
