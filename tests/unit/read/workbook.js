import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cell(value, reference) {
  if (value === '') return '';
  if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
  if (value.xml !== undefined)
    return `<c r="${reference}" ${value.attributes ?? ''}>${value.xml}</c>`;
  if (value.startsWith('#')) return `<c r="${reference}" t="e"><v>${value}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/**
 * The bytes of a small xlsx file with the given sheets, by name. A cell may be `{ xml, attributes }`.
 * `after` is XML that follows the cells of each sheet, and `settings` XML that follows the list of sheets.
 */
export function workbook(
  sheets,
  { hidden, chart, after = '', settings = '', parts = {}, related = {} } = {}
) {
  const names = Object.keys(sheets);
  const files = {
    ...parts,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${name === hidden ? 'hidden' : 'visible'}" r:id="s${i}"/>`).join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${names.map((name, i) => `<Relationship Id="s${i}" Type="${RELATIONS}/worksheet" Target="${name === chart ? 'chart' : 'work'}sheets/sheet${i + 1}.xml"/>`).join('')}${Object.entries(related).map(([type, path]) => `<Relationship Id="${type}1" Type="${RELATIONS}/${type}" Target="${path}"/>`)}</Relationships>`
  };
  Object.values(sheets).forEach((rows, index) => {
    const data = rows.map(
      (row, i) =>
        `<row r="${i + 1}">${row.map((value, j) => cell(value, `${'ABCDEFGHIJ'[j]}${i + 1}`)).join('')}</row>`
    );
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${data.join('')}</sheetData>${after}</worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]))
  );
}
