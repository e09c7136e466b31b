import { createReadStream, readFileSync, statSync } from 'node:fs';
import { commandError } from './messages.js';
import type { RaisedDoubt, Reading } from '../lib/doubts/other-reading.js';
import { textOf } from '../lib/messages/message.js';
import { InputError } from '../lib/network/input-error.js';
import { checkByteCount } from '../lib/network/limits.js';
import type { Network } from '../lib/network/network.js';
import { free } from '../lib/network/number-list.js';
import { contextFor, type Findings, type ReadOptions } from '../lib/read/context.js';
import { readNote } from '../lib/read/messages.js';
import { read } from '../lib/read/read.js';
import { choiceText } from './arguments.js';

const LONG = 2 ** 22;

/** A long file, unlike a pipe, can be read again, so its bytes need not be kept. */
async function bytesOf(file: string): Promise<{ bytes: Uint8Array; isLongFile: boolean }> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    const size = file === '-' ? 0 : statSync(file).size;
    checkByteCount(size);
    if (size > LONG) return { bytes: readFileSync(file), isLongFile: true };
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      checkByteCount((length += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(commandError.unreadable({ file, code })) : error;
  }
  return { bytes: Buffer.concat(chunks), isLongFile: false };
}

export async function readFile(file: string, options: ReadOptions): Promise<Findings & Reading> {
  const [{ bytes, isLongFile }, context] = [await bytesOf(file), contextFor(options)];
  const network = await read(bytes, context);
  const { notes, doubts } = context.found;
  if (isLongFile) free([bytes]);
  const readWith = async (change: ReadOptions): Promise<Network> =>
    read(isLongFile ? (await bytesOf(file)).bytes : bytes, contextFor({ ...options, ...change }));
  // A doubt is told with the answer that it would change, or not at all.
  const settled = notes.filter((note) => !doubts.some((doubt) => doubt.note === note));
  return { ...context.found, notes: settled, text: undefined, network, readWith };
}

/** The notes for a person: each with the flags that would read the input otherwise. */
export const noteLines = ({ notes, cautions }: Findings): string[] =>
  notes.flatMap((note) => [
    textOf(note),
    ...(cautions.find((each) => each.note === note)?.alternatives.map(choiceText) ?? []),
    ...(readNote.unratedLeftOut.is(note) ? ['  To give them a capacity: add --missing NUMBER'] : [])
  ]);

export const doubtText = ({ sentence, label, other }: RaisedDoubt): string =>
  `${textOf(sentence)} ${choiceText({ label, options: other }).trim()}`.replaceAll('\u00a0', ' ');
