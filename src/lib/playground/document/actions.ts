// Every change to a document, as a pure function of an action.

import { textOf, type Message } from '$lib/messages/message';
import { isSameByNames, isSameNetwork } from '$lib/network/likeness';
import {
  capacityOf,
  forEachArc,
  hasMatrix,
  someCapacities,
  type Network
} from '$lib/network/network';
import { tidied } from '$lib/network/number-style';
import { isSamePlacement, type Placement } from '$lib/network/placement';
import type { WhatIf } from '$lib/network/what-if';
import { withZones } from '$lib/network/zones';
import { isNumber, quantityIn } from '$lib/read/cell';
import type { ReadOptions } from '$lib/read/context';
import { knownUnit } from '$lib/read/units';
import type { Source } from '$lib/write/lists/list-csv';
import type { Rewritten } from '$lib/write/lists/rewrite';
import {
  idleWhatIfs,
  isAbout,
  matrixText,
  suitsSymmetric,
  titleOf,
  type NetworkDocument
} from './document';
import type { Edited } from './edits';
import { documentTitle, editCaution } from './messages';
import {
  amountOf,
  carried,
  endsIn,
  endsNamed,
  namedWhatIf,
  renamings,
  valueIn,
  whatIfOn,
  type Amount,
  type NamedWhatIf
} from './question';

/** What reading the input gave. */
interface InputRead extends Pick<NetworkDocument, 'network' | 'notes' | 'query'> {
  kind: 'read';
  /** The old network's drawing, as it stands. */
  drawn?: Placement;
  /** Whether the input's format has a way to say which vertices are zones. */
  statesZones?: boolean;
  /** For a file: the text that now stands for it. */
  source?: Source;
}

/** An edit in the grid or the picture, and what writing it into the text gave. */
interface EditMade {
  kind: 'edit';
  edited: Edited;
  rewritten: Rewritten;
  drawn?: Placement;
  /** The cell that is being typed in. */
  cell?: string;
  /** For the copy, if the edit needs one. */
  id: string;
}

export type Action =
  | { kind: 'open'; doc: NetworkDocument }
  /** `id` is for the new network, if the text begins one. */
  | { kind: 'type'; text: string; replacesAll: boolean; id: string }
  | { kind: 'choose'; options: ReadOptions }
  | InputRead
  | EditMade
  | { kind: 'place'; positions: Placement; notes: Message[] }
  /** Without positions, the graph is laid out afresh. */
  | { kind: 'arrange'; positions?: Placement }
  | { kind: 'ask'; from: number; to: number }
  /** All the what-ifs that are to apply. */
  | { kind: 'try'; whatIfs: WhatIf[] }
  | { kind: 'forget'; whatIf: NamedWhatIf }
  | { kind: 'need'; need?: number }
  | {
      kind: 'set';
      fields: Partial<Pick<NetworkDocument, 'rule' | 'detail' | 'compare' | 'isOwn'>>;
    };

/** `origin` is the document as it was when the user began to erase its text, or to type in one cell. */
export function changed(doc: NetworkDocument, action: Action, origin = doc): NetworkDocument {
  const { network } = doc;
  switch (action.kind) {
    case 'open':
      return action.doc;
    case 'type':
      return afterTyping(doc, action, origin);
    case 'choose':
      return { ...doc, options: action.options, unread: doc.unread ?? 'options', isOwn: true };
    case 'read':
      return afterReading(doc, action);
    case 'edit':
      return afterEditing(doc, action, origin);
    case 'place':
      return {
        ...doc,
        network: { ...network, positions: action.positions },
        positions: undefined,
        notes: [...doc.notes.filter((note) => !isAbout('places')(note)), ...action.notes],
        isOwn: true
      };
    case 'arrange':
      return { ...doc, positions: action.positions, isOwn: true };
    case 'ask':
      return { ...doc, ends: endsNamed(network, action.from, action.to), isDraft: false };
    case 'try':
      return { ...doc, whatIfs: whatIfsFor(doc, action.whatIfs), isDraft: false };
    case 'forget':
      return { ...doc, whatIfs: doc.whatIfs.filter((other) => other !== action.whatIf) };
    case 'need':
      return { ...doc, load: amountOf(network, action.need), isDraft: false };
    case 'set':
      return { ...doc, ...action.fields };
  }
}

/** What-ifs that stay are left as they were written, or another tab would take them for new ones. */
function whatIfsFor(doc: NetworkDocument, whatIfs: WhatIf[]): NamedWhatIf[] {
  const { network } = doc;
  const known = new Map(doc.whatIfs.map((each) => [JSON.stringify(whatIfOn(network, each)), each]));
  return [
    ...idleWhatIfs(doc),
    ...whatIfs.map((whatIf) => known.get(JSON.stringify(whatIf)) ?? namedWhatIf(network, whatIf))
  ];
}

/** With less than this share of a text left, what is typed next is another network. */
const LEFT_OVER = 0.3;
/** Unread text shorter than this is not worth keeping as a network of its own. */
const FALSE_START = 12;

/** The words and numbers of each line that holds a number, however they are spaced. */
const linesOf = (text: string): string[][] =>
  text.split('\n').flatMap((line) => (/\d/.test(line) ? [line.match(/[\p{L}\d.]+/gu)!] : []));

/** The names in a line; or, in a row of a matrix, all of it. */
function namesIn(line: string[]): string[] {
  const names = line.filter((part) => !isNumber(part) && !knownUnit(part));
  return names.length > 1 ? names : line;
}

/** The share of the longer text's lines that the other has too. */
function shareOf(...texts: [string[][], string[][]]): number {
  const [before, after] = texts.map((lines) => new Set(lines.map(String)));
  return (
    [...after].filter((line) => before.has(line)).length / Math.max(before.size, after.size, 1)
  );
}

/**
 * A text that takes the place of the old one is an edit if few lines differ. Otherwise it gets an id of its
 * own, so that the old one stays stored, and takes over the old one's settings if it has the same arcs.
 */
function afterTyping(
  doc: NetworkDocument,
  { text, replacesAll, id }: Extract<Action, { kind: 'type' }>,
  origin: NetworkDocument
): NetworkDocument {
  const followsErasing =
    text.length > doc.text.length && doc.text.length < LEFT_OVER * origin.text.length;
  if (!replacesAll && !followsErasing && text.trim())
    return { ...doc, text, unread: doc.unread === 'all' ? 'all' : 'text', isOwn: true };

  const [before, after] = [linesOf(origin.text), linesOf(text)];
  const isEdit = shareOf(before, after) >= 2 / 3;
  const isUnusable = doc.unread === 'all' && doc.text.length < FALSE_START;
  const ownId = isUnusable || doc.id !== origin.id ? doc.id : id;
  const anew = { id: isEdit ? origin.id : ownId, text, isOwn: true };
  if (isEdit || shareOf(before.map(namesIn), after.map(namesIn)) > 1 / 2)
    return { ...origin, ...anew, unread: origin.unread === 'all' ? 'all' : 'text', isDraft: false };
  // A choice made for one input must not be applied in silence to the next.
  const isDraft = !text.trim().includes('\n');
  return { ...origin, ...anew, unread: 'all', title: undefined, options: {}, isDraft };
}

/** A default capacity was typed in the input's own unit, and must not pass for one in a unit chosen later. */
export function withDefaultKept(
  { unit }: Network,
  before: ReadOptions,
  options: ReadOptions
): ReadOptions {
  const { missing = '' } = options;
  const leavesUnit = !before.unit && options.unit && unit && knownUnit(unit);
  return leavesUnit && isNumber(missing) && !quantityIn(missing)
    ? { ...options, missing: `${missing} ${unit}` }
    : options;
}

/** The one factor by which every capacity has grown, if there is one. */
function factorBetween(before: Network, after: Network): number | undefined {
  const [[old], [now]] = [before, after].map((network) => someCapacities(network, 1));
  let isCommon = before.size === after.size && !!old && !!now;
  forEachArc(before, (tail, head, capacity) => {
    isCommon &&= Math.abs(capacityOf(after, tail, head) / capacity / (now / old) - 1) < 1e-9;
  });
  return isCommon ? now / old : undefined;
}

/** When another unit is chosen, the load and the widenings are scaled as the capacities were. */
function inChosenUnit(doc: NetworkDocument, network: Network): Partial<NetworkDocument> {
  const isChosen = doc.unread === 'options' && network.unit !== doc.network.unit;
  const factor = (isChosen && factorBetween(doc.network, network)) || 0;
  if (!factor) return {};
  function scaled(amount?: Amount): Amount | undefined {
    const before = valueIn(doc.network, amount);
    const value = before && tidied(before * factor);
    // An amount with a unit converts by itself, unless the new unit only renamed bare numbers.
    return !value || (amount?.unit && value === valueIn(network, amount))
      ? amount
      : amountOf(network, value);
  }
  return {
    load: scaled(doc.load),
    whatIfs: doc.whatIfs.map((named) =>
      'arc' in named && named.capacity ? { ...named, capacity: scaled(named.capacity) } : named
    )
  };
}

/** Zones that came by a link or a file are not in the text, so no change to the text removes them. */
function withZonesKept(
  { network: before, unread }: NetworkDocument,
  { network, statesZones }: InputRead
): Network {
  if (!before.zones || statesZones || unread === 'all') return network;
  const names = renamings(before, network);
  const zones = new Set(
    before.zones.map((zone) => names.get(before.labels[zone]) ?? before.labels[zone])
  );
  return withZones(
    network,
    network.labels.flatMap((label, vertex) => (zones.has(label) ? vertex : []))
  );
}

function afterReading(doc: NetworkDocument, action: InputRead): NetworkDocument {
  const { notes, query, drawn, source } = action;
  const network = withZonesKept(doc, action);
  const read = { ...doc, ...source, notes, query, unread: undefined };
  const taken = { network, symmetric: suitsSymmetric(network) };
  if (doc.unread === 'all') {
    const unset = { positions: undefined, load: undefined, detail: undefined };
    return { ...read, ...taken, ...unset, ends: query ?? endsNamed(network), whatIfs: [] };
  }

  const hasNewQuery = !!doc.unread && !!query && `${query}` !== `${doc.query}`;
  const asked = hasNewQuery ? { ends: query } : {};
  // After an edit, a list may name the vertices in another order than the network has them.
  const isSame = (doc.unread ? isSameNetwork : isSameByNames)(network, doc.network);
  const isRedrawn =
    !!doc.unread &&
    !!network.positions &&
    !isSamePlacement(network.positions, doc.network.positions);
  if (isSame && !isRedrawn) return { ...read, ...asked };

  const isLaidOutAfresh = isRedrawn || !drawn || (doc.isDraft && !doc.positions);
  const scaled = { ...doc, ...inChosenUnit(doc, network) };
  return {
    ...read,
    ...taken,
    load: scaled.load,
    ...carried(scaled, doc.network, network),
    ...(doc.isDraft && { ends: query ?? endsNamed(network) }),
    ...asked,
    positions: isLaidOutAfresh ? undefined : carriedDrawing(doc.network, drawn, network)
  };
}

function cautionsOn({ source, isWhole, uncovered }: Rewritten, network: Network): Message[] {
  const ends = uncovered?.arcs[0].map((end) => uncovered.network.labels[end]);
  const form = source ? 'table' : hasMatrix(network) ? 'matrix' : 'arcs';
  return [
    ...(ends ? [editCaution.uncovered(ends)] : []),
    ...(isWhole ? [] : [editCaution.copied(form)])
  ];
}

/** An edit that would cost the user some of their text is made in a copy. */
function afterEditing(
  doc: NetworkDocument,
  { edited, rewritten, drawn, cell, id }: EditMade,
  origin: NetworkDocument
): NetworkDocument {
  const { source, isWhole, uncovered } = rewritten;
  const { network } = uncovered ?? edited;
  const { ends, whatIfs } = carried(doc, doc.network, network);
  // Deleting an arc deletes its what-if. Emptying a cell does not, since it is about to be retyped.
  const isDeleted = (named: NamedWhatIf, at: number): boolean =>
    !cell && !whatIfOn(network, named) && !!whatIfOn(doc.network, doc.whatIfs[at]);
  const hasNoEnds = doc.isDraft || doc.network.size < 2;
  return {
    ...doc,
    // The drawing is fixed as it stands, so that the edit does not reshuffle it.
    positions: drawn,
    ...edited,
    ...(!isWhole &&
      doc.id === origin.id && { id, title: textOf(documentTitle.edited(titleOf(origin))) }),
    network,
    text: source?.text ?? matrixText(network),
    options: source?.options ?? {},
    notes: [...(source?.found.notes ?? edited.notes ?? []), ...cautionsOn(rewritten, network)],
    ends: hasNoEnds ? endsNamed(network) : endsNamed(network, ...endsIn(network, ends)),
    whatIfs: whatIfs.filter((named, at) => !isDeleted(named, at)),
    unread: undefined,
    isOwn: true
  };
}

/** The old drawing's places for a network that was read from changed text. Nothing if few names are left. */
export function carriedDrawing(
  before: Network,
  drawn: Placement,
  after: Network
): Placement | undefined {
  const names = renamings(before, after);
  const places = new Map(
    before.labels.map((label, vertex) => [names.get(label) ?? label, drawn.points[vertex]])
  );
  const kept = after.labels.filter((label) => places.has(label)).length - names.size;
  return 2 * kept < after.size
    ? undefined
    : { ...drawn, points: after.labels.map((label) => places.get(label)) };
}
