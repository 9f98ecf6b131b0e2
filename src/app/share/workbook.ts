// The package's own entry points zip a large sheet in a `blob:` worker, which the content security policy refuses.
import { generateXlsxFileSync } from '../../../node_modules/write-excel-file/modules/export/writeXlsxFileUniversal.js';
import type { Feature, Row } from 'write-excel-file/universal';
import type { Cell } from '../../core/design/csv';
import type { LanguageRules } from '../../core/quantity/languages';

/** Excel takes a file with more characters in one cell for a damaged one. */
const LONGEST_TEXT = 32_767;
/** In characters. */
const COLUMN_WIDTH = { least: 10, most: 50 };

/** A text too long for its cell goes on in the rows below. */
function splitLongTexts(row: Cell[]): Cell[][] {
  // Half the limit, since a character may take two UTF-16 units.
  const piece = new RegExp(`.{1,${Math.floor(LONGEST_TEXT / 2)}}`, 'gsu');
  const columns = row.map((cell): Cell[] => (typeof cell === 'string' && cell.match(piece)) || [cell]);
  const height = Math.max(...columns.map((pieces) => pieces.length));
  return Array.from({ length: height }, (_, index) => columns.map((pieces) => pieces[index]));
}

function escapeText(text: string): string {
  // The package keeps texts as an object's keys, so "constructor" would spoil the file. It drops the NUL again.
  if (text in Object.prototype) return `${text}\0`;
  // In a workbook `_x0041_` stands for "A", unless its underscore is escaped in the same way.
  const escaped = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // Without a right-to-left mark, a number after a Latin unit and a Persian comma joins the unit.
  return escaped.replace(/([a-z]، )(?=\d)/gi, '$1\u200f');
}

function columnWidth(rows: Cell[][], column: number): number {
  const longest = Math.max(...rows.map((row) => String(row[column] ?? '').length));
  return Math.min(Math.max(longest + 2, COLUMN_WIDTH.least), COLUMN_WIDTH.most);
}

/** Words, as against a unit or a short name, which reads from left to right in any language. */
const isProse = (text: string): boolean =>
  text.length > COLUMN_WIDTH.least || /\p{Script=Arabic}/u.test(text);

/** LibreOffice would set a Persian sentence with Latin units in the wrong order. Prose is the cells that wrap. */
const RIGHT_TO_LEFT_PROSE: Feature<Blob> = {
  files: {
    transform: {
      'xl/styles.xml': { transform: (xml) => xml.replaceAll('wrapText="1"', '$& readingOrder="2"') },
    },
  },
};

/** An Excel workbook of one sheet, whose first row is its headings. No cell is ever a formula. */
export function writeWorkbook(
  rows: Cell[][],
  sheet: string,
  direction: LanguageRules['direction'],
): Promise<Blob> {
  const rightToLeft = direction === 'rtl';
  const data = rows.flatMap(splitLongTexts).map((row, index): Row => {
    const style = {
      align: rightToLeft ? 'right' : 'left',
      alignVertical: 'top',
      fontWeight: index === 0 ? 'bold' : undefined,
    } as const;
    return row.map((cell) => {
      if (typeof cell === 'number') return { ...style, type: Number, value: cell };
      return cell ? { ...style, type: String, value: escapeText(cell), wrap: isProse(cell) } : null;
    });
  });
  const columns = rows[0]?.map((_, column) => ({ width: columnWidth(rows, column) }));
  return generateXlsxFileSync(
    data,
    { sheet, columns, rightToLeft, stickyRowsCount: 1, orientation: 'landscape' },
    { fontFamily: 'Arial', fontSize: 10, features: rightToLeft ? [RIGHT_TO_LEFT_PROSE] : [] },
  );
}
