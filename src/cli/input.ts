import { createReadStream, statSync } from 'node:fs';
import { InputError } from '../lib/network/input-error.js';
import { checkByteCount } from '../lib/network/limits.js';
import type { Network } from '../lib/network/network.js';
import { read } from '../lib/read/read.js';
import { contextFor, type Findings, type ReadOptions } from '../lib/read/context.js';
import { choiceText } from './arguments.js';

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied'
};

async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    if (file !== '-') checkByteCount(statSync(file).size);
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      checkByteCount((length += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot read ${file}: ${reasons[code] ?? code}.`) : error;
  }
  return Buffer.concat(chunks);
}

export async function readFile(
  file: string,
  options: ReadOptions
): Promise<Findings & { network: Network }> {
  const context = contextFor(options);
  return { network: await read(await bytesOf(file), context), ...context.found };
}

/** The notes for a person: each with the flags that would read the input otherwise. */
export function noteLines({ notes, offers, network }: Findings & { network: Network }): string[] {
  return notes.flatMap((note, i) => [
    note,
    ...offers.filter((offer) => offer.note === note).map(choiceText),
    ...(i === 1 && network.unrated ? ['  To give them a capacity: add --missing NUMBER'] : [])
  ]);
}
