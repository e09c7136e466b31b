// The usual code pages, and what words look like in the languages of each.

import { lastOf } from '../../network/memo.js';
import { decodeAs } from './bytes.js';

export interface CodePage {
  encoding: string;
  isIdeographic?: boolean;
  /** The share of the words, or of their letters, that are strange in this script. */
  strangeness: (words: string[]) => number;
}

const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** Signs in a word, a capital after a small letter, or a run of accented letters. */
export const MALFORMED =
  /[ƒˆ]|[^\p{L}\p{ASCII}\u00a0’‘“”„«»–—…°·×€£§®©™²³½¼¾ºª´№]|[£§®©™½¼¾×€…«“„]\p{L}\p{Ll}|\p{L}[£§®©™½¼¾€…«„°ºª²³]\p{L}|\p{L}{2}[³£§½¼¾]|^[³º]\p{L}{2}|\p{Ll}(?![A-Z])\p{Lu}(?!\p{Ll})/u;
const ACCENTS_IN_A_ROW = /(?:(?![a-z])\p{L}){4}|(?:(?![a-z])[\p{L}\p{S}]){3}.?[^\p{ASCII}]{2}/iu;
/** Where no western language has these letters, though they are what Central European ones turn into. */
const UNWESTERN =
  /[ìòù]\p{L}|^È\p{L}|è[aeiouíáéky]|[aeiouí]è$|ê[aeiou]|ñ(?![aeiouáéíóúü])|(?<![aeiouáéíóúgAEIOU])ñ|[aeiou]æ|õ(?!e)|ø[aeiouíá]|[aeiouí]ø|^Ø[aeiouí]|ã(?![oe]|s?$)|\p{L}þ|^Ý|^Ð\p{Ll}|(?<![aeou])ï|[^oa]û[^lrtmnc]/u;

function latin(...alphabets: string[]): CodePage['strangeness'] {
  const patterns = alphabets.map((letters) => new RegExp(`(?![a-z${letters}])\\p{L}`, 'iu'));
  return (words) =>
    Math.min(
      ...patterns.map((foreign) =>
        shareOf(words, (word) => MALFORMED.test(word) || foreign.test(word))
      )
    );
}

/** Words wholly in one language's letters, with their capitals first and a vowel among them. */
const alphabet =
  (vowels: RegExp, ...languages: string[]): CodePage['strangeness'] =>
  (words) => {
    const parts = words.map((word) => word.replace(/^[«“„№]|[»”“°]$/g, '').split(/[\u00a0’–—№]/));
    const shares = languages.map((letters) => {
      const word = new RegExp(`^(?:(?=\\p{Lu})[${letters}])*(?:(?=\\p{Ll})[${letters}])*$`, 'u');
      const isMute = (part: string): boolean =>
        part.length > 3 && /\p{Ll}/u.test(part) && !vowels.test(part);
      const isStrange = (part: string): boolean =>
        /\P{ASCII}/u.test(part) && (!word.test(part) || isMute(part));
      return shareOf(parts, (pieces) => pieces.some(isStrange));
    });
    return Math.min(...shares);
  };

/** The commonest characters of each East Asian standard come first in it, so a range of lead bytes holds them. */
function ideographic(encoding: string, firstTrail: number, ...leads: number[][]): CodePage {
  const commonest = lastOf((): Set<string> => {
    const bytes: number[] = [];
    for (const [first, last] of leads)
      for (let lead = first; lead <= last; lead++)
        for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 10);
    return new Set(decodeAs(encoding, Uint8Array.from(bytes)));
  });
  // Names do use a rare character now and then.
  const allowance = encoding === 'euc-kr' ? 0 : 0.25;
  function strangeness(words: string[]): number {
    const letters = [...words.join('').replace(/\p{ASCII}/gu, '')];
    if (letters.includes('\ufffd') || words.some((word) => /[a-z]\P{ASCII}+[a-z]/u.test(word)))
      return 1;
    return Math.max(0, shareOf(letters, (letter) => !commonest().has(letter)) - allowance);
  }
  return { encoding, isIdeographic: true, strangeness };
}

const CENTRAL = latin('ąćęłńóśźżäöüáčďéěíňřšťúůýžĺľôŕőűăâîşţđ');
const CYRILLIC = alphabet(
  /[аеёиоуыэюяіїєъ]/i,
  'А-яЁёІіЇїЎў',
  'А-ШЬЮЯа-шьюяЩщІіЇїЄєҐґ',
  'А-ИК-Ша-ик-шЈјЉљЊњЋћЂђЏџ'
);

export const WESTERN_PAGE: CodePage = {
  encoding: 'windows-1252',
  strangeness: (words) =>
    shareOf(words, (word) =>
      [MALFORMED, ACCENTS_IN_A_ROW, UNWESTERN].some((test) => test.test(word))
    )
};
export const CYRILLIC_PAGE: CodePage = { encoding: 'windows-1251', strangeness: CYRILLIC };
export const PAGES: CodePage[] = [
  WESTERN_PAGE,
  CYRILLIC_PAGE,
  { encoding: 'windows-1250', strangeness: CENTRAL },
  { encoding: 'iso-8859-2', strangeness: CENTRAL },
  ideographic('euc-kr', 0xa1, [0xa1, 0xa1], [0xa3, 0xa3], [0xb0, 0xc8]),
  ideographic('shift_jis', 0x40, [0x81, 0x83], [0x88, 0x98]),
  ideographic('gb18030', 0xa1, [0xa1, 0xa1], [0xa3, 0xa3], [0xb0, 0xd7]),
  ideographic('big5', 0x40, [0xa1, 0xa1], [0xa4, 0xc6]),
  ideographic('euc-jp', 0xa1, [0xa1, 0xa5], [0xb0, 0xcf]),
  { encoding: 'windows-1254', strangeness: latin('çğıİöşüâî') },
  { encoding: 'windows-1257', strangeness: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž') },
  { encoding: 'windows-1253', strangeness: alphabet(/[αεηιουωάέήίόύώ]/i, 'Ά-ώ') },
  { encoding: 'koi8-r', strangeness: CYRILLIC },
  { encoding: 'ibm866', strangeness: CYRILLIC }
];
