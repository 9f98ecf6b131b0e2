import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import subsetFont from 'subset-font';

const lettersIn = (...ranges) =>
  ranges
    .flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index)),
    )
    .join('');

/** ASCII, Greek, the italic Latin and Greek letters that MathML swaps in for variables, and signs. */
const MATH =
  lettersIn([0x20, 0x7e], [0x391, 0x3c9], [0x1d434, 0x1d467], [0x1d6e2, 0x1d71b]) +
  'ℎ√⌈⌉⌊⌋−×·≈≤≥±°′→←↔↻↺₀₁₂₃₄';
/** Western and central European letters, the Arabic script with its joined forms, and signs. */
const TEXT = lettersIn([0x20, 0x17f], [0x600, 0x6ff], [0x2000, 0x25ff], [0xfb50, 0xfeff]);

const FONTS = {
  'math-font.woff2': ['@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff2', MATH],
  'Vazirmatn-Regular.woff2': ['vazirmatn/fonts/webfonts/Vazirmatn-Regular.woff2', TEXT],
  'Vazirmatn-SemiBold.woff2': ['vazirmatn/fonts/webfonts/Vazirmatn-SemiBold.woff2', TEXT],
};

async function cut([name, [source, letters]]) {
  const whole = await readFile(createRequire(import.meta.url).resolve(source));
  const subset = await subsetFont(whole, letters, { targetFormat: 'woff2' });
  const file = resolve('node_modules/.cache', name);
  await mkdir(resolve(file, '..'), { recursive: true });
  if (!(await readFile(file).catch(() => undefined))?.equals(subset)) await writeFile(file, subset);
  return [name, file];
}

/** Cuts each font to the letters in use, and offers it to stylesheets by its name above. The system has the rest. */
export const fonts = () => ({
  name: 'fonts',
  config: async () => ({
    resolve: { alias: Object.fromEntries(await Promise.all(Object.entries(FONTS).map(cut))) },
  }),
});
