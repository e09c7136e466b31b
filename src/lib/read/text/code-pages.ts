// Text that is not UTF-8 is tried in each usual code page, and judged by whether its words could be words.
// A detector that counts letter pairs needs prose: on a few names it takes Big5 for GBK, and Cyrillic for Latin.

import { InputError, type Choice } from '../../network/input-error.js';
import { caution, type Context, type ReadOptions } from '../context.js';
import { readChoice, readError, readNote } from '../messages.js';
import { decodeAs } from './bytes.js';
import { lineAt } from './lines.js';
import { CYRILLIC_PAGE, MALFORMED, PAGES, WESTERN_PAGE, type CodePage } from './spelling.js';

/** The first words that have a byte beyond ASCII. In none of these pages is a byte below “0” part of a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && sample.length < 10_000; start = ++end) {
    let isAscii = true;
    for (; end < bytes.length && bytes[end] >= 0x30; end++) isAscii &&= bytes[end] < 0x80;
    if (!isAscii) sample.push(...bytes.subarray(start, Math.min(end, start + 10_000)), 10);
  }
  return Uint8Array.from(sample);
}

/** Accented letters sit among ASCII ones; Cyrillic letters sit among their own. */
function usualPage(bytes: Uint8Array): CodePage {
  const isLatin = (byte = 0): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
  let balance = 0;
  for (let i = 0; i < bytes.length; i++)
    if (bytes[i] >= 0xc0) balance += isLatin(bytes[i - 1]) || isLatin(bytes[i + 1]) ? -1 : 1;
  return balance > 0 ? CYRILLIC_PAGE : WESTERN_PAGE;
}

/** Read in a code page, mostly UTF-8 text would spell one name in two ways, and so split a vertex. */
function refuseMixed(bytes: Uint8Array, codePage: string): void {
  const text = decodeAs('utf-8', bytes).replace(/\r\n?/g, '\n');
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  if (balance <= 0) return;
  throw new InputError(
    readError.mixedEncodings(lineAt(text, text.indexOf('\ufffd'))),
    ['utf-8', codePage].map((encoding) => ({
      label: readChoice.encoding(encoding),
      options: { encoding }
    }))
  );
}

interface Decoding {
  page: CodePage;
  /** The distinct words that are not plain ASCII. */
  words: string[];
  strangeness: number;
}

/** Each different way to read the sample, the least strange first. Of equals, `usual` comes first. */
function decodingsOf(sample: Uint8Array, usual: CodePage): Decoding[] {
  return [...new Set([usual, ...PAGES])]
    .map((page) => {
      const all = decodeAs(page.encoding, sample).split(/(?:(?![a-zA-Z])\p{ASCII})+/u);
      const words = [...new Set(all)]
        .filter((word) => /\P{ASCII}/u.test(word))
        .map((word) => word.slice(0, 40));
      return { page, words, strangeness: page.strangeness(words) };
    })
    .sort((a, b) => a.strangeness - b.strangeness)
    .filter(
      ({ page, words }, i, all) =>
        page === usual || all.findIndex((other) => `${other.words}` === `${words}`) === i
    );
}

/** A few names to judge a decoding by: first those that another one spells otherwise. */
function namesIn({ words }: Decoding, rivals: Decoding[]): string[] {
  const isDisputed = (word: string): boolean => rivals.some((rival) => !rival.words.includes(word));
  return [...words].sort((a, b) => Number(isDisputed(b)) - Number(isDisputed(a))).slice(0, 3);
}

const choiceOf = (decoding: Decoding, rivals: Decoding[]): Choice<ReadOptions> => ({
  label: readChoice.spelling({
    encoding: decoding.page.encoding,
    names: namesIn(decoding, rivals)
  }),
  options: { encoding: decoding.page.encoding }
});

/** The code page in which the names read as words. Asks, and shows the names, unless just one does. */
export function codePageOf(bytes: Uint8Array, context: Context): string {
  const sample = sampleOf(bytes);
  const usual = usualPage(sample);
  const all = decodingsOf(sample, usual);
  const expected = all.find(({ page }) => page === usual)!;
  const sound = all.filter(({ strangeness }) => !strangeness);
  // Pairs of East Asian bytes are often valid UTF-8 by chance.
  if (!sound.some(({ page }) => page.isIdeographic)) refuseMixed(bytes, usual.encoding);

  const isExpected = expected.strangeness < (sound.length ? 0.1 : 0.5);
  const isGarbled = expected.words.some((word) => MALFORMED.test(word));
  if (!isExpected && !(isGarbled && sound.length === 1 && sound[0].words.length > 2)) {
    const candidates = all.filter(
      (other, i) => i < Math.max(sound.length, 3) || (other === expected && !isGarbled)
    );
    throw new InputError(
      readError.whichEncoding(),
      candidates.map((decoding) => choiceOf(decoding, [expected, all[0]]))
    );
  }
  const chosen = isExpected ? expected : sound[0];
  const { encoding } = chosen.page;
  const rivals = sound.filter(
    (other) => other !== chosen && other.page.encoding === 'windows-1250'
  );
  const note = readNote.guessedEncoding({ encoding, names: namesIn(chosen, rivals) });
  caution(context, note, ...rivals.map((rival) => choiceOf(rival, [chosen])));
  return encoding;
}
