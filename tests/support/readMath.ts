// Reads typeset MathML as a student would: as bare numbers on a pocket calculator, and as quantities with mathjs.
// It shares no code or unit table with src.
import { all, create } from 'mathjs';

const math = create(all);

const UNITS = {
  '°': '(pi/180)',
  rad: '1',
  '%': '0.01',
  rpm: '(1/minute)',
  'rad/s': '(1/(2*pi)/s)',
  Hz: '(1/s)',
  hp: '(745.7 W)',
  PS: '(735.49875 W)',
  t: 'tonne',
  't/h': '(tonne/h)',
  stph: '(ton/h)',
  't/m³': '(tonne/m^3)',
  '°C': 'K',
  '°F': 'degR',
};

function unitOf(symbol) {
  const spelled = symbol
    .replaceAll('²', '^2')
    .replaceAll('³', '^3')
    .replace('·', '*')
    .replace(/\bin\b/, 'inch')
    .replace('min', 'minute');
  return UNITS[symbol] ?? `(${spelled})`;
}

const SIGNS = { '−': '-', '·': '*', ';': ',', '⌈': 'ceil(', '⌉': ')', '⌊': 'floor(', '⌋': ')' };
const NAMES = { π: 'pi', arcsin: 'asin', arccos: 'acos', arctan: 'atan', ln: 'log' };

/**
 * The text of a node, in which each number is a variable and is added to `numbers`. As `quantities` it has its units
 * and no conversion factors; otherwise it has the factors and no units.
 */
function source({ tag, content, className }, numbers, quantities) {
  const read = (child) => source(child, numbers, quantities);
  if (quantities && className === 'conversion') return '1';
  switch (tag) {
    case 'mn':
      numbers.push(Number(content.replace('−', '-').replaceAll('\u202f', '')));
      return `n${numbers.length - 1}`;
    case 'mtext':
      if (className !== 'unit') return content.replace('√', 'sqrt');
      return quantities ? `*${unitOf(content.trim())}` : '';
    case 'mi':
      return NAMES[content] ?? content;
    case 'mo':
      return SIGNS[content] ?? content;
    case 'msub':
      return content.map(read).join('');
    case 'mfrac':
      return `((${content.map(read).join(')/(')}))`;
    case 'msqrt':
      return `sqrt(${content.map(read).join('')})`;
    case 'msup': {
      // A whole power is exact, and must stay so for the units to work out.
      const [base, power] = content;
      return `pow(${read(base)}, ${power.tag === 'mn' && /^\d$/.test(power.content) ? power.content : read(power)})`;
    }
    default: {
      if (content[0].content === '|') return `abs(${read(content[1])})`;
      const text = content.map(read).join('');
      return content.at(-1).className === 'unit' ? `(${text})` : text;
    }
  }
}

function textOf(side, quantities) {
  const numbers = [];
  return { text: side.map((piece) => source(piece, numbers, quantities)).join(''), numbers };
}

const DEGREE = Math.PI / 180;

/** The keys of a pocket calculator that is set to degrees. */
const KEYS = {
  ...Object.fromEntries(
    ['sqrt', 'pow', 'abs', 'ceil', 'floor', 'min', 'max', 'log', 'log10'].map((name) => [name, Math[name]]),
  ),
  ...Object.fromEntries(
    ['sin', 'cos', 'tan'].flatMap((name) => [
      [name, (angle) => Math[name](angle * DEGREE)],
      [`a${name}`, (ratio) => Math[`a${name}`](ratio) / DEGREE],
    ]),
  ),
  pi: Math.PI,
  e: Math.E,
};

const programs = new Map();

/** What the bare numbers of one side of an equation come to, with no knowledge of units. */
export function keyIn(side) {
  const { text, numbers } = textOf(side, false);
  if (!programs.has(text))
    programs.set(
      text,
      new Function(...Object.keys(KEYS), ...numbers.map((_, at) => `n${at}`), `return ${text}`),
    );
  return programs.get(text)(...Object.values(KEYS), ...numbers);
}

const compiled = new Map();

/** The size in SI and the dimensions of one side of an equation, from its numbers and their units. */
export function readQuantity(side) {
  const { text, numbers } = textOf(side, true);
  if (!compiled.has(text)) compiled.set(text, math.compile(text));
  const value = compiled
    .get(text)
    .evaluate(Object.fromEntries(numbers.map((number, index) => [`n${index}`, number])));
  if (!math.isUnit(value)) return { size: value, dimensions: '' };
  return {
    size: value.value,
    dimensions: value.dimensions.some(Boolean)
      ? value.dimensions.map((power) => +power.toFixed(6)).join()
      : '',
  };
}

/** One side of an equation on one line, as a person would type it. */
export function plainText(side) {
  function text({ tag, content }) {
    if (typeof content === 'string') return content.replace(/[\u00a0\u202f]/g, ' ');
    const [first, second] = content.map(text);
    if (tag === 'mfrac') return `{${first}}/{${second}}`;
    if (tag === 'msup') return `${first}^{${second}}`;
    if (tag === 'msub') return `${first}_${second}`;
    return tag === 'msqrt' ? `√{${first}}` : content.map(text).join('');
  }
  return side.map(text).join('');
}
