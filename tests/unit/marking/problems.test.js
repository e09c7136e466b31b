import { runOf } from '$lib/algorithms/kotov/run';
import { solve } from '$lib/index';
import { generateProblem, traitsOf } from '$lib/marking/problems';
import { variantOf } from '$lib/marking/variants';
import { onTable1 } from '$lib/network/examples';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check, problems, rowsOf } from '../helpers';

const seeds = [...Array(60).keys()];
const generated = seeds.flatMap((seed) =>
  [1, 2, 3].map((level) => runOf(generateProblem(seed, level)))
);

test('generated problems are worth doing', () => {
  const traitsAt = (level) => seeds.map((seed) => traitsOf(runOf(generateProblem(seed, level))));
  expect(generated.every(({ iterations }) => iterations.length > 1)).toBe(true);
  expect(traitsAt(2).every(({ fork, temptation }) => fork && temptation)).toBe(true);
  expect(traitsAt(3).every(({ tie, noRoute }) => tie || noRoute)).toBe(true);
  expect(traitsAt(3).some(({ noRoute }) => noRoute)).toBe(true);
});

// Printed worksheets and links name these, so the snapshot must never be updated.
test('a seed always gives the same problem', async () => {
  const lines = [1, 2, 3].flatMap((level) =>
    [0, 1, 7, 123456789].map((seed) => {
      const { network, from, to } = generateProblem(seed, level);
      return `level ${level}, seed ${seed}: ${rowsOf(network).join(';')} from ${from + 1} to ${to + 1} gives ${solve(network, from, to).capacity}\n`;
    })
  );
  await expect(lines.join('')).toMatchFileSnapshot('snapshots/seeded-problems.txt');
});

test('a variant is as hard as its original: every set, tree and list of routes has the same size', () => {
  const hardness = (problem) => ({
    iterations: runOf(problem).iterations.map(({ fresh, reached, start, grownAt, shortened }) => [
      fresh.length,
      reached.length,
      shortened || grownAt - start
    ]),
    routes: bruteForce(problem).routes.length
  });
  check(
    fc.property(problems(6), fc.integer({ min: 1, max: 500 }), (problem, variant) => {
      expect(hardness(variantOf(problem, variant))).toEqual(hardness(problem));
    })
  );
});

test('a class of thirty gets thirty matrices, and mostly different answers', () => {
  const variants = seeds.slice(1, 31).map((variant) => variantOf(onTable1(5, 3), variant));
  expect(new Set(variants.map(({ network }) => `${rowsOf(network)}`)).size).toBe(30);
  expect(new Set(variants.map((variant) => bruteForce(variant).capacity)).size).toBeGreaterThan(20);
});

// Printed keys name these too.
test('a variant’s number always gives the same variant', async () => {
  const lines = [1, 2, 500].map((variant) => {
    const { network, from, to } = variantOf(onTable1(5, 3), variant);
    return `variant ${variant}: ${rowsOf(network).join(';')} from ${from + 1} to ${to + 1}\n`;
  });
  await expect(lines.join('')).toMatchFileSnapshot('snapshots/variants.txt');
});
