import { LANGUAGE_RULES, type Language } from '../quantity/languages';

export type Cell = string | number | undefined;

const DIGITS = 10;

/**
 * An apostrophe goes before whatever could start a formula: at the start of the text, and after anything
 * that a spreadsheet set up for another language might split it at.
 */
const asPlainText = (text: string): string =>
  text.replace(/^(?=[\s\p{C}"]*[=+\-@＝＋－＠])/u, "'").replace(/([,;\t\r\n])(?="*[=+\-@＝＋－＠])/g, "$1'");

/** With a byte-order mark, without which Excel reads UTF-8 as a legacy code page. */
export function writeCsv(rows: Cell[][], language: Language): string {
  const { csvSeparator, decimalMark } = LANGUAGE_RULES[language];
  function write(cell: Cell): string {
    if (typeof cell === 'number') return String(Number(cell.toPrecision(DIGITS))).replace('.', decimalMark);
    return cell ? `"${asPlainText(cell).replaceAll('"', '""')}"` : '';
  }
  const width = Math.max(...rows.map((row) => row.length));
  const writeRow = (row: Cell[]): string =>
    Array.from({ length: width }, (_, column) => write(row[column])).join(csvSeparator);
  return `\ufeff${rows.map(writeRow).join('\r\n')}\r\n`;
}
