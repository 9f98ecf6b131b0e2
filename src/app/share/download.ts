import { writeDesignFile } from '../../core/design/backup';
import type { Design } from '../../core/design/design';

const TYPES = { json: 'application/json', csv: 'text/csv', txt: 'text/plain' };

/** Short enough, at up to four bytes a letter, for every file system. */
const LONGEST_NAME = 56;

/** How long the browser is given to start the download. */
const DOWNLOAD_START_MS = 60_000;

export function downloadBlob(fileName: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

export const download = (name: string, extension: keyof typeof TYPES, text: string): void =>
  downloadBlob(`${name}.${extension}`, new Blob([text], { type: `${TYPES[extension]};charset=utf-8` }));

/** The design's name in any alphabet, without what a file name cannot hold. */
export function fileNameOf({ name = '', calculator }: Design): string {
  const letters = [...name.replace(/[\\/:*?"<>|\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ')];
  return (
    letters
      .slice(0, LONGEST_NAME)
      .join('')
      .replace(/^[ .]+|[ .]+$/g, '') || calculator
  );
}

export const downloadDesign = (design: Design): void =>
  download(`${fileNameOf(design)}.beltwright`, 'json', writeDesignFile(design));
