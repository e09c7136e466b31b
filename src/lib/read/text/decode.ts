import { InputError } from '../../network/input-error.js';
import type { Context, ReadOptions } from '../reading.js';

type Encoding = NonNullable<ReadOptions['encoding']>;

const binaries: [signature: string, name: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls)'],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\x93NUMPY', 'a NumPy binary file']
];

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((letter, i) => bytes[i] === letter.charCodeAt(0));

export function decode(bytes: Uint8Array, { options, notes }: Context): string {
  const binary = binaries.find(([signature]) => startsWith(bytes, signature));
  if (binary) throw new InputError(`This is ${binary[1]}. Save the data as CSV or xlsx instead.`);
  const known = options.encoding ?? utf16Order(bytes);
  if (known) return decodeAs(known, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const encoding = codePage(bytes);
    refuseMixed(bytes, encoding);
    notes.push(`The text is not UTF-8, so it was read as ${encoding.replace('w', 'W')}.`);
    return decodeAs(encoding, bytes);
  }
}

/** Read in a code page, mostly UTF-8 text would spell one name in two ways, and so split a vertex. */
function refuseMixed(bytes: Uint8Array, codePage: Encoding): void {
  const text = decodeAs('utf-8', bytes);
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  if (balance <= 0) return;
  throw new InputError(
    `Line ${lineAt(text, text.indexOf('\ufffd'))} holds a byte that is not UTF-8, although most of the text is. Retype that line, or choose how to read the text.`,
    (['utf-8', codePage] as const).map((encoding) => ({
      label: `Read it as ${encoding}`,
      options: { encoding }
    }))
  );
}

const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split(/\r\n?|\n/).length;

function decodeAs(encoding: Encoding, bytes: Uint8Array): string {
  // Streaming avoids a shortcut in Node 20 that mistakes Windows-1252 for Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((b, i) => i % 2 === side && !b).length);
  if (Math.abs(even - odd) < head.length / 6 + 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Accented letters sit among ASCII ones; Cyrillic letters sit among their own. */
function codePage(bytes: Uint8Array): Encoding {
  const isLatin = (byte = 0): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
  let balance = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= 0xc0) balance += isLatin(bytes[i - 1]) || isLatin(bytes[i + 1]) ? -1 : 1;
  }
  return balance > 0 ? 'windows-1251' : 'windows-1252';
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
  throw new InputError(
    `Line ${lineAt(plain, control)} holds a control character, so this is not plain text.`
  );
}
