import { createReadStream, statSync } from 'node:fs';
import { InputError } from '../lib/network/input-error.js';
import { checkByteCount } from '../lib/network/limits.js';
import { readNetwork } from '../lib/read/read.js';
import type { Reading, ReadOptions } from '../lib/read/reading.js';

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

export const readFile = async (file: string, options: ReadOptions): Promise<Reading> =>
  readNetwork(await bytesOf(file), options);
