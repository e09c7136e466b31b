import { randomLcg } from 'd3-random';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function networkOf(size, entry) {
  const capacities = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) if (i !== j) capacities[i * size + j] = entry(i, j);
  return { size, labels: Array.from({ length: size }, (_, i) => `${i + 1}`), capacities };
}

export function random(size, completeness = 1) {
  const draw = randomLcg(0.2004);
  return networkOf(size, () => (draw() < completeness ? 1 + Math.floor(draw() * 1e6) : 0));
}

/** From first to last it takes n − 2 estimates, and every row improves every waiting column. */
export const worstCase = (size) =>
  networkOf(size, (i, j) =>
    j !== i + 1 ? 1 + i / size : j === size - 1 ? 10 * size : 10 * (size - j)
  );

/** No arc leads back, so half the pairs never connect and every arc must be sorted. */
export function acyclic(size) {
  const draw = randomLcg(0.2004);
  return networkOf(size, (i, j) => (j > i ? 1 + Math.floor(draw() * 1e6) : 0));
}

export function pairs(size, count) {
  const draw = randomLcg(0.42);
  return Array.from({ length: count }, () => {
    const from = Math.floor(draw() * size);
    return [from, (from + 1 + Math.floor(draw() * (size - 1))) % size];
  });
}

let folder;

/** Writes a file that lasts as long as the process, and returns its path. */
export function scratchFile(name, content) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), 'widest-route-'));
    process.on('exit', () => rmSync(folder, { recursive: true }));
  }
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function randomCsv(size) {
  const { capacities } = random(size);
  const rows = Array.from({ length: size }, (_, i) =>
    capacities.subarray(i * size, (i + 1) * size)
  );
  return scratchFile('matrix.csv', rows.join('\n'));
}
