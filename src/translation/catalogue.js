// A language's catalogue is a folder of gettext files, one for each folder of the source.
import { po } from 'gettext-parser';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** @typedef {{ file: string, id: string, translation: string }} Entry */

/** @param {string} language */
const folderOf = (language) => `content/${language}/catalogue`;

/**
 * @param {string} language
 * @returns {Entry[]}
 */
export function readCatalogue(language) {
  const folder = folderOf(language);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .flatMap((name) => Object.values(po.parse(readFileSync(`${folder}/${name}`)).translations))
    .flatMap((entries) => Object.values(entries))
    .filter(({ msgid }) => msgid)
    .map(({ msgctxt = '', msgid, msgstr }) => ({
      file: msgctxt,
      id: msgid,
      translation: msgstr[0]
    }));
}

/**
 * @param {Entry[]} entries
 * @returns {(file: string, id: string) => string | undefined}
 */
export function lookUp(entries) {
  const translations = new Map(
    entries.map(({ file, id, translation }) => [`${file} ${id}`, translation])
  );
  return (file, id) => translations.get(`${file} ${id}`) || undefined;
}

/**
 * @param {string} language
 * @param {Entry[]} entries
 */
export function writeCatalogue(language, entries) {
  /** @type {Record<string, import('gettext-parser').GetTextTranslations['translations']>} */
  const areas = {};
  for (const { file, id, translation } of entries) {
    const area = (areas[file.replace(/^lib\//, '').split('/')[0]] ??= {});
    (area[file] ??= {})[id] = { msgctxt: file, msgid: id, msgstr: [translation] };
  }
  const folder = folderOf(language);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const headers = { Language: language, 'Content-Type': 'text/plain; charset=utf-8' };
  for (const [area, translations] of Object.entries(areas))
    writeFileSync(
      `${folder}/${area}.po`,
      po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 })
    );
}
