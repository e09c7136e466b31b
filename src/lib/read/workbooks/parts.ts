// The parts of an xlsx archive that its sheets rely on.

import { strFromU8, unzipSync, type Unzipped } from 'fflate';
import { InputError } from '../../network/input-error.js';
import { checkByteCount } from '../../network/limits.js';
import { readError, type UnreadFormat } from '../messages.js';
import { decodeAs, startsWith } from '../text/bytes.js';
import { enclosing, walkXml, type Element } from '../text/xml.js';
import { knownUnit } from '../units.js';

/** How a cell's number is shown: as a date, or with a unit after it. */
export interface NumberFormat {
  isDate?: boolean;
  unit?: string;
}

export interface Parts {
  sheets: { name: string; isHidden: boolean; isChart: boolean; xml: () => string }[];
  strings: string[];
  /** By a cell's style. */
  formats: NumberFormat[];
  /** Whether the program that wrote it left the formulas for a spreadsheet to work out. */
  isUncomputed: boolean;
}

const damaged = (): InputError => new InputError(readError.workbookDamaged());

const OTHER_ARCHIVES: [part: RegExp, format: UnreadFormat][] = [
  [/^content\.xml$/, 'opendocument'],
  [/^xl\/workbook\.bin$/, 'xlsb'],
  [/^word\//, 'word'],
  [/^ppt\//, 'powerpoint'],
  [/\.iwa$/, 'numbers'],
  [/\.npy$/, 'npz'],
  [/^Project_xml$/, 'gephi'],
  [/\.(csv|txt|graphml|gml|mtx|json|net|dot)$/i, 'zip']
];

/** Unpacks within the size limit, which is checked against what the archive declares and allots. */
function unpack(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let total = 0;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        checkByteCount((total += originalSize), 'unpacked');
        return !names.push(name);
      }
    });
    if (names.some((name) => /workbook\d*\.xml$/.test(name)))
      return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  const other = OTHER_ARCHIVES.find(([part]) => names.some((name) => part.test(name)));
  throw other ? new InputError(readError.unreadFile(other[1])) : damaged();
}

/** Excel writes a character that XML forbids as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

/** Whether an element is text to show, and not the phonetic guide above Japanese. */
export const isShownText = (element: Element): boolean =>
  element.tag === 't' && !enclosing(element, 'rPh');

function formatOf(id: number, code?: string): NumberFormat {
  if (code === undefined)
    return { isDate: (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) };
  const [shown] = code.slice(0, 300).split(';');
  const literal = (shown.match(/"[^"]*"|\\./g) ?? [])
    .map((part) => part.replace(/^["\\]|"$/g, ''))
    .join('')
    .trim();
  const marks = shown.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  // A comma at the end shows the number in thousands, so the unit is not that of the stored number.
  const isScaled = /[0#],+\s*$/.test(marks);
  return {
    isDate: /[dmyh]/i.test(marks),
    unit: knownUnit(literal) && !isScaled ? literal : undefined
  };
}

export function partsOf(bytes: Uint8Array): Parts {
  const files = unpack(bytes);
  const paths = Object.keys(files);
  const xmlAt = (path: string): string => {
    if (!Object.hasOwn(files, path)) throw damaged();
    return startsWith(files[path], '\xff\xfe')
      ? decodeAs('utf-16le', files[path])
      : strFromU8(files[path]);
  };
  const walk = (part: RegExp, close: (element: Element) => void): void => {
    const path = paths.find((name) => part.test(name));
    if (path) walkXml(xmlAt(path), { part: path }, { close });
  };

  const parts: Parts = { sheets: [], strings: [], formats: [], isUncomputed: false };
  const targets = new Map<string | undefined, string>();
  walk(/workbook\d*\.xml\.rels$/, ({ attributes: { Id, Target = '' } }) =>
    targets.set(Id, Target[0] === '/' ? Target.slice(1) : `xl/${Target}`)
  );
  walk(/workbook\d*\.xml$/, ({ tag, attributes }) => {
    if (tag === 'calcPr') parts.isUncomputed = /^(1|true)$/.test(attributes.fullCalcOnLoad ?? '');
    if (tag !== 'sheet') return;
    const path =
      targets.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]) ?? '';
    const [isHidden, isChart] = [
      /hidden/i.test(attributes.state ?? ''),
      /(chart|dialog|macro)sheets\//.test(path)
    ];
    parts.sheets.push({ name: attributes.name ?? '', isHidden, isChart, xml: () => xmlAt(path) });
  });
  if (parts.sheets.length > paths.length) throw damaged();

  let text = '';
  walk(/sharedStrings\.xml$/i, (element) => {
    if (isShownText(element)) text += element.text;
    if (element.tag !== 'si') return;
    parts.strings.push(unescaped(text));
    text = '';
  });
  const codes = new Map<string | undefined, string | undefined>();
  walk(/styles\.xml$/, ({ tag, attributes: { numFmtId, formatCode }, parent }) => {
    if (tag === 'numFmt' && parent?.tag === 'numFmts') codes.set(numFmtId, formatCode);
    if (tag === 'xf' && parent?.tag === 'cellXfs')
      parts.formats.push(formatOf(Number(numFmtId), codes.get(numFmtId)));
  });
  return parts;
}
