declare module '*/writeXlsxFileUniversal.js' {
  import type { Options, SheetData, SheetOptions } from 'write-excel-file/universal';

  export function generateXlsxFileSync(
    data: SheetData,
    sheet: SheetOptions<Blob>,
    options: Options<Blob>,
  ): Promise<Blob>;
}
