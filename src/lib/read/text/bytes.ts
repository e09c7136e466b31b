import { InputError } from '../../network/input-error.js';
import { readError } from '../messages.js';

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((letter, i) => bytes[i] === letter.charCodeAt(0));

export function decoderFor(
  encoding: string,
  options?: { fatal: boolean }
): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(encoding, options);
  } catch {
    return undefined;
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = decoderFor(encoding);
  if (!decoder) {
    throw new InputError(readError.unknownEncoding(encoding));
  }
  // Streaming avoids a shortcut in Node 20 that mistakes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
