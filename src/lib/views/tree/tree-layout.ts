import { textWidth } from '$lib/layout/text';
import { shortNames } from '$lib/network/names';
import { capacityOf, type Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import type { Point } from '$lib/network/placement';
import { pathTo, type Branch, type Tree } from '$lib/timeline/tree';

export interface TreeNode {
  branch: Branch;
  name: string;
  at: Point;
  /** Half the width of its pill. */
  half: number;
  /** Where the link to it begins, and the capacity on that link if there is room for it. */
  from?: Point;
  number?: string;
  /** Whether vertices before it were left out. */
  skips?: boolean;
}

export interface TreeLayout {
  nodes: TreeNode[];
  type: number;
  size: Point;
  /** How many of the tree's lines it leaves out. */
  hidden: number;
}

export const lineHeightOf = (type: number): number => Math.round(2.55 * type);

/** Names are cut ever shorter, and the numbers go last. */
const STYLES: [letters: number, numbered: boolean][] = [
  [Infinity, true],
  [14, true],
  [9, true],
  [6, true],
  [3, true],
  [3, false]
];

interface Measured {
  branch: Branch;
  name: string;
  half: number;
  number?: string;
  /** The length of the link to it. */
  link: number;
}

function measure(
  network: Network,
  branches: Branch[],
  type: number,
  [letters, numbered]: (typeof STYLES)[number]
): Measured[] {
  const names = shortNames(network.labels, letters);
  return branches.map((branch) => {
    const name = names[branch.vertex];
    const number =
      numbered && branch.parent
        ? capacityText(network, capacityOf(network, branch.parent.vertex, branch.vertex))
        : undefined;
    const half = Math.max(0.92 * type, textWidth(name, type) / 2 + 0.35 * type);
    return {
      branch,
      name,
      half,
      number,
      link: number ? textWidth(number, type) + 1.25 * type : 0.75 * type
    };
  });
}

/** A column for each depth, and a row for each line. Spare width goes to the links. */
function inColumns(measured: Measured[], type: number, width: number): Omit<TreeLayout, 'hidden'> {
  const [halves, links]: number[][] = [[], []];
  for (const { branch, half, link } of measured) {
    halves[branch.depth] = Math.max(halves[branch.depth] ?? 0, half);
    links[branch.depth] = branch.depth && Math.max(links[branch.depth] ?? 0, link);
  }
  const ending = 1.3 * type;
  const needed = halves.reduce((sum, half, depth) => sum + 2 * half + links[depth], 2 + ending);
  const slack = Math.max(
    0,
    Math.min((width - needed - 4.5 * type) / Math.max(halves.length - 1, 4), 2 * type)
  );
  const centres: number[] = [];
  halves.forEach(
    (half, depth) =>
      (centres[depth] =
        (depth ? centres[depth - 1] + halves[depth - 1] + slack : 2) + links[depth] + half)
  );
  const rows = new Map(
    [...new Set(measured.map(({ branch }) => branch.line))]
      .sort((a, b) => a - b)
      .map((line, row) => [line, row])
  );
  const placeOf = ({ depth, line }: Branch): Point => [
    centres[depth],
    (rows.get(line)! + 0.56) * lineHeightOf(type)
  ];
  const nodes = measured.map((node): TreeNode => {
    const { parent, depth } = node.branch;
    return {
      ...node,
      half: halves[depth],
      at: placeOf(node.branch),
      from: parent && [placeOf(parent)[0] + halves[depth - 1], placeOf(parent)[1]]
    };
  });
  return {
    nodes,
    type,
    size: [needed + slack * (halves.length - 1), rows.size * lineHeightOf(type)]
  };
}

/** One branch, running on from row to row like a sentence. */
function inRows(measured: Measured[], type: number, width: number): Omit<TreeLayout, 'hidden'> {
  let [x, row] = [2, 0];
  const nodes = measured.map((node, index): TreeNode => {
    const skips = index > 0 && node.branch.parent !== measured[index - 1].branch;
    const link = skips ? 2.5 * type : index && node.link;
    if (x + link + 2 * node.half + (index === measured.length - 1 ? 1.3 * type : 2) > width)
      [x, row] = [2, row + 1];
    const y = (row + 0.56) * lineHeightOf(type);
    x += link + 2 * node.half;
    return {
      ...node,
      skips,
      number: skips ? '⋯' : node.number,
      at: [x - node.half, y],
      from: index ? [x - 2 * node.half - link, y] : undefined
    };
  });
  return { nodes, type, size: [width, (row + 1) * lineHeightOf(type)] };
}

/** A name that has been cut down to its number is worth less than the room that it saves. */
const isLegible = ({ nodes }: Pick<TreeLayout, 'nodes'>): boolean =>
  !nodes.some(({ name }) => name.includes('…#'));

/** The last branch of each line. */
const leavesOf = (branches: Branch[]): Branch[] => [
  ...new Map(branches.map((branch) => [branch.line, branch])).values()
];

/** Every branch, with whole names, however large that comes to. */
export const wholeTree = (network: Network, tree: Tree, type: number): TreeLayout => ({
  ...inColumns(
    measure(network, tree.branches, type, STYLES[0]),
    type,
    400 + tree.branches.length * 60
  ),
  hidden: 0
});

/** As much of a tree as fits. The branch that the step is about always does, from the start to its end. */
export function fittedTree(
  network: Network,
  tree: Tree,
  type: number,
  [width, height]: Point
): TreeLayout {
  const rowCount = Math.max(1, Math.floor(height / lineHeightOf(type)));
  const leaves = leavesOf(tree.branches);
  const winners = tree.capacity ? leaves.filter(({ stop }) => stop?.reason === 'target') : [];
  const nearest = leaves.toSorted(
    (a, b) => Math.abs(a.line - tree.focus.line) - Math.abs(b.line - tree.focus.line)
  );
  const wanted = [...winners.slice(0, rowCount), ...nearest.slice(0, 3 * rowCount)];
  const path = pathTo(tree.focus);
  const linesOf = (branches: Iterable<Branch>): number =>
    new Set([...branches].map(({ line }) => line)).size;

  for (const deepest of linesOf(path) <= rowCount && path.length < 40
    ? [Infinity, tree.focus.depth]
    : []) {
    let shown = new Set(path);
    for (const leaf of wanted.filter(({ depth }) => depth <= deepest)) {
      const more = new Set([...shown, ...pathTo(leaf)]);
      if (linesOf(more) <= rowCount) shown = more;
    }
    for (const style of STYLES) {
      const layout = inColumns(measure(network, [...shown], type, style), type, width);
      if (layout.size[0] <= width && isLegible(layout))
        return { ...layout, hidden: leaves.length - linesOf(shown) };
    }
  }

  // A branch too long even for all the rows keeps its start and its end.
  for (let kept = Math.min(path.length, Math.ceil((rowCount * width) / (2.5 * type))); ; kept--) {
    const ends = kept < path.length ? [path[0], ...path.slice(1 - kept)] : path;
    for (const style of kept < path.length ? STYLES.slice(-1) : STYLES) {
      const layout = inRows(measure(network, ends, type, style), type, width);
      if (layout.size[1] <= rowCount * lineHeightOf(type) || kept <= 2)
        return { ...layout, hidden: Math.max(leaves.length - 1, Number(kept < path.length)) };
    }
  }
}
