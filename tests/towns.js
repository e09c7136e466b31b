// Invented road networks, for the tests and the benchmark.
import { randomLcg } from 'd3-random';

const STEMS = ['Newcastle', 'Kingston', 'Stratford', 'Berwick', 'Weston', 'Barrow'];
const RIVERS = ['upon Tyne', 'under Lyme', 'upon Thames', 'on Trent', 'super Mare'];

/** Thirty long names, each of which shares its beginning and its end with several others. */
export const LONG_NAMES = RIVERS.flatMap((river) => STEMS.map((stem) => `${stem} ${river}`));

/** The roads of a grid, as `[from, to, capacity]`, which can be drawn with no crossing. */
export function gridRoads(columns, rows, nameOf = (town) => `${town + 1}`) {
  const roads = [];
  for (let town = 0; town < columns * rows; town++) {
    const neighbours = [(town + 1) % columns ? town + 1 : Infinity, town + columns];
    for (const next of neighbours.filter((other) => other < columns * rows))
      roads.push([town, next, 10 + ((town * 37 + next * next * 11) % 83)]);
  }
  return roads
    .sort((a, b) => a[1] - b[1])
    .map(([from, to, capacity]) => [nameOf(from), nameOf(to), capacity]);
}

/** The same as a file of two-way roads, whose first and last towns are opposite corners. */
export const gridCsv = (...shape) =>
  `from,to,capacity\n${gridRoads(...shape)
    .map(([from, to, capacity]) => `${from},${to},${capacity}\n${to},${from},${capacity}\n`)
    .join('')}`;

/**
 * A road-like network of about `size` junctions: a jittered lattice with gaps, whose every fifth street is
 * an avenue and every twentieth a highway. Gives `{ size, arcs, places }`, with each road both ways.
 */
export function city(size, seed = 0.15) {
  const draw = randomLcg(seed);
  const columns = Math.ceil(Math.sqrt(size * 1.2));
  const places = Array.from({ length: size }, (_, v) => [
    (v % columns) + 0.7 * draw(),
    Math.floor(v / columns) + 0.7 * draw()
  ]);
  const arcs = [];
  for (let v = 0; v < size; v++) {
    const ways = [
      [(v + 1) % columns ? v + 1 : size, Math.floor(v / columns)],
      [v + columns, v % columns]
    ];
    for (const [next, street] of ways) {
      const lanes = street % 20 === 0 ? 6 : street % 5 === 0 ? 2.5 : 1;
      if (next >= size || (lanes === 1 && draw() < 0.3)) continue;
      const capacity = Math.round(lanes * (400 + 1400 * draw()));
      arcs.push([v, next, capacity], [next, v, capacity]);
    }
  }
  return { size, arcs, places };
}

/** A square grid with random capacities up to a million. With `diagonals`, each vertex has eight arcs out. */
export function grid(size, diagonals = false) {
  const draw = randomLcg(0.2004);
  const side = Math.ceil(Math.sqrt(size));
  const arcs = [];
  for (let v = 0; v < size; v++) {
    for (const [across, down] of [
      [1, 0],
      [0, 1],
      ...(diagonals
        ? [
            [1, 1],
            [-1, 1]
          ]
        : [])
    ]) {
      const [column, next] = [(v % side) + across, v + across + down * side];
      if (column < 0 || column >= side || next >= size) continue;
      arcs.push([v, next, 1 + Math.floor(draw() * 1e6)], [next, v, 1 + Math.floor(draw() * 1e6)]);
    }
  }
  return { size, arcs };
}

/** The two files of a city. Its first `zones` vertices are zones. */
export const cityFiles = ({ size, arcs, places }, zones = 0) => ({
  'town_net.tntp': `<NUMBER OF NODES> ${size}\n<FIRST THRU NODE> ${zones + 1}\n<NUMBER OF LINKS> ${arcs.length}\n<END OF METADATA>\n${arcs.map(([i, j, c]) => `\t${i + 1}\t${j + 1}\t${c}\t;\n`).join('')}`,
  'town_node.tntp': places
    .map(([x, y], v) => `${v + 1} ${Math.round(x * 100)} ${Math.round(y * 100)}\n`)
    .join('')
});
