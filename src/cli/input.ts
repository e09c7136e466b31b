import { createReadStream, readFileSync, statSync } from 'node:fs';
import { commandError } from './messages.js';
import type { RaisedDoubt, Reading } from '../lib/doubts/other-reading.js';
import { textOf } from '../lib/messages/message.js';
import { InputError } from '../lib/network/input-error.js';
import { checkByteCount } from '../lib/network/limits.js';
import type { Network } from '../lib/network/network.js';
import { contextFor, type Findings, type ReadOptions } from '../lib/read/context.js';
import { readNote } from '../lib/read/messages.js';
import { read } from '../lib/read/read.js';
import { choiceText } from './arguments.js';

const isLongFile = (file: string): boolean => file !== '-' && statSync(file).size > 2 ** 22;

async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    if (file !== '-') checkByteCount(statSync(file).size);
    if (isLongFile(file)) return readFileSync(file);
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      checkByteCount((length += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(commandError.unreadable({ file, code })) : error;
  }
  return Buffer.concat(chunks);
}

export async function readFile(file: string, options: ReadOptions): Promise<Findings & Reading> {
  const [bytes, context] = [await bytesOf(file), contextFor(options)];
  const network = await read(bytes, context);
  const { notes, doubts } = context.found;
  // A long file's bytes are freed before the solving, and are read anew if a doubt needs them.
  const isFreed = isLongFile(file);
  if (isFreed) structuredClone(null, { transfer: [bytes.buffer as ArrayBuffer] });
  const readWith = async (change: ReadOptions): Promise<Network> =>
    read(isFreed ? await bytesOf(file) : bytes, contextFor({ ...options, ...change }));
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
