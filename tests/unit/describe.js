// Frames as lines of text, for snapshots. Coloured words stand in brackets, after their role.
import { arcAt } from '$lib/network/network';

const ROLES = [
  [/fence/, 'reached'],
  [/widest way (?:out|in)|candidate/, 'candidate'],
  [/wide enough/, 'admitted'],
  [/branch|forks?|dead end/, 'live'],
  [/optimal routes?/, 'optimal'],
  [/weakest (?:bridge|win)|critical arcs?/, 'critical']
];
const WORDS = new RegExp(`\\b(${ROLES.map(([words]) => words.source).join('|')})\\b`, 'g');
export const plain = (text) => text;
export const coloured = (text) =>
  text.replace(WORDS, (words) => `[${ROLES.find(([role]) => role.test(words))[1]}: ${words}]`);

const fields = (values) =>
  Object.entries(values)
    .filter(([, value]) => `${value ?? ''}` && value !== 0 && value !== false)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
const vertices = (...list) => list.flatMap((vertex) => (vertex === undefined ? [] : vertex + 1));
const path = (list = []) => vertices(...list).join('-');

export function describePicture(network, picture) {
  const { arcs, reached = [], spine, notes = [], threshold, freshBelow, gained } = picture;
  const roles = {};
  for (const [cell, role] of arcs) (roles[role] ??= []).push(path(arcAt(network, cell)));
  return fields({
    ...{ threshold, freshBelow, plain: picture.plain, isSample: picture.isSample, gained },
    ...roles,
    reached: vertices(...reached),
    joins: spine && `(${spine.map(path)})`,
    ...{ row: vertices(picture.row), column: vertices(picture.column) },
    ...{ tip: vertices(picture.tip), focus: path(picture.focus) },
    notes: notes.map(
      ({ on, text, role }) => `${on === 'fence' ? on : path([on].flat())} ${role} “${plain(text)}”`
    )
  });
}

function describeTree({ branches, cursor, tip, focus, shortened, capacity }) {
  const nodes = branches.map((branch) => {
    const { vertex, depth, line, stop, succeeds } = branch;
    const end = stop && stop.at <= cursor ? `:${stop.reason}` : '';
    const signs = `${capacity && succeeds ? '+' : ''}${branch === tip ? '!' : ''}${branch === focus ? '*' : ''}`;
    return [line, depth, `${vertex + 1}@${depth}.${line}${end}${signs}`];
  });
  nodes.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return fields({ tree: nodes.map((node) => node[2]).join(' '), shortened, capacity });
}

export function describeFrame(network, { title, stage, narration, picture, tree, ladder }) {
  const estimates = ladder && ladder.tried + Number(ladder.falling);
  return [
    `${plain(title)}${stage ? ` (${stage}°)` : ''}: ${coloured(narration)}`,
    `  ${describePicture(network, picture)}`,
    `  ${tree ? describeTree(tree) : ''} ${fields({ estimates })}`
  ]
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n');
}
