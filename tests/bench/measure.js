import { execFileSync } from 'node:child_process';

export const median = (values) => percentile(values, 0.5);

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

/** The median time of each contestant in ms. They take turns, so that drift hits them alike. */
export function race(contestants, rounds) {
  const times = contestants.map(() => []);
  for (let round = -1; round < rounds; round++) {
    contestants.forEach((work, index) => {
      const start = performance.now();
      work();
      if (round >= 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** `met` is left out where a figure is reported without a target. */
export function report(work, result, met) {
  console.log(`| ${work} | ${result} | ${met === undefined ? '' : met ? 'met' : '**missed**'} |`);
}

/** The exponent k for which `values` best follow `sizes` to the power k. */
export function exponent(sizes, values) {
  const [xs, ys] = [sizes, values].map((list) => list.map(Math.log));
  const [mx, my] = [xs, ys].map((list) => list.reduce((a, b) => a + b) / list.length);
  return (
    xs.reduce((sum, x, i) => sum + (x - mx) * (ys[i] - my), 0) /
    xs.reduce((sum, x) => sum + (x - mx) ** 2, 0)
  );
}

/** Runs `peak-memory.js`. A child's peak starts from its parent's on Linux, so a shell stands between them. */
export const peakMemory = (...args) =>
  JSON.parse(
    execFileSync('sh', ['-c', 'node tests/bench/peak-memory.js "$@"; true', 'sh', ...args])
  );
