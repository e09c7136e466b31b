// Frames as lines of text, for snapshots. Coloured words stand in brackets, after their role.
import { spansOf, textOf } from '$lib/messages/message';
import { arcAt } from '$lib/network/network';

export const plain = textOf;
export const coloured = (messages) =>
  spansOf(messages)
    .map(({ text, role }) => (role ? `[${role}: ${text}]` : text))
    .join('');

const fields = (values) =>
  Object.entries(values)
    .filter(([, value]) => `${value ?? ''}` && value !== 0 && value !== false)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
const vertices = (...list) => list.flatMap((vertex) => (vertex === undefined ? [] : vertex + 1));
const path = (list = []) => vertices(...list).join('-');

export function describePicture(network, picture) {
  const { arcs, reached = [], innerArcs, notes = [], threshold, freshBelow, gained } = picture;
  const roles = {};
  for (const [cell, role] of arcs) (roles[role] ??= []).push(path(arcAt(network, cell)));
  return fields({
    ...{ threshold, freshBelow, plain: picture.plain, gained },
    ...roles,
    reached: vertices(...reached),
    joins: innerArcs && `(${innerArcs.map(path)})`,
    ...{ row: vertices(picture.row), column: vertices(picture.column) },
    ...{ tip: vertices(picture.tip), focus: path(picture.focus) },
    notes: notes.map(
      ({ on, text, role }) =>
        `${typeof on === 'string' ? on : path([on].flat())} ${role} “${plain(text)}”`
    )
  });
}

function describeTree({ branches, cursor = 0, tip, focus, shortened, capacity }) {
  const nodes = branches.map((branch) => {
    const { vertex, depth, line, stop, succeeds } = branch;
    const end = stop && stop.at <= cursor ? `:${stop.reason}` : '';
    const signs = `${capacity && succeeds ? '+' : ''}${branch === tip ? '!' : ''}${branch === focus ? '*' : ''}`;
    return [line, depth, `${vertex + 1}@${depth}.${line}${end}${signs}`];
  });
  nodes.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return fields({ tree: nodes.map((node) => node[2]).join(' '), shortened, capacity });
}

export function describeFrame(network, { title, stage, narration, picture, tree, scale }) {
  const estimates = scale?.range ? undefined : scale?.points.length;
  return [
    `${plain(title)}${stage ? ` (${stage}°)` : ''}: ${coloured(narration)}`,
    `  ${describePicture(network, picture)}`,
    `  ${tree ? describeTree(tree) : ''} ${fields({ estimates })}`
  ]
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n');
}
