// Reads typeset MathML as a student would, and works it out with mathjs. It shares no code or unit table with src.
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

/** Each number becomes a variable, and is added to `numbers`, so that its rounding can be tried out. */
function source({ tag, content, className }, numbers) {
  const inner = () => content.map((child) => source(child, numbers));
  switch (tag) {
    case 'mn':
      numbers.push(Number(content.replace('−', '-').replaceAll('\u202f', '')));
      return `n${numbers.length - 1}`;
    case 'mtext':
      return className === 'unit' ? `*${unitOf(content.trim())}` : content.replace('√', 'sqrt');
    case 'mi':
      return NAMES[content] ?? content;
    case 'mo':
      return SIGNS[content] ?? content;
    case 'msub':
      return inner().join('');
    case 'mfrac':
      return `((${inner().join(')/(')}))`;
    case 'msqrt':
      return `sqrt(${inner().join('')})`;
    case 'msup': {
      // A whole power is exact, and must stay so for the units to work out.
      const [base, power] = content;
      return `(${source(base, numbers)}^(${power.tag === 'mn' && /^\d$/.test(power.content) ? power.content : source(power, numbers)}))`;
    }
    default:
      if (content[0].content === '|') return `abs(${source(content[1], numbers)})`;
      return content.at(-1).className === 'unit' ? `(${inner().join('')})` : inner().join('');
  }
}

const compiled = new Map();

function workOut(text, numbers) {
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

/** The value of one side of an equation, and a function for how far the rounding of its numbers to `digits` could move it. */
export function readSide(side, digits) {
  const numbers = [];
  const text = side.map((piece) => source(piece, numbers)).join('');
  const { size, dimensions } = workOut(text, numbers);
  const slack = () =>
    numbers.reduce((sum, number, index) => {
      const half = number && 0.5 * 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(number))) + 1 - digits);
      const moves = [half, -half].map((step) =>
        Math.abs(workOut(text, numbers.with(index, number + step)).size - size),
      );
      // A rounding up or down is only loose where its number really is on the edge of a whole one.
      return sum + Math.max(0, ...moves.filter(Number.isFinite));
    }, 0);
  return { size, dimensions, slack, numbers, text };
}
