import { InputError } from '../../network/input-error.js';
import { caution, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import { decodeAs, decoderFor, startsWith } from './bytes.js';
import { lineAt } from './lines.js';

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoderFor('utf-8', { fatal: true })!.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 markup in short pieces, so that a long file is not held twice; nothing, if it is not UTF-8. */
export function inPieces(bytes: Uint8Array): Iterable<string> | undefined {
  function* pieces(): Generator<string | undefined> {
    for (let start = 0, end; start < bytes.length; start = end) {
      end = bytes.indexOf(0x3e, start + 2 ** 15) + 1 || bytes.length;
      yield asUtf8(bytes.subarray(start, end));
    }
  }
  for (const piece of pieces()) if (!piece) return undefined;
  return pieces() as Iterable<string>;
}

/** What an XML declaration or DOT's `charset` says, if it is a code page that is known. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = decodeAs('windows-1252', bytes.subarray(0, 2000));
  const [, xml, dot] =
    head.match(/^\s*<\?xml[^>]*encoding=["']([\w.:-]+)|\bcharset *= *"?([\w-]+)/) ?? [];
  const name = xml ?? dot?.replace(/^latin-1$/i, 'latin1');
  return name && !/^utf|ascii/i.test(name) && decoderFor(name) ? name : undefined;
}

export async function decode(bytes: Uint8Array, context: Context): Promise<string> {
  const { options, found } = context;
  const known = options.encoding ?? utf16Order(bytes);
  // Text that is valid UTF-8 is that, whatever it declares: editors change the one and not the other.
  const text = known ? undefined : asUtf8(bytes);
  if (text !== undefined && !text.includes('\x1b$B')) return text;
  const declared = text === undefined ? declaredEncoding(bytes) : 'iso-2022-jp';
  if (!known && declared) found.notes.push(readNote.declaredEncoding(declared));
  const encoding =
    known ?? declared ?? (await import('./code-pages.js')).codePageOf(bytes, context);
  const decoded = decodeAs(encoding, bytes);
  const fault = decoded.indexOf('\ufffd');
  if (fault >= 0) caution(context, readNote.strayBytes({ encoding, line: lineAt(decoded, fault) }));
  return decoded;
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((b, i) => i % 2 === side && !b).length);
  if (Math.abs(even - odd) < head.length / 6 + 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Removes what terminals, editors and chat windows add, and keeps the line numbers. */
export function tidy(text: string): string {
  /* eslint-disable no-control-regex -- control characters are what this removes */
  const plain = text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/\x1b\[[\d;]{0,20}m|[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/(?<![\0\x1a])[\0\x1a]+(?=\n|$)/g, '')
    .replace(/^ {0,3}```[\w-]* *$/gm, '');
  const control = plain.search(/[\0-\x08\x0e-\x1f]/);
  /* eslint-enable no-control-regex */
  if (control < 0) return plain;
  throw new InputError(readError.controlCharacter(lineAt(plain, control)));
}
