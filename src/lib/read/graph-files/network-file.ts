// The playground's own file. `docs/formats.md` describes it.

import { networkOf, type ArcSource } from '../../network/build.js';
import { madeTwoWay, withUnrated } from '../../network/edits.js';
import { InputError } from '../../network/input-error.js';
import { checkListSize, checkMatrixSize } from '../../network/limits.js';
import { cleanLabel, LONGEST_UNIT } from '../../network/names.js';
import { countArcs, type Arc, type ArcVisitor, type Network } from '../../network/network.js';
import { NumberList } from '../../network/number-list.js';
import { isPlacement, type Placement } from '../../network/placement.js';
import { withZones } from '../../network/zones.js';
import { CapacityReader } from '../capacity-reader.js';
import { assuming, caution, type Context } from '../context.js';
import { readError, readNote, readSummary, type FilePart, type CellPlace } from '../messages.js';

export const NETWORK_FILE = { format: 'widest-route network', version: 1 };

export const isNetworkFile = (text: string): boolean =>
  /^\s*\{[^{[]*"format"\s*:\s*"widest-route network"/.test(text.slice(0, 1000));

type Fields = Record<string, unknown>;

function parsed(text: string): Fields {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(readError.fileNotJson());
  }
}

function listIn(value: unknown, part: FilePart): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(readError.fileNotList(part));
}

/** JSON writes a vertex with no place as null. */
export function placementIn(value: unknown, size: number, name: string): Placement | undefined {
  if (!value) return undefined;
  const { points, aspect } = value as Placement;
  if (!isPlacement(value as Placement, size)) throw new InputError(readError.filePlaces(name));
  return { points: points.map((point) => point ?? undefined), ...(aspect && { aspect }) };
}

function labelsIn(vertices: unknown): Map<string, number> {
  const labels = new Map<string, number>();
  for (const [vertex, name] of listIn(vertices, 'vertices').entries()) {
    const label = typeof name === 'string' && cleanLabel(name);
    if (!label || labels.has(label)) throw new InputError(readError.fileLabel(vertex + 1));
    labels.set(label, vertex);
  }
  return labels;
}

export function readNetworkFile(text: string, context: Context): Network {
  const { matrix, arcs, vertices, zones = [], unit = '', coordinates, ...settings } = parsed(text);
  if (settings.version !== NETWORK_FILE.version) throw new InputError(readError.fileNewer());
  if (typeof unit !== 'string' || unit.length > LONGEST_UNIT)
    throw new InputError(readError.fileUnit());
  const labels = labelsIn(vertices);
  const { size } = labels;
  function vertexAt(name: unknown, arc?: number): number {
    const vertex = labels.get(name as string) ?? labels.get(cleanLabel(`${name}`));
    if (vertex === undefined)
      throw new InputError(readError.fileUnknownVertex({ name: `${name}`, arc }));
    return vertex;
  }

  const exactly = assuming(context, { decimal: 'point' });
  const reader = new CapacityReader(exactly, () => [], { unit, isLiteral: true });
  const unrated: Arc[] = [];
  function addArc(add: ArcVisitor, arc: Arc, value: unknown, place: () => CellPlace): void {
    if (value === null) unrated.push(arc);
    else if (value !== 0) add(...arc, reader.read(`${value}`, place));
  }
  function fromMatrix(add: ArcVisitor): void {
    const rows = listIn(matrix, 'matrix');
    for (let i = 0; i < Math.max(size, rows.length); i++) {
      const row = listIn(rows[i], { row: i + 1 });
      if (row.length !== size || i >= size)
        throw new InputError(readError.fileRow({ row: i + 1, size }));
      row.forEach((value, j) => addArc(add, [i, j], value, () => ({ row: i + 1, column: j + 1 })));
    }
  }
  /** A large network is built in two passes, and its list is read only once for both. */
  function fromList(): ArcSource {
    const found = new NumberList(Float64Array);
    const add: ArcVisitor = (...arc) => arc.forEach((number) => found.push(number));
    listIn(arcs, 'arcs').forEach((entry, at) => {
      const place = (): { arc: number } => ({ arc: at + 1 });
      const [from, to, value, way] = listIn(entry, place());
      const [tail, head] = [vertexAt(from, at + 1), vertexAt(to, at + 1)];
      addArc(add, [tail, head], value, place);
      if (way === 'two-way' && !context.options.directed) addArc(add, [head, tail], value, place);
    });
    return (visit) => {
      for (let i = 0; i < found.length; i += 3)
        visit(found.at(i), found.at(i + 1), found.at(i + 2));
    };
  }
  if (matrix) checkMatrixSize(size);
  else checkListSize(size, listIn(arcs, 'arcs').length);
  const bare = networkOf([...labels.keys()], matrix ? fromMatrix : fromList());

  const positions = placementIn(coordinates, size, 'coordinates');
  const zoned = withZones(
    withUnrated({ ...bare, ...(positions && { positions }) }, unrated),
    listIn(zones, 'zones').map((zone) => vertexAt(zone))
  );
  const network = context.options.undirected ? madeTwoWay(zoned) : zoned;
  const { ends, whatIfs } = settings;
  if (Array.isArray(ends) && ends.length === 2 && ends.every((end) => labels.has(end)))
    context.found.ends = [ends[0], ends[1]];
  if (context.onsettings) context.onsettings(settings);
  else if (Array.isArray(whatIfs) && whatIfs.length)
    caution(context, readNote.whatIfsLeftOut(whatIfs.length));
  const read = reader.finish(network);
  context.found.notes.unshift(
    readSummary.networkFile({ size, arcs: countArcs(read), unit: read.unit })
  );
  return read;
}
