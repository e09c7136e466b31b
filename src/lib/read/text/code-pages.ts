// Text that is not UTF-8 is tried in each usual code page, and judged by whether its words could be words.
// A detector that counts letter pairs needs prose: on a few names it takes Big5 for GBK, and Cyrillic for Latin.

import { InputError, quoted } from '../../network/input-error.js';
import { listed } from '../../network/wording.js';
import { doubt, type Context } from '../reading.js';
import { decodeAs } from './decode.js';
import { lineAt } from './lines.js';

interface CodePage {
  encoding: string;
  script: string;
  /** The share of the words, or of their letters, that are strange in this script. */
  strangeness: (words: string[]) => number;
}

const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** Signs in a word, a capital after a small letter, or a run of accented letters. */
const MALFORMED =
  /[^\p{L}\p{ASCII}\u00a0’‘“”„«»–—…°·×€£§®©™²³½¼¾ºª´№]|[£§®©™½¼¾×€…«“„]\p{L}\p{Ll}|\p{L}[£§®©™½¼¾€…«„°ºª²³]\p{L}|\p{L}{2}[³£§½¼¾]|^[³º]\p{L}{2}|\p{Ll}(?![A-Z])\p{Lu}(?!\p{Ll})/u;
const ACCENTS_IN_A_ROW = /(?:(?![a-z])\p{L}){4}|(?:(?![a-z])[\p{L}\p{S}]){3}.?[^\p{ASCII}]{2}/iu;
/** Where no western language has these letters, though they are what Central European ones turn into. */
const UNWESTERN =
  /[ìòù]\p{L}|^È\p{L}|è[aeiouíáéky]|[aeiouí]è$|ê[aeiou]|ñ(?![aeiouáéíóúü])|(?<![aeiouáéíóúg])ñ|[aeiou]æ|õ(?!e)|ø[aiouíá]|[aeiouí]ø|^Ø[aeiouí]|ã(?![oe]|s?$)|\p{L}þ|^Ý|^Ð\p{Ll}|(?<![aeou])ï|[^oa]û[^lrtmnc]/u;

const latin =
  (...alphabets: string[]): CodePage['strangeness'] =>
  (words) =>
    Math.min(
      ...alphabets.map((letters) => {
        const foreign = new RegExp(`(?![a-z${letters}])\\p{L}`, 'iu');
        return shareOf(words, (word) => MALFORMED.test(word) || foreign.test(word));
      })
    );

const alphabet =
  (letters: string, vowels: RegExp): CodePage['strangeness'] =>
  (words) => {
    const word = new RegExp(`^(?:(?=\\p{Lu})[${letters}])*(?:(?=\\p{Ll})[${letters}])*$`, 'u');
    const isStrange = (part: string): boolean =>
      /\P{ASCII}/u.test(part) &&
      (!word.test(part) || (part.length > 3 && /\p{Ll}/u.test(part) && !vowels.test(part)));
    return shareOf(words, (whole) => whole.split(/[\u00a0«»“”„’–—№°]/).some(isStrange));
  };

/** The commonest characters of each East Asian standard come first in it, so a range of lead bytes holds them. */
const ideographic =
  (encoding: string, leads: [number, number][], firstTrail: number): CodePage['strangeness'] =>
  (words) => {
    const bytes: number[] = [];
    for (const [first, last] of leads)
      for (let lead = first; lead <= last; lead++)
        for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 10);
    const common = new Set(decodeAs(encoding, Uint8Array.from(bytes)));
    const letters = [...words.join('').replace(/\p{ASCII}/gu, '')];
    const isBroken =
      letters.includes('\ufffd') || words.some((word) => /[a-z]\P{ASCII}+[a-z]/u.test(word));
    // Names do use a rare character now and then.
    return isBroken
      ? 1
      : Math.max(
          0,
          shareOf(letters, (letter) => !common.has(letter)) - (encoding === 'euc-kr' ? 0 : 0.25)
        );
  };

const CENTRAL = latin(
  'ąćęłńóśźżäöü',
  'áčďéěíňóřšťúůýžäöü',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž'
);
const CYRILLIC = alphabet('А-яЁёІіЇїЄєҐґЎўЈјЉљЊњЋћЂђЏџ', /[аеёиоуыэюяіїєъ]/i);

const WESTERN_PAGE: CodePage = {
  encoding: 'windows-1252',
  script: 'Western European',
  strangeness: (words) =>
    shareOf(words, (word) =>
      [MALFORMED, ACCENTS_IN_A_ROW, UNWESTERN].some((test) => test.test(word))
    )
};
const CYRILLIC_PAGE: CodePage = {
  encoding: 'windows-1251',
  script: 'Cyrillic',
  strangeness: CYRILLIC
};
const PAGES: CodePage[] = [
  WESTERN_PAGE,
  CYRILLIC_PAGE,
  { encoding: 'windows-1250', script: 'Central European', strangeness: CENTRAL },
  { encoding: 'iso-8859-2', script: 'Central European', strangeness: CENTRAL },
  {
    encoding: 'euc-kr',
    script: 'Korean',
    strangeness: ideographic(
      'euc-kr',
      [
        [0xa1, 0xa1],
        [0xa3, 0xa3],
        [0xb0, 0xc8]
      ],
      0xa1
    )
  },
  {
    encoding: 'shift_jis',
    script: 'Japanese',
    strangeness: ideographic(
      'shift_jis',
      [
        [0x81, 0x83],
        [0x88, 0x98]
      ],
      0x40
    )
  },
  {
    encoding: 'gb18030',
    script: 'Simplified Chinese',
    strangeness: ideographic(
      'gb18030',
      [
        [0xa1, 0xa1],
        [0xa3, 0xa3],
        [0xb0, 0xd7]
      ],
      0xa1
    )
  },
  {
    encoding: 'big5',
    script: 'Traditional Chinese',
    strangeness: ideographic(
      'big5',
      [
        [0xa1, 0xa1],
        [0xa4, 0xc6]
      ],
      0x40
    )
  },
  {
    encoding: 'euc-jp',
    script: 'Japanese',
    strangeness: ideographic(
      'euc-jp',
      [
        [0xa1, 0xa5],
        [0xb0, 0xcf]
      ],
      0xa1
    )
  },
  { encoding: 'windows-1254', script: 'Turkish', strangeness: latin('çğıİöşüâî') },
  {
    encoding: 'windows-1257',
    script: 'Baltic',
    strangeness: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž')
  },
  { encoding: 'windows-1253', script: 'Greek', strangeness: alphabet('Ά-ώ', /[αεηιουωάέήίόύώ]/i) },
  { encoding: 'koi8-r', script: 'Cyrillic', strangeness: CYRILLIC },
  { encoding: 'ibm866', script: 'Cyrillic', strangeness: CYRILLIC }
];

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
    `Line ${lineAt(text, text.indexOf('\ufffd'))} holds a byte that is not UTF-8, although most of the text is. Retype that line, or choose how to read the text.`,
    ['utf-8', codePage].map((encoding) => ({
      label: `Read it as ${encoding}`,
      options: { encoding }
    }))
  );
}

/** The code page in which the names read as words. Asks, and shows the names, unless just one does. */
export function codePageOf(bytes: Uint8Array, context: Context): string {
  const sample = sampleOf(bytes);
  const usual = usualPage(sample);
  const tried = PAGES.map((page) => {
    const words = [
      ...new Set(decodeAs(page.encoding, sample).split(/(?:(?![a-zA-Z])\p{ASCII})+/u))
    ].filter((word) => /\P{ASCII}/u.test(word));
    return { page, words, strangeness: page.strangeness(words.map((word) => word.slice(0, 60))) };
  });
  const expected = tried.find(({ page }) => page === usual)!;
  const readings = [expected, ...tried.filter((other) => other !== expected)]
    .sort((a, b) => a.strangeness - b.strangeness)
    .filter(({ words }, i, all) => all.findIndex((other) => `${other.words}` === `${words}`) === i);
  const sound = readings.filter(({ strangeness }) => !strangeness);
  if (sound.every(({ page }) => !/Chinese|Japanese|Korean/.test(page.script)))
    refuseMixed(bytes, usual.encoding);

  const isExpected = !expected.strangeness || expected.strangeness < (sound.length ? 0.1 : 0.5);
  const isPlain =
    sound.length === 1 &&
    expected.words.some((word) => MALFORMED.test(word)) &&
    sound[0].words.length > 2;
  const namesIn = ({ words }: typeof expected, rival = expected): string[] =>
    [...words.filter((word) => !rival.words.includes(word)), ...words]
      .filter((word, i, all) => all.indexOf(word) === i)
      .slice(0, 3);
  const choice = (reading: typeof expected): { label: string; options: { encoding: string } } => ({
    label: `${namesIn(
      reading,
      reading === expected ? readings.find((other) => other !== expected) : expected
    )
      .map((word) => word.slice(0, 20))
      .join(', ')} (${reading.page.script})`,
    options: { encoding: reading.page.encoding }
  });
  if (!isExpected && !isPlain) {
    const offered = new Set([
      ...readings.slice(0, Math.max(sound.length, 3)),
      ...(expected.strangeness < 1 ? [expected] : [])
    ]);
    throw new InputError(
      'The text is not UTF-8, and its encoding is in doubt. Which of these spells the names rightly?',
      [...offered].map(choice)
    );
  }
  const chosen = isExpected ? expected : sound[0];
  const note = `The text is not UTF-8, so it was read as ${chosen.page.script} (${chosen.page.encoding}): ${listed(namesIn(chosen, chosen).map(quoted))}.`;
  doubt(
    context,
    note,
    ...sound
      .filter(({ page }) => page !== chosen.page && /Central|Turkish/.test(page.script))
      .slice(0, 2)
      .map(choice)
  );
  return chosen.page.encoding;
}
