// The parts of an xlsx workbook of plain values (ECMA-376), as text.
// hucre streams only a single sheet, and holds a workbook of several in memory.
import type { Row } from '@spandrel/study';

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CHARACTERS_A_CELL = 32_767;

/** XML cannot hold control characters, so the format writes them as _x0007_, and guards text that looks like that. */
function escaped(text: string): string {
  return text
    .replace(/[&<>\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(
      /(?![\t\n])[\p{Cc}\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/gu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    );
}

/** A, B, …, Z, AA, … for the columns from 0. */
function columnLetters(column: number): string {
  return (
    (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

function cellXml(value: Row[string], address: string): string {
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (Number.isFinite(value)) return `<c r="${address}"><v>${value}</v></c>`;
  const text = escaped(String(value ?? '').slice(0, CHARACTERS_A_CELL));
  return text && `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

/** Lines count from 1. Text is never a formula, whatever it begins with. */
export function rowXml(values: Row[string][], line: number): string {
  return `<row r="${line}">${values.map((value, i) => cellXml(value, columnLetters(i) + line)).join('')}</row>`;
}

/** What goes before a sheet's rows. Widths are in characters, and the first row stays in view if it is `frozen`. */
export function sheetStart(widths: number[], frozen: boolean): string {
  const pane = frozen ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : '';
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${HEAD}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>`;
}

export const SHEET_END = '</sheetData></worksheet>';

export function sheetPath(position: number): string {
  return `xl/worksheets/sheet${position + 1}.xml`;
}

function relationships(type: string, targets: string[]): string {
  const entries = targets.map(
    (target, i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `${HEAD}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** All parts but the sheets, by path, for sheets of these names. */
export function workbookParts(names: string[]): Record<string, string> {
  const paths = names.map((_, i) => sheetPath(i));
  const typeOf = (path: string, kind: string): string =>
    `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const types = [typeOf('xl/workbook.xml', 'sheet.main'), ...paths.map((path) => typeOf(path, 'worksheet'))];
  const sheets = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  return {
    '[Content_Types].xml': `${HEAD}<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships('officeDocument', ['xl/workbook.xml']),
    'xl/workbook.xml': `${HEAD}<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      'worksheet',
      paths.map((path) => path.slice('xl/'.length)),
    ),
  };
}
