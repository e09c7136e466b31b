// What the playground says of a document's input, its edits, its typed fields and its downloads.

import { arrowed, counted, grouped, listed, quoted } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';
import { unitText } from '$lib/messages/units';

const COPIES = {
  table: msg`a table with the same columns`,
  matrix: msg`a matrix, with nothing but the capacities`,
  arcs: msg`the network, with nothing but the capacities`
};
const OMISSIONS = {
  zones: msg`the zones`,
  twoWay: msg`Two-way`,
  options: msg`how you had it read`,
  whatIfs: msg`your what-ifs`,
  columns: msg`your list’s other columns`,
  load: msg`what you need to carry`,
  drawing: msg`the drawing`,
  ends: msg`the ends`
};
export type Omission = keyof typeof OMISSIONS;

const files = (names: string[]): string => listed(names.map(quoted));
const inUnit = (unit?: string): string => (unit ? msg`, in ${unitText(unit)}` : '');

/** Notes that an edit did something that the user did not ask for. They are stored, as the reader's are. */
export const editCaution = defineMessages('editCaution', {
  uncovered: (ends: string[]) =>
    msg`Your list has another road between ${listed(ends)}. It was left as it is, and is now the one that counts.`,
  copied: (form: keyof typeof COPIES) =>
    msg`This edit could not be written into your text as it was, so it went into a copy: ${COPIES[form]}. The original is in My networks.`
});

export const documentNote = defineMessages('documentNote', {
  /** A note that was stored as a finished sentence, and cannot be made again. */
  legacy: (v: { text: string; topic?: string }) => v.text,
  madeTwoWay: () => msg`Each pair of arcs now has the wider of its two capacities.`,
  onDiagonal: (row: string) =>
    msg`A number was typed on the diagonal in row ${quoted(row)}, and left out. Tab stops there too, so check that the others are in their columns.`,
  matrix: (v: { size: number; unit?: string; undirected?: boolean; reversed?: boolean }) =>
    msg`${/^(8\d{0,2}|1[18])$/.test(`${v.size}`) ? 'An' : 'A'} ${grouped(v.size)} × ${grouped(v.size)} matrix${inUnit(v.unit)}, ${v.undirected ? 'made two-way' : v.reversed ? 'from column to row' : 'from row to column'}.`,
  list: (v: { arcs: number; direction?: 'one-way' | 'two-way' | 'mixed'; unit?: string }) =>
    msg`A list of ${v.direction === 'mixed' ? 'one-way and two-way arcs' : v.direction === 'two-way' ? counted(v.arcs, 'two-way arc') : counted(v.arcs, 'one-way arc')}${inUnit(v.unit)}.`,
  network: (v: { size: number; arcs: number; unit?: string }) =>
    msg`${grouped(v.size)} vertices and ${counted(v.arcs, 'arc')}${inUnit(v.unit)}.`,
  noteCount: (count: number) => `${counted(count, 'note')}.`,
  leavesOut: (v: { parts: Omission[]; affectsAnswer: boolean }) =>
    msg`Leaves out ${listed(
      v.parts.map((part) => OMISSIONS[part]),
      9
    )}${v.affectsAnswer ? ', so it may give another answer' : ''}.`
});

export const documentError = defineMessages('documentError', {
  unopenable: () =>
    msg`That could not be opened. It may be a folder, or have changed since you chose it.`,
  tooManyFiles: (names: string[]) =>
    msg`${files(names)} are too many at once. Open one network, with its coordinates if it has any.`,
  bothPlaces: (names: string[]) =>
    msg`${files(names)} are both tables of coordinates. Open one of them together with its network.`,
  bothNetworks: (names: string[]) =>
    msg`${files(names)} may both be networks. Open one at a time; or, if one holds coordinates, give it a first line such as “name,x,y”.`,

  unreadText: () => msg`Your text has not been read. Mend it first, or press New.`,
  editDropped: () => msg`The edit was not made.`,
  noCapacity: () => msg`Type a number for the capacity.`,
  zeroCapacity: () => msg`The capacity must be more than 0. To remove the arc, press Delete.`,
  negativeLoad: () => msg`The amount must be more than 0.`,
  severalVertices: (v: { field: string; text: string }) =>
    msg`${v.field}: ${quoted(v.text)} fits several vertices. Choose one.`,
  unknownVertex: (v: { field: string; text: string }) =>
    msg`${v.field}: no vertex is called ${quoted(v.text)}.`,

  unknownStop: (v: { stop: number; name: string }) =>
    msg`Stop ${v.stop}: no vertex is called ${quoted(v.name)}.`,
  routeEnds: (v: { from: string; to: string }) =>
    msg`The route must begin at ${v.from} and end at ${v.to}.`,
  repeatedStop: (v: { stops: number[]; name: string }) =>
    msg`Stops ${v.stops[0]} and ${v.stops[1]} are both ${v.name}, but a route repeats no vertex.`,
  stopInZone: (v: { stop: number; name: string }) =>
    msg`Stop ${v.stop}: ${v.name} is a zone, which no route may pass through.`,
  noArc: (ends: string[]) => msg`There is no arc ${arrowed(ends)}.`
});

/** A network's first name, which is then the user's to change. */
export const documentTitle = defineMessages('documentTitle', {
  blank: () => msg`New network`,
  pasted: () => msg`Pasted text`,
  matrix: (size: number) => msg`${size} × ${size} matrix`,
  edited: (name: string) => msg`${name}, edited`,
  copy: (name: string) => msg`${name} (copy)`,
  restored: (name: string) => msg`${name} (restored)`,
  secondTab: (name: string) => msg`${name} (second tab)`,
  lost: () => msg`Network with no name`
});
