import { ratingsOf, withSettled, withUnrated } from '$lib/network/edits';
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

/** A road with no capacity counts for more than a row that says there is none. */
const widthOf = ({ capacity }: Row): number => capacity ?? Number.MIN_VALUE;

/** One road may be listed twice, or once each way. */
const isSameRoad = (a: Row, b: Row): boolean =>
  a.capacity === b.capacity && (a.from === b.to || `${a.source?.cells}` === `${b.source?.cells}`);

/** Of parallel rows, those of the widest road: the one that the picture showed, and so the one that was edited. */
function shownAmong(rows: Row[]): Row[] {
  const widest = rows.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  return rows.filter((row) => isSameRoad(row, widest));
}

export interface EditedRows {
  rows: Row[];
  /** The edited network, but with any parallel road that the edit has uncovered. */
  network: Network;
  uncovered: Arc[];
}

/** The list's rows in their order, changed as little as will give the edited network, and then the new ones. */
export function editedRows(list: ListAsRead, { before, after, renamed }: Change): EditedRows {
  const named = (label: string): string => renamed.get(label) ?? label;
  const [oldIndices, indices] = [indicesOf(before.labels.map(named)), indicesOf(after.labels)];
  const [oldRating, wanted] = [ratingsOf(before), ratingsOf(after)];
  const isChanged = (arc: Arc): boolean => {
    const [i, j] = arc.map((end) => oldIndices.get(after.labels[end]));
    return wanted(arc) !== (i === undefined || j === undefined ? 0 : oldRating([i, j]));
  };
  const arcOf = ({ from, to }: Row): Arc => [indices.get(from)!, indices.get(to)!];
  const differs = (arc: Arc): boolean => wanted(arc) !== wanted(turned(arc));

  const arcsIn = (row: Row): Arc[] =>
    row.twoWay ? [arcOf(row), turned(arcOf(row))] : [arcOf(row)];
  function byArc(some: Row[]): Map<string, Row[]> {
    const covering = new Map<string, Row[]>();
    for (const row of some)
      for (const arc of arcsIn(row).filter(isChanged))
        covering.set(`${arc}`, [...(covering.get(`${arc}`) ?? []), row]);
    return covering;
  }

  const listed = list.arcs
    .map((source): Row => ({ ...source, from: named(source.from), to: named(source.to), source }))
    .filter(({ from, to }) => indices.has(from) && indices.has(to));
  const shown = new Map([...byArc(listed)].map(([arc, rivals]) => [arc, shownAmong(rivals)]));
  const rows = listed.flatMap((row): Row[] => {
    const wants = arcsIn(row).map((arc) =>
      shown.get(`${arc}`)?.includes(row) ? wanted(arc) : row.capacity
    );
    const [there, back] = [wants[0], wants.at(-1)];
    const ways =
      there === back
        ? [{ ...row, capacity: there }]
        : [
            { ...row, twoWay: false, capacity: there },
            { ...row, twoWay: false, capacity: back, from: row.to, to: row.from }
          ];
    return ways.filter(({ capacity }) => capacity !== 0 || (row.capacity === 0 && there === back));
  });

  const canSayTwoWay =
    list.hasArrows || list.columns.direction >= 0 || list.arcs.some(({ twoWay }) => twoWay);
  const covered = new Set(shown.keys());
  for (const arc of [...arcsOf(after), ...(after.unrated ?? [])].filter(isChanged)) {
    if (covered.has(`${arc}`)) continue;
    const [from, to] = arc.map((end) => after.labels[end]);
    const twoWay =
      canSayTwoWay && !differs(arc) && isChanged(turned(arc)) && !covered.has(`${turned(arc)}`);
    rows.push({ from, to, twoWay, capacity: wanted(arc) });
    for (const way of arcsIn(rows.at(-1)!)) covered.add(`${way}`);
  }

  const uncovered = [...byArc(rows)]
    .map(([arc, rivals]) => ({
      arc: arc.split(',').map(Number) as Arc,
      capacity: shownAmong(rivals)[0].capacity
    }))
    .filter(({ arc, capacity }) => capacity !== wanted(arc));
  const settled = withSettled(
    after,
    uncovered.map(({ arc, capacity = 0 }) => ({ arc, capacity }))
  );
  const unrated = uncovered.filter(({ capacity }) => capacity === undefined).map(({ arc }) => arc);
  // Typed lines name a vertex only by its arcs.
  const declared = list.hasArrows ? [] : [...(list.vertices ?? [])];
  return {
    rows: withLoneVertices(rows, after.labels, new Set(declared.map(named))),
    network: withUnrated(settled, [...(settled.unrated ?? []), ...unrated]),
    uncovered: uncovered.map(({ arc }) => arc)
  };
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
