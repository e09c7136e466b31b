import type { Network } from '$lib/network/network';
import { carriedTrials } from '$lib/network/what-if';
import type { Rewritten } from '$lib/write/lists/rewrite';
import { newId, textOf, type NetworkDocument } from './document';
import type { Edit } from './edits';
import { nameOf } from './keeping/work';

const COPIED = 'This edit could not be written into your text as it was, so it went into a copy';
const UNCOVERED = 'Your list has another road between';

function remarksOn({ source, isWhole, uncovered }: Rewritten, { rows }: Network): string[] {
  const ends = uncovered?.arcs[0].map((end) => uncovered.network.labels[end]).join(' and ');
  const form = source
    ? 'a table with the same columns'
    : `${rows ? 'the network' : 'a matrix'}, with nothing but the capacities`;
  return [
    ...(ends
      ? [`${UNCOVERED} ${ends}. It was left as it is, and is now the one that counts.`]
      : []),
    ...(isWhole ? [] : [`${COPIED}: ${form}. The original is in My networks.`])
  ];
}

/** The document after an edit. One that would cost the user some of their text is made in a copy. */
export function afterEdit(
  doc: NetworkDocument,
  change: ReturnType<Edit>,
  rewritten: Rewritten
): NetworkDocument {
  const { source, isWhole, uncovered } = rewritten;
  const { network } = uncovered ?? change;
  return {
    ...doc,
    ...change,
    ...(!isWhole && { id: newId(), title: `${nameOf(doc)}, edited` }),
    network,
    text: source?.text ?? textOf(network),
    options: source?.options ?? {},
    notes: [...(source?.found.notes ?? change.notes ?? []), ...remarksOn(rewritten, network)],
    trials: carriedTrials(doc.trials ?? [], doc.network, network),
    isOwn: true,
    isUnread: false
  };
}

/** Whether a note says that an edit did something that the user did not ask for. */
export const isEditRemark = (note: string): boolean =>
  note.startsWith(COPIED) || note.startsWith(UNCOVERED);
