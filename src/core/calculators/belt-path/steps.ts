import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import { line, linesWith, type Step, type Symbols } from '../../worksheet/step';
import type { Solution } from './solve';
import { after, netWrap, TURN, turnAt, type Path } from './trace';

/** Pulleys count from 1, and span k leaves pulley k. */
function symbolsOf({ path, running }: Solution): Symbols {
  const symbols: Symbols = {
    L: q(path.length, 'length'),
    Σ: q(netWrap(path), 'angle'),
    v: running && q(running.beltSpeed, 'velocity'),
  };
  path.pulleys.forEach(({ x, y, diameter }, index) => {
    const span = at(path.spans, index);
    const wrap = at(path.wraps, index);
    const own: Symbols = {
      x: q(x, 'length'),
      y: q(y, 'length'),
      d: q(diameter, 'length'),
      C: q(span.centreDistance, 'length'),
      ψ: q(span.bearing, 'angle'),
      α: q(span.tilt, 'angle'),
      φ: q(span.heading, 'angle'),
      s: q(span.length, 'length'),
      θ: q(wrap, 'angle'),
      b: q((wrap * diameter) / 2, 'length'),
      n: running && q(at(running.speeds, index), 'rotation'),
    };
    for (const [name, value] of Object.entries(own)) symbols[`${name}_${index + 1}`] = value;
  });
  return symbols;
}

/** A sum of terms, each with its sign. */
const signed = (terms: [sign: number, name: string][]): string =>
  terms
    .map(([sign, name]) => `${sign > 0 ? '+' : '-'} ${name}`)
    .join(' ')
    .replace(/^\+ /, '');

function fitSteps({ fit, inputs }: Solution): Step[] {
  if (!fit) return [];
  const [given, moved] = [at(inputs.pulleys, fit.index), at(fit.path.pulleys, fit.index)];
  const k = fit.index + 1;
  const lines = linesWith({
    t: q(fit.travel, 'length'),
    β: q(fit.direction, 'angle'),
    x_0: q(given.x, 'length'),
    y_0: q(given.y, 'length'),
    [`x_${k}`]: q(moved.x, 'length'),
    [`y_${k}`]: q(moved.y, 'length'),
  })('t', `x_${k} = x_0 + t*cos(β)`, `y_${k} = y_0 + t*sin(β)`);
  const text = say('steps.fitText', { length: q(fit.path.length, 'length') });
  return [{ name: say('steps.fit', { pulley: k }), text, lines }];
}

function spanStep({ pulleys, spans, winding }: Path, index: number, symbols: Symbols): Step {
  const [from, to] = [at(pulleys, index), after(pulleys, index)];
  const [j, k] = [index + 1, ((index + 1) % pulleys.length) + 1];
  const { bearing } = at(spans, index);
  const [across, up] = [to.x - from.x, to.y - from.y];
  // An arc cosine loses its digits near the x axis, and an arc tangent near the y axis.
  const halfTurn = across > 0 ? '' : ` ${bearing > 0 ? '+' : '-'} π`;
  const direction =
    Math.abs(across) >= Math.abs(up) ? `atan(Δy/Δx)${halfTurn}` : `${up < 0 ? '-' : ''}acos(Δx/C_${j})`;
  const gap = signed([
    [turnAt(to, winding), `d_${k}`],
    [-turnAt(from, winding), `d_${j}`],
  ]);
  return {
    name: say('steps.span', { from: j, to: k }),
    text: index === 0 ? say('steps.spanText') : undefined,
    lines: linesWith({ ...symbols, Δx: q(across, 'length'), Δy: q(up, 'length') })(
      `Δx = x_${k} - x_${j}`,
      `Δy = y_${k} - y_${j}`,
      `C_${j} = sqrt(Δx^2 + Δy^2)`,
      `ψ_${j} = ${direction}`,
      `α_${j} = asin((${gap})/(2*C_${j}))`,
      `φ_${j} = ψ_${j} - α_${j}`,
      `s_${j} = C_${j}*cos(α_${j})`,
    ),
  };
}

function wrapStep({ pulleys, spans, wraps, winding }: Path, index: number, symbols: Symbols): Step {
  const [k, before] = [index + 1, index || pulleys.length];
  const turn = turnAt(at(pulleys, index), winding);
  const turned = turn * (at(spans, index).heading - at(spans, index - 1).heading);
  const halfTurns = 2 * Math.round((at(wraps, index) - turned) / TURN);
  const difference = turn > 0 ? `φ_${k} - φ_${before}` : `φ_${before} - φ_${k}`;
  const correction = halfTurns === 0 ? '' : ` ${halfTurns > 0 ? '+' : '-'} ${Math.abs(halfTurns)}*π`;
  const inRadians = { ...symbols, [`θ_${k}`]: q(at(wraps, index), 'rad') };
  return {
    name: say('steps.wrap', { pulley: k }),
    text: index === 0 ? say('steps.wrapText') : undefined,
    lines: [
      line(`θ_${k} = ${difference}${correction}`, symbols),
      line(`b_${k} = θ_${k}*d_${k}/2`, inRadians),
    ],
  };
}

export function steps(solution: Solution): Step[] {
  const { path, running } = solution;
  const symbols = symbolsOf(solution);
  const lines = linesWith(symbols);
  const numbers = path.pulleys.map((_, index) => index + 1);
  const wraps = signed(path.pulleys.map((pulley, index) => [turnAt(pulley, 1), `θ_${index + 1}`]));
  const speeds = ['v = π*d_1*n_1', ...numbers.slice(1).map((k) => `n_${k} = n_1*d_1/d_${k}`)];
  return [
    ...fitSteps(solution),
    ...numbers.map((k) => spanStep(path, k - 1, symbols)),
    ...numbers.map((k) => wrapStep(path, k - 1, symbols)),
    { name: say('steps.closure'), text: say('steps.closureText'), lines: lines(`Σ = ${wraps}`) },
    {
      name: say('results.length'),
      text: say('steps.lengthText'),
      lines: lines(`L = ${numbers.map((k) => `b_${k} + s_${k}`).join(' + ')}`),
    },
    { name: say('groups.running'), text: say('steps.runningText'), lines: running && lines(...speeds) },
  ];
}
