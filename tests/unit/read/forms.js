// Writes a network in each form that is read. The writers share no code with the product.

import fc from 'fast-check';
import { workbook } from './workbook.js';

const WORDS = ['Mill', 'Ford', 'Quay', 'Ржев', '北京', 'Köln', 'A', 'B', 'n7', 'Total2', 's', 't'];
const SPACED = ['Old Mill', 'Mo i Rana', 'St. Ives', 'Saint-Denis'];
const capacities = fc.oneof(
  fc.integer({ min: 1, max: 12 }),
  fc.integer({ min: 1, max: 3000 }).map((n) => n / 4)
);

/** `{ names, arcs }`, where an arc is `[tail, head, capacity]` by index, and every vertex has one. */
export const networksFor = ({ twoWay, naming }) =>
  fc.integer({ min: 4, max: 8 }).chain((size) => {
    const indices = [...Array(size).keys()];
    const pairs = indices.flatMap((i) =>
      indices.filter((j) => (twoWay ? j > i : j !== i)).map((j) => [i, j])
    );
    const pool = naming === 'spaced' ? [...SPACED, ...WORDS] : WORDS;
    return fc.record({
      names:
        typeof naming === 'number'
          ? fc.constant(indices.map((i) => `${i + naming}`))
          : fc.shuffledSubarray(pool, { minLength: size, maxLength: size }),
      arcs: fc
        .tuple(
          ...pairs.map(([i, j]) =>
            j === i + 1 ? capacities : fc.oneof(fc.constant(0), capacities)
          )
        )
        .map((values) =>
          pairs.map((pair, k) => [...pair, values[k]]).filter(([, , value]) => value)
        )
    });
  });

const lines = (items) => items.join('\n');
const named = ({ names, arcs }) => arcs.map(([i, j, c]) => [names[i], names[j], c]);
const each =
  (write, above = []) =>
  (n) =>
    lines([...above, ...named(n).map((arc, k) => write(...arc, k))]);
const outOf = ({ names, arcs }, i) => named({ names, arcs: arcs.filter((arc) => arc[0] === i) });
const entry = ({ arcs }, i, j) => arcs.find(([a, b]) => a === i && b === j)?.[2] ?? 0;
const square = (n) => n.names.map((_, i) => n.names.map((_, j) => entry(n, i, j)));
const below = (n, i) => n.names.slice(0, i).map((_, j) => entry(n, j, i));
const above = (n, i) => square(n)[i].slice(i + 1);
const labelled = (n) => [['', ...n.names], ...square(n).map((row, i) => [n.names[i], ...row])];
const byNumber = ({ arcs }, write) => arcs.map(([i, j, c]) => write(i + 1, j + 1, c));

const oneWay = (naming, write) => ({ twoWay: false, naming, write });
const twoWay = (naming, write) => ({ twoWay: true, naming, write });

export const FORMS = {
  matrix: oneWay('spaced', (n) => lines(labelled(n).map((row) => row.join()))),
  'matrix without labels': oneWay(1, (n) => lines(square(n).map((row) => row.join(' ')))),
  'matrix in tonnes': oneWay('spaced', (n) =>
    lines(labelled(n).map((row) => row.map((c) => (c > 0 ? `${c} t` : c)).join('\t')))
  ),
  'lower triangle': twoWay('words', (n) =>
    lines(n.names.map((name, i) => [name, ...below(n, i)].join(' ')))
  ),
  'upper triangle': twoWay('spaced', (n) =>
    lines(n.names.map((name, i) => [name, ...above(n, i)].join('\t')))
  ),
  'triangle with its diagonal': twoWay(1, (n) =>
    lines(n.names.map((_, i) => [...below(n, i), 0].join(' ')))
  ),
  'R’s dist': twoWay(1, (n) =>
    lines([
      `  ${n.names.slice(0, -1).join(' ')}`,
      ...n.names.map((name, i) => [name, ...below(n, i)].join(' ')).slice(1)
    ])
  ),
  atlas: twoWay('spaced', (n) =>
    lines(n.names.map((name, i) => [...below(n, i), name, ...above(n, i).fill('')].join(';')))
  ),
  'edge list': oneWay(
    'words',
    each((a, b, c) => `${a} ${b} ${c}`)
  ),
  'edge list with ids and lengths': oneWay(
    'spaced',
    each((a, b, c, k) => `${k + 1},${a},${b},${k + 3},${c} t`, ['id,from,to,km,weight limit'])
  ),
  'edge list with a pandas index': oneWay(
    0,
    each((a, b, c, k) => `${k},${a},${b},${c}`, [',source,target,flow'])
  ),
  'mixed units': oneWay(
    'words',
    each(
      (a, b, c, k) => `${a};${b};${k % 2 ? `${c / 1000};Gbps` : `${c};Mbps`}`,
      ['from;to;bandwidth;unit']
    )
  ),
  arrows: oneWay(
    'spaced',
    each((a, b, c, k) => (k % 3 ? `${a} -> ${b}: ${c}` : `${b} <- ${a} ${c}`))
  ),
  dashes: twoWay(
    'words',
    each((a, b, c) => `${a} -- ${b} ${c}`)
  ),
  'networkx’s edge list': oneWay(
    0,
    each((a, b, c) => `${a} ${b} {'weight': ${c}}`)
  ),
  'dict of dicts': oneWay(
    'spaced',
    (n) =>
      `graph = {\n${lines(
        n.names.map(
          (name, i) =>
            `  '${name}': {${outOf(n, i)
              .map(([, b, c]) => `'${b}': ${c}`)
              .join(', ')}},`
        )
      )}\n}`
  ),
  'dict of pairs': oneWay(
    'spaced',
    (n) =>
      `{${n.names.map((name, i) => `"${name}": [${outOf(n, i).map(([, b, c]) => `("${b}", ${c})`)}]`)}}`
  ),
  'lists of pairs': oneWay(
    0,
    (n) =>
      `adj = [\n${lines(n.names.map((_, i) => `  [${outOf(n, i).map(([, b, c]) => `(${b}, ${c.toFixed(2)})`)}],`))}\n]`
  ),
  contest: oneWay(1, (n) =>
    lines([`${n.names.length} ${n.arcs.length}`, ...named(n).map((arc) => arc.join(' ')), '1 3 80'])
  ),
  'node-link JSON': twoWay('spaced', (n) =>
    JSON.stringify(
      {
        directed: false,
        nodes: n.names.map((id) => ({ id })),
        links: named(n).map(([source, target, weight]) => ({ source, target, weight }))
      },
      null,
      1
    )
  ),
  DOT: oneWay(
    'spaced',
    (n) =>
      `digraph {\n${each((a, b, c, k) => (k % 2 ? `"${a}" -> "${b}" [label=${c}]` : `"${b}" -> {"${a}"} [label="${c}", dir=back];`))(n)}\n}`
  ),
  GraphML: oneWay('spaced', (n) =>
    lines([
      '<graphml><key id="c" for="edge" attr.name="capacity"/><graph edgedefault="directed">',
      ...n.names.map((name) => `<node id="${name}"/>`),
      each((a, b, c) => `<edge source="${a}" target="${b}"><data key="c">${c}</data></edge>`)(n),
      '</graph></graphml>'
    ])
  ),
  GML: twoWay('spaced', (n) =>
    lines([
      'graph [',
      ...n.names.map((name, i) => `node [ id ${i + 1} label "${name}" ]`),
      ...byNumber(n, (a, b, c) => `edge [ source ${a} target ${b} value ${c} ]`),
      ']'
    ])
  ),
  DIMACS: oneWay(1, (n) =>
    lines([
      `p max ${n.names.length} ${n.arcs.length}`,
      'n 1 s',
      'n 2 t',
      ...byNumber(n, (...arc) => `a ${arc.join(' ')}`)
    ])
  ),
  'Matrix Market': twoWay(1, (n) =>
    lines([
      '%%MatrixMarket matrix coordinate real symmetric',
      `${n.names.length} ${n.names.length} ${n.arcs.length}`,
      ...byNumber(n, (a, b, c) => `${b} ${a} ${c}`)
    ])
  ),
  Pajek: oneWay('spaced', (n) =>
    lines([
      `*Vertices ${n.names.length}`,
      ...n.names.map((name, i) => `${i + 1} "${name}"`),
      '*Arcs',
      ...byNumber(n, (...arc) => arc.join(' '))
    ])
  ),
  TNTP: oneWay(1, (n) =>
    lines([
      `<NUMBER OF NODES> ${n.names.length}`,
      '<END OF METADATA>',
      ...byNumber(n, (...arc) => `\t${arc.join('\t')}\t1\t;`)
    ])
  ),
  workbook: oneWay('spaced', (n) => workbook({ Data: labelled(n) })),
  'UTF-16': oneWay('spaced', (n) =>
    Buffer.from(`\ufeff${each((...arc) => arc.slice(0, 3).join('\t'))(n)}`, 'utf16le')
  )
};

/** What `arcsText` gives for the network. */
export function expectedArcs(n, isTwoWay) {
  const isMutual = (i, j) => isTwoWay || entry(n, i, j) === entry(n, j, i);
  const arcs = n.arcs.map(([i, j, c]) => {
    const ends = [n.names[i], n.names[j]];
    return `${isMutual(i, j) ? ends.sort().join('=') : ends.join('>')} ${c}`;
  });
  return [...new Set(arcs)].sort().join(', ');
}
