// The parts of an xlsx archive that its sheets rely on.

import { strFromU8, unzipSync, type Unzipped } from 'fflate';
import { getFormatFromId, getFormatInfo } from 'numfmt';
import { InputError } from '../../network/input-error.js';
import { checkByteCount } from '../../network/limits.js';
import { readError } from '../messages.js';
import { decodeAs, startsWith } from '../text/bytes.js';
import { enclosing, walkXml, type Element } from '../text/xml.js';
import { knownUnit } from '../units.js';

/** How a cell's number is shown: by its code, which may make it a date or put a unit after it. */
export interface NumberFormat {
  code: string;
  isDate: boolean;
  unit?: string;
}

export interface Parts {
  sheets: { name: string; isHidden: boolean; isChart: boolean; xml: () => string }[];
  strings: string[];
  /** By a cell's style. */
  formats: NumberFormat[];
  /** Whether the program that wrote it left the formulas for a spreadsheet to work out. */
  isUncomputed: boolean;
  /** Excel for the Mac once counted its days from 1904. */
  firstDay: number;
}

const damaged = (): InputError => new InputError(readError.workbookDamaged());

const OTHER_ARCHIVES: [part: RegExp, format: string][] = [
  [/^content\.xml$/, 'OpenDocument (.ods)'],
  [/^xl\/workbook\.bin$/, 'Excel .xlsb'],
  [/^word\//, 'Word'],
  [/^ppt\//, 'PowerPoint'],
  [/\.iwa$/, 'Apple Numbers'],
  [/\.npy$/, 'NumPy .npz'],
  [/^Project_xml$/, 'Gephi'],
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

function formatOf(code: string): NumberFormat {
  const [shown] = code.split(';');
  const literal = (shown.match(/"[^"]*"|\\./g) ?? [])
    .map((part) => part.replace(/^["\\]|"$/g, ''))
    .join('')
    .trim();
  // A number that is shown in thousands is not stored in the unit that is shown.
  const { isDate, scale } = getFormatInfo(code);
  return { code, isDate, unit: knownUnit(literal) && scale === 1 ? literal : undefined };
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
  const walk = (path: string | undefined, close: (element: Element) => void): void => {
    if (path) walkXml(xmlAt(path), { part: path }, { close });
  };
  const named = (part: RegExp): string | undefined => paths.find((name) => part.test(name));

  const parts: Parts = { sheets: [], strings: [], formats: [], isUncomputed: false, firstDay: 0 };
  const targets = new Map<string | undefined, string>();
  // A part is found by its id or by its type, since its name is up to the program that wrote it.
  walk(named(/workbook\d*\.xml\.rels$/), ({ attributes: { Id, Type = '', Target = '' } }) => {
    for (const key of [Id, Type.split('/').at(-1)])
      targets.set(key, `xl/${Target}`.replace(/^xl\/(\.\.)?\/|(?<=\/)\.\//g, ''));
  });
  const partFor = (type: string): string | undefined =>
    paths.find((path) => path === targets.get(type)) ?? named(new RegExp(`${type}\\.xml$`, 'i'));
  walk(named(/workbook\d*\.xml$/), ({ tag, attributes }) => {
    if (tag === 'calcPr') parts.isUncomputed = /^(1|true)$/.test(attributes.fullCalcOnLoad ?? '');
    if (/^(1|true)$/.test(attributes.date1904 ?? '')) parts.firstDay = 1462;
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
  walk(partFor('sharedStrings'), (element) => {
    if (isShownText(element)) text += element.text;
    if (element.tag !== 'si') return;
    parts.strings.push(unescaped(text));
    text = '';
  });
  const codes = new Map<string | undefined, string | undefined>();
  // The library takes the Thai dates for numbers.
  const builtIn = (id: number): string => getFormatFromId(id >= 71 && id <= 81 ? 14 : id || 0);
  walk(partFor('styles'), ({ tag, attributes: { numFmtId, formatCode }, parent }) => {
    if (tag === 'numFmt' && parent?.tag === 'numFmts') codes.set(numFmtId, formatCode);
    if (tag === 'xf' && parent?.tag === 'cellXfs')
      parts.formats.push(formatOf(codes.get(numFmtId)?.slice(0, 300) ?? builtIn(Number(numFmtId))));
  });
  return parts;
}
