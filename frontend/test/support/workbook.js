import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const JAR = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'jar') : 'jar';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function sheetXml(sheet) {
  const cell = (value) => (value ? `<c><v>${value}</v></c>` : '<c/>');
  const rows = sheet
    .split('\n')
    .map((row, index) => `<row r="${index + 1}">${row.split(',').map(cell).join('')}</row>`);
  return `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

/** The bytes of an .xlsx file. Each sheet is lines of numbers between commas; padding follows the first sheet's XML. */
export function workbook(sheets, { paddingMegabytes = 0 } = {}) {
  const each = (xml) => sheets.map((_, index) => xml(index + 1)).join('');
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIPS}"><sheets>${each((n) => `<sheet name="Sheet${n}" sheetId="${n}" r:id="id${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="id${n}" Target="sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/sheet${index + 1}.xml`, sheetXml(sheet)])),
  };
  const folder = mkdtempSync(join(tmpdir(), 'quasigrid-workbook-'));
  try {
    for (const [name, xml] of Object.entries(parts)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), xml);
    }
    const megabyte = Buffer.alloc(2 ** 20, ' ');
    for (let count = 0; count < paddingMegabytes; count++) appendFileSync(join(folder, 'xl/sheet1.xml'), megabyte);
    execFileSync(JAR, ['--create', '--no-manifest', '--file', 'book.xlsx', ...Object.keys(parts)], { cwd: folder });
    return readFileSync(join(folder, 'book.xlsx'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
