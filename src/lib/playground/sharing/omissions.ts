// What each download leaves out of a document, so that it can say so.

import type { Message } from '$lib/messages/message';
import { problemOf, type NetworkDocument } from '../document/document';
import { documentNote, type Omission } from '../document/messages';

type Parts = (Omission | false | undefined)[];

/** `affecting` are the parts that bear on the answer. */
function leftOut(doc: NetworkDocument, affecting: Parts, others: Parts): Message {
  const { whatIfs, need, positions } = problemOf(doc);
  const given = (...parts: Parts): Omission[] => parts.filter((part) => !!part) as Omission[];
  const first = given(...affecting, !!whatIfs.length && 'whatIfs');
  const rest = given(...others, !!need && 'load', positions && 'drawing', 'ends');
  return documentNote.leavesOut({ parts: [...first, ...rest], affectsAnswer: first.length > 0 });
}

/** `isList` says that the user's text is a list, whose other columns a matrix has no place for. */
export const leftOutOfCsv = (doc: NetworkDocument, isList: boolean): Message =>
  leftOut(doc, [doc.network.zones && 'zones'], [isList && 'columns']);

export function leftOutOfList(doc: NetworkDocument): Message {
  const { undirected, ...others } = doc.options;
  const hasChoices = Object.values(others).some(Boolean);
  return leftOut(doc, [undirected && 'twoWay', hasChoices && 'options'], []);
}
