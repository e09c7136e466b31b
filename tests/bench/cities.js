import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { fromArcs, solve } from '../../dist/lib/index.js';
import { city, grid } from '../towns.js';
import { pairs, scratchFile } from './inputs.js';
import { exponent, figure, median, peakMemory, race, report } from './measure.js';
import { heapDijkstra, igraph, rowsOf } from './rivals.js';

export function benchSparse() {
  const kinds = {
    'roads, n = 30,000': () => city(30_000),
    'grid, n = 250,000': () => grid(250_000)
  };
  for (const [kind, make] of Object.entries(kinds)) {
    const made = make();
    const [network, rows, ends] = [
      fromArcs(made.size, made.arcs),
      rowsOf(made),
      pairs(made.size, 40)
    ];
    const ours = () => ends.map((pair) => solve(network, ...pair).capacity);
    const theirs = () => ends.map((pair) => heapDijkstra(rows, ...pair));
    const answers = ours();
    assert.deepEqual(answers, theirs());
    const [time, rival] = race([ours, theirs], 9);
    report(
      `\`solve\`, ${kind}, 40 pairs`,
      `${figure(time)} ms; Dijkstra ${figure(rival)} ms; ${figure(rival / time)}×`,
      rival / time >= 1.5
    );

    const peer = igraph(made.size, Float64Array.from(made.arcs.flat()), ends);
    if (!peer) {
      report('The same, against igraph', 'not installed');
      continue;
    }
    const turns = [0, 1, 2].map(() => {
      const { time, widths } = peer();
      assert.deepEqual(widths, answers);
      return [race([ours], 1)[0], time];
    });
    const [own, other] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
    report(
      'The same, against igraph',
      `${figure(own)} ms; igraph ${figure(other)} ms; ${figure(other / own)}×`,
      other / own >= 4
    );
  }
}

/** Each format's lines: a head, and then one for each vertex and each arc, which count from 1. */
const LISTS = {
  CSV: { head: () => 'from,to,capacity', arc: (i, j, c) => `${i},${j},${c}` },
  'bare numbers': { arc: (i, j, c) => `${i} ${j} ${c}` },
  contest: { head: (n, m) => `${n} ${m}`, arc: (i, j, c) => `${i} ${j} ${c}` },
  arrows: { arc: (i, j, c) => `${i} -> ${j}: ${c}` },
  TNTP: {
    head: (n) => `<NUMBER OF NODES> ${n}\n<END OF METADATA>`,
    arc: (i, j, c) => `\t${i}\t${j}\t${c}\t1\t1\t0.15\t4\t0\t0\t1\t;`
  },
  DIMACS: { head: (n, m) => `p max ${n} ${m}`, arc: (i, j, c) => `a ${i} ${j} ${c}` },
  'Matrix Market': {
    head: (n, m) => `%%MatrixMarket matrix coordinate real general\n${n} ${n} ${m}`,
    arc: (i, j, c) => `${i} ${j} ${c}`
  },
  Pajek: { head: (n) => `*Vertices ${n}\n*Arcs`, arc: (i, j, c) => `${i} ${j} ${c}` },
  JSON: {
    head: (n) =>
      `{"directed": true, "nodes": [${Array.from({ length: n }, (_, v) => `{"id": ${v + 1}}`)}], "links": [`,
    arc: (i, j, c) => `{"source": ${i}, "target": ${j}, "weight": ${c}},`,
    foot: ']}'
  },
  GML: {
    head: () => 'graph [ directed 1',
    vertex: (v) => `node [ id ${v} ]`,
    arc: (i, j, c) => `edge [ source ${i} target ${j} value ${c} ]`,
    foot: ']'
  },
  GraphML: {
    head: () =>
      '<graphml><key id="c" for="edge" attr.name="capacity"/><graph edgedefault="directed">',
    vertex: (v) => `<node id="${v}"/>`,
    arc: (i, j, c) => `<edge source="${i}" target="${j}"><data key="c">${c}</data></edge>`,
    foot: '</graph></graphml>'
  },
  // Its head is as igraph and Graphviz write theirs.
  DOT: {
    head: () => '/* Created by a program */\ndigraph {\nnode [label="\\N"];',
    arc: (i, j, c) => `${i} -> ${j} [capacity=${c}];`,
    foot: '}'
  }
};

const written = ({ head, vertex, arc, foot }, { size, arcs }) =>
  [
    head?.(size, arcs.length),
    vertex && Array.from({ length: size }, (_, v) => vertex(v + 1)).join('\n'),
    arcs.map(([i, j, capacity]) => arc(i + 1, j + 1, capacity)).join('\n'),
    foot
  ]
    .filter(Boolean)
    .join('\n');

export function benchLists() {
  const sizes = [25_000, 80_000, 250_000];
  const grids = sizes.map((size) => grid(size, true));
  for (const [name, form] of Object.entries(LISTS)) {
    if (process.argv[3] && !name.match(process.argv[3])) continue;
    const runs = grids.map((made) => {
      const file = scratchFile('list', written(form, made));
      const run = peakMemory('read and solve', file);
      rmSync(file);
      assert.equal(run.size, made.size);
      return run;
    });
    const [time, memory] = ['time', 'bytes'].map((part) =>
      exponent(
        sizes,
        runs.map((run) => run[part])
      )
    );
    const largest = runs.at(-1);
    report(
      `Reading a list at the limit: ${name}`,
      `${figure(largest.time / 1000)} s, ${figure(largest.peak / 1e6)} MB; exponents ${figure(time)} and ${figure(memory)}`,
      Math.max(time, memory) < 1.15 && largest.peak < 500e6
    );
  }
}
