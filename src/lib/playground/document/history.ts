// A document with its undo and redo.

import { bytesHeldBy } from '$lib/network/serialize';
import { changed, type Action } from './actions';
import { partFor, type NetworkDocument, type PartFor } from './document';
import { merged } from './question';

export interface History {
  doc: NetworkDocument;
  past: NetworkDocument[];
  future: NetworkDocument[];
  /** What the last step of undo changed, and when. */
  last?: { field: string; at: number };
  /** When a text was erased to type another network: the document from before, which must be stored again. */
  erased?: NetworkDocument;
}

/** What another tab has stored under the open document's id. */
export interface Update {
  kind: 'update';
  question: PartFor<'question'>;
  input?: PartFor<'input'>;
}

export type HistoryAction = Action | Update | { kind: 'undo' | 'redo' };

const MOST_STEPS = 200;
const MOST_BYTES = 400 * 2 ** 20;
/** Changes to one field that come this close together are undone as one. */
const BURST_MS = 1000;

export const historyOf = (doc: NetworkDocument): History => ({ doc, past: [], future: [] });

export const cellField = (cell?: string): string | undefined => cell && `cell ${cell}`;

/** Keystrokes in one cell, and those that erase a text, are one step however slow they are. */
const isSlow = (field?: string): boolean => field === 'erase' || !!field?.startsWith('cell');

/** The document from before a run of keystrokes in a field, which the next one goes on with. */
export const originOf = ({ doc, past, last }: History, field?: string): NetworkDocument =>
  (isSlow(field) && field === last?.field && past[0]) || doc;

function fieldOf(doc: NetworkDocument, action: Action): string | undefined {
  switch (action.kind) {
    case 'type': {
      const erases = !action.text || (!action.replacesAll && action.text.length < doc.text.length);
      return erases ? 'erase' : 'text';
    }
    case 'edit':
      return cellField(action.cell);
    case 'arrange':
      return action.positions && 'positions';
    case 'need':
      return 'load';
    default:
      return undefined;
  }
}

function remembered(doc: NetworkDocument, past: NetworkDocument[]): NetworkDocument[] {
  const kept = [doc, ...past].slice(0, MOST_STEPS);
  while (bytesHeldBy(kept.map(({ network }) => network)) > MOST_BYTES) kept.pop();
  return kept;
}

const returnedTo = (other: NetworkDocument, doc: NetworkDocument): NetworkDocument =>
  other.id === doc.id ? { ...doc, ...partFor('undo', other) } : other;

/** Undo must not take back what another tab did, so its changes go into the older states too. */
function updated({ doc, past, future }: History, { question, input }: Update): History {
  const rebased = (others: NetworkDocument[]): NetworkDocument[] =>
    others.flatMap((other) => {
      if (other.id !== doc.id) return other;
      return input ? [] : { ...other, ...merged(doc, other, question) };
    });
  return {
    doc: { ...doc, ...question, ...input, isDraft: false },
    past: rebased(past),
    future: rebased(future)
  };
}

/** `at` is the time of the action, in milliseconds. */
export function reduce(history: History, action: HistoryAction, at: number): History {
  const { doc, past, future, last } = history;
  switch (action.kind) {
    case 'undo':
      if (!past.length) return { doc, past, future };
      return { doc: returnedTo(past[0], doc), past: past.slice(1), future: [doc, ...future] };
    case 'redo':
      if (!future.length) return { doc, past, future };
      return { doc: returnedTo(future[0], doc), past: [doc, ...past], future: future.slice(1) };
    case 'update':
      return updated(history, action);
    case 'read':
    case 'set':
      return { doc: changed(doc, action), past, future, last };
  }
  const field = fieldOf(doc, action);
  const origin = originOf(history, action.kind === 'type' ? 'erase' : field);
  const next = changed(doc, action, origin);
  const isAnew = action.kind === 'type' && (action.replacesAll || next.id !== doc.id);
  const erased = isAnew && origin !== doc && origin.id === doc.id ? origin : undefined;
  // What is typed in place of erased text belongs to the same correction.
  const isSameField = !!field && (field === last?.field || (field === 'text' && origin !== doc));
  const goesOn = isAnew
    ? origin !== doc
    : isSameField && (isSlow(field) || at - last!.at < BURST_MS);
  return {
    doc: next,
    past: goesOn ? past : remembered(doc, past),
    future: [],
    last: field ? { field, at } : undefined,
    erased
  };
}
