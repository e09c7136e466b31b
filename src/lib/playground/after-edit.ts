import { carriedTrials } from '$lib/network/what-if';
import type { Rewritten } from '$lib/write/lists/rewrite';
import { newId, textOf, type NetworkDocument } from './document';
import type { Edit } from './edits';

const COPIED =
  'This edit could not be written into your text as it was, so it went into a copy. The original is in My networks.';

/** The document after an edit. One that would cost the user some of their text is made in a copy. */
export function afterEdit(
  doc: NetworkDocument,
  change: ReturnType<Edit>,
  { source, isWhole }: Rewritten
): NetworkDocument {
  const notes = source?.found.notes ?? change.notes ?? [];
  return {
    ...doc,
    ...change,
    ...(!isWhole && { id: newId(), title: doc.title && `${doc.title}, edited` }),
    text: source?.text ?? textOf(change.network),
    options: source?.options ?? {},
    notes: isWhole ? notes : [...notes, COPIED],
    trials: carriedTrials(doc.trials ?? [], doc.network, change.network),
    isOwn: true,
    isUnread: false
  };
}

export const isCopyNote = (note: string): boolean => note === COPIED;
