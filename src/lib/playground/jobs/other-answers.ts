import {
  doubtsOn,
  raisedIfDifferent,
  readOtherwise,
  type RaisedDoubt
} from '$lib/doubts/other-reading';
import { underWhatIfs } from '$lib/network/what-if';
import { contextFor, type Doubt, type ReadOptions } from '$lib/read/context';
import { read } from '$lib/read/read';
import { solve } from '$lib/solver/solve';
import { changed } from '../document/actions';
import { problemOf, type NetworkDocument } from '../document/document';
import { bytesOf } from './read-source';

/** What a document was read from, and what the reader assumed. */
export interface Reading {
  source: string | Blob;
  options: ReadOptions;
  doubts: Doubt[];
}

/** The doubts whose other reading would not give `capacity`, the answer on show. */
export async function raisedDoubts(
  doc: NetworkDocument,
  capacity: number,
  { source, options, doubts }: Reading
): Promise<RaisedDoubt[]> {
  const { network, query } = doc;
  const tried = problemOf(doc).whatIfs.map((whatIf) => ('arc' in whatIf ? whatIf.capacity : 0));
  const raised: RaisedDoubt[] = [];
  for (const doubt of doubtsOn(network, doubts, Math.max(0, ...tried))) {
    const other = await readOtherwise(network, doubt, async (change) =>
      read(
        typeof source === 'string' ? source : await bytesOf(source),
        contextFor({ ...options, ...change })
      )
    );
    if (!other) continue;
    // The switch's own action is tried, so that the what-ifs carry over as they then would.
    const switched = problemOf(
      changed({ ...doc, unread: 'options' }, { kind: 'read', network: other, notes: [], query })
    );
    const { from, to, whatIfs } = switched;
    const answer = {
      network: switched.network,
      ...solve(underWhatIfs(switched.network, whatIfs), from, to)
    };
    raised.push(...raisedIfDifferent(doubt, { network, capacity }, answer));
  }
  return raised;
}
