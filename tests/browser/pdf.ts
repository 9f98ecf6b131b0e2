import { inflateSync } from 'node:zlib';

/** Reads as much of Chromium's PDF as the tests need: each page's letters, how far they reach, and its lines. */

const TOKEN = /<[\da-f]+>|\/[\w.]+|-?[\d.]+(?:e-?\d+)?|[A-Za-z]+\*?/gi;
const PER_MM = 72 / 25.4;
/** The height of the text area of A4, and the margin under it, mm. */
const [TEXT_HEIGHT, FOOT] = [270, 15];

const idsAfter = (key, text) => new RegExp(`/${key} (\\d+) 0 R`).exec(text)?.[1];
const fromHex = (hex) => String.fromCharCode(...hex.match(/.{4}/g).map((unit) => parseInt(unit, 16)));

function objectsOf(pdf) {
  const objects = new Map();
  for (const [, id, body] of pdf.toString('latin1').matchAll(/(\d+) 0 obj\n(.*?)\nendobj/gs)) {
    const [, head = body, stream] = /^(.*?) stream\n(.*)\nendstream$/s.exec(body) ?? [];
    const text = stream && head.includes('FlateDecode') ? inflateSync(Buffer.from(stream, 'latin1')) : stream;
    objects.set(id, { head, text: text?.toString('latin1') });
  }
  return objects;
}

/** From a font's glyph numbers to letters. */
function lettersOf(cmap = '') {
  const letters = new Map();
  const sections = (kind) => (cmap.match(new RegExp(`begin${kind}[^]*?end${kind}`, 'g')) ?? []).join();
  for (const [, glyph, hex] of sections('bfchar').matchAll(/<(\w+)> <(\w+)>/g)) {
    letters.set(parseInt(glyph, 16), fromHex(hex));
  }
  for (const [, ...range] of sections('bfrange').matchAll(/<(\w+)> <(\w+)> <(\w+)>/g)) {
    const [from, to, first] = range.map((hex) => parseInt(hex, 16));
    for (let glyph = from; glyph <= to; glyph++)
      letters.set(glyph, String.fromCharCode(first + glyph - from));
  }
  return letters;
}

const multiply = ([a, b, c, d, e, f], [A, B, C, D, E, F]) => [
  a * A + b * C,
  a * B + b * D,
  c * A + d * C,
  c * B + d * D,
  e * A + f * C + E,
  e * B + f * D + F,
];

function readPage(head, objects) {
  const page = { text: '', lines: [], rules: [], emptyShare: 1 };
  const saved = [];
  let [matrix, operands, path, letters] = [[1, 0, 0, 1, 0, 0], [], [], new Map()];
  let [pen, box] = [matrix];
  for (const [token] of objects.get(idsAfter('Contents', head)).text.matchAll(TOKEN)) {
    if (!/^[a-z]/i.test(token)) {
      operands.push(token);
      continue;
    }
    if (token === 'q') saved.push(matrix);
    else if (token === 'Q') matrix = saved.pop();
    else if (token === 'cm') matrix = multiply(operands.map(Number), matrix);
    else if (['m', 'l', 'c'].includes(token)) {
      const [x, y] = multiply([1, 0, 0, 1, ...operands.slice(-2).map(Number)], matrix).slice(4);
      path.push({ x: x / PER_MM, y: y / PER_MM });
    } else if (token === 're') {
      box = operands.slice(-2).map((size) => Math.abs(size * matrix[0]) / PER_MM);
    } else if (/^(S|[Bfn]\*?)$/.test(token)) {
      if (token === 'S') page.lines.push(path);
      if (token === 'f' && box?.[1] < 0.5) page.rules.push(box[0]);
      [path, box] = [[]];
    } else if (token === 'Tm') {
      pen = operands.slice(-6).map(Number);
    } else if (token === 'Td') {
      pen = multiply([1, 0, 0, 1, ...operands.slice(-2).map(Number)], pen);
    } else if (token === 'Tf') {
      const font = objects.get(idsAfter(operands[0].slice(1), head));
      letters = lettersOf(objects.get(idsAfter('ToUnicode', font.head))?.text);
    } else if (token === 'Tj') {
      const above = multiply(pen, matrix)[5] / PER_MM - FOOT;
      if (above > 0) page.emptyShare = Math.min(page.emptyShare, above / TEXT_HEIGHT);
      const glyphs = operands[0].match(/\w{4}/g) ?? [];
      page.text += glyphs.map((glyph) => letters.get(parseInt(glyph, 16)) ?? '').join('');
    }
    operands = [];
  }
  return page;
}

/**
 * Prints as the browser's own command does. Text is in the order drawn, left to right; points are in mm. `rules` are
 * the lengths of thin level bars, and `emptyShare` is the part of the text area that lies under the last text.
 */
export async function printed(page) {
  const objects = objectsOf(await page.pdf({ preferCSSPageSize: true }));
  return [...objects.values()]
    .filter(({ head }) => /\/Type \/Page\b/.test(head))
    .map(({ head }) => readPage(head, objects));
}
