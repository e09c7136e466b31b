import {
  otherAnswer,
  raisedDoubts,
  type RaisedDoubt,
  type Reading
} from '$lib/doubts/other-reading';
import { underWhatIfs } from '$lib/network/what-if';
import { contextFor, type Doubt, type ReadOptions } from '$lib/read/context';
import { read } from '$lib/read/read';
import { solve } from '$lib/solver/solve';
import { changed } from '../document/actions';
import { problemOf, type NetworkDocument } from '../document/document';
import { bytesOf } from './read-source';

/** The doubts whose other reading of `source` would not give `capacity`, the answer on show. */
export async function otherAnswers(
  doc: NetworkDocument,
  capacity: number,
  { source, options, doubts }: { source: string | Blob; options: ReadOptions; doubts: Doubt[] }
): Promise<RaisedDoubt[]> {
  const { network, query } = doc;
  const tried = Math.max(
    0,
    ...problemOf(doc).whatIfs.map((each) => ('arc' in each ? each.capacity : 0))
  );
  const readWith: Reading['readWith'] = async (change) =>
    read(
      typeof source === 'string' ? source : await bytesOf(source),
      contextFor({ ...options, ...change })
    );
  const found = raisedDoubts({ network, doubts, readWith, tried }, (other, change) => {
    // The switch's own action is tried, so that the what-ifs carry over as they then would.
    const action = { kind: 'read' as const, network: other, notes: [], query };
    const next = problemOf(changed({ ...doc, unread: 'options' }, action));
    const answer = {
      network: next.network,
      ...solve(underWhatIfs(next.network, next.whatIfs), next.from, next.to)
    };
    return otherAnswer({ network, capacity }, answer, change);
  });
  const raised: RaisedDoubt[] = [];
  for await (const doubt of found) raised.push(doubt);
  return raised;
}
