// Invented road networks, for the tests and the benchmark.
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
