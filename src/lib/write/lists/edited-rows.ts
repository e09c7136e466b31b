import { ratingsOf } from '$lib/network/edits';
import { arcsOf, turned, type Arc, type Network } from '$lib/network/network';
import type { ArcAsRead, ListAsRead } from '$lib/read/edge-lists/arc-list';

/** What a row of a list must say after an edit. */
export interface Row extends Pick<ArcAsRead, 'from' | 'to' | 'twoWay' | 'capacity'> {
  /** The row that it was, unless it is new. */
  source?: ArcAsRead;
}

/** An edit, as a list sees it. `before` is what the list gives, with its vertices in any order. */
export interface Change {
  before: Network;
  after: Network;
  /** New names by old ones. */
  renamed: ReadonlyMap<string, string>;
}

const indicesOf = (labels: readonly string[]): Map<string, number> =>
  new Map(labels.map((label, vertex) => [label, vertex]));

/** Gives one direction's rows a capacity. Of parallel rows only those change that would hide it. */
function rate(rows: Row[], capacity: number | undefined): void {
  const widest = rows.reduce((a, b) => ((b.capacity ?? 0) > (a.capacity ?? 0) ? b : a));
  for (const row of rows)
    if (row === widest || (row.capacity ?? Infinity) > (capacity ?? 0)) row.capacity = capacity;
}

/** The list's rows in their order, changed as little as will give the edited network, and then the new ones. */
export function editedRows(list: ListAsRead, { before, after, renamed }: Change): Row[] {
  const named = (label: string): string => renamed.get(label) ?? label;
  const [oldIndices, indices] = [indicesOf(before.labels.map(named)), indicesOf(after.labels)];
  const [oldRating, wanted] = [ratingsOf(before), ratingsOf(after)];
  const isChanged = (arc: Arc): boolean => {
    const [i, j] = arc.map((end) => oldIndices.get(after.labels[end]));
    return wanted(arc) !== (i === undefined || j === undefined ? 0 : oldRating([i, j]));
  };
  const arcOf = ({ from, to }: Row): Arc => [indices.get(from)!, indices.get(to)!];
  const differs = (arc: Arc): boolean => wanted(arc) !== wanted(turned(arc));

  const rows = list.arcs
    .map((source): Row => ({ ...source, from: named(source.from), to: named(source.to), source }))
    .filter(({ from, to }) => indices.has(from) && indices.has(to))
    .flatMap((row) => {
      const arc = arcOf(row);
      if (!row.twoWay || !differs(arc) || ![arc, turned(arc)].some(isChanged)) return row;
      const there = { ...row, twoWay: false };
      return [there, { ...there, from: row.to, to: row.from }];
    })
    .filter((row) => row.capacity === 0 || wanted(arcOf(row)) !== 0 || !isChanged(arcOf(row)));

  const covering = new Map<string, Row[]>();
  const cover = (row: Row): void => {
    for (const arc of row.twoWay ? [arcOf(row), turned(arcOf(row))] : [arcOf(row)])
      covering.set(`${arc}`, [...(covering.get(`${arc}`) ?? []), row]);
  };
  rows.forEach(cover);
  const canSayTwoWay =
    list.hasArrows || list.columns.direction >= 0 || list.arcs.some(({ twoWay }) => twoWay);
  for (const arc of [...arcsOf(after), ...(after.unrated ?? [])].filter(isChanged)) {
    const own = covering.get(`${arc}`);
    if (own) {
      rate(own, wanted(arc));
      continue;
    }
    const [from, to] = arc.map((end) => after.labels[end]);
    const twoWay = canSayTwoWay && !differs(arc) && !covering.has(`${turned(arc)}`);
    rows.push({ from, to, twoWay, capacity: wanted(arc) });
    cover(rows.at(-1)!);
  }
  return withLoneVertices(rows, after.labels, new Set([...(list.vertices ?? [])].map(named)));
}

/** A list can name a vertex that has no arc only by a loop of capacity 0, which goes once it has one. */
export function withLoneVertices<Kind extends Row>(
  rows: Kind[],
  labels: readonly string[],
  declared = new Set<string>()
): (Kind | Row)[] {
  const isMarker = ({ from, to, capacity }: Row): boolean => from === to && capacity === 0;
  const endsOf = (some: Row[]): Set<string> => new Set(some.flatMap(({ from, to }) => [from, to]));
  const [joined, listed] = [endsOf(rows.filter((row) => !isMarker(row))), endsOf(rows)];
  const twoWay = !!rows[0]?.twoWay;
  return [
    ...rows.filter((row) => !isMarker(row) || !joined.has(row.from)),
    ...labels
      .filter((label) => !listed.has(label) && !declared.has(label))
      .map((label) => ({ from: label, to: label, twoWay, capacity: 0 }))
  ];
}
