import { siOf } from '../../quantity/quantity';
import type { Calculator } from '../../worksheet/calculator';
import type { Design } from '../design';
import { evaluate } from '../evaluate';
import { attempt, hasResult, meets, type Work } from './search';
import { domainOf, numericFields, resultOf, variableOf } from './variable';

/** An input is tried at these multiples of its value. The wide ones move a result that goes in steps. */
const FACTORS = [1.1, 0.9, 2, 0.5, 8];

/** The paths of the numeric inputs that change a result, and have a value to start from. */
export function* inputsAffecting(calculator: Calculator, design: Design, result: string): Work<string[]> {
  const present = evaluate(calculator, { ...design, goal: undefined });
  const now = siOf(resultOf(present, result) ?? NaN);
  const paths: string[] = [];
  for (const [path, field] of numericFields(calculator.inputs, design.inputs)) {
    const variable = variableOf(path, field, design.inputs, present);
    if (!variable.known || path === result) continue;
    const domain = domainOf(calculator, design, variable, result);
    const { start, min, max, whole } = variable;
    for (const factor of FACTORS) {
      const x = Math.min(max, Math.max(min, start * factor || ((factor - 1) * (max - min)) / 20));
      const trial = yield* attempt(domain, whole ? Math.round(x) : x);
      if (!hasResult(trial) || meets(trial.y, now)) continue;
      paths.push(path);
      break;
    }
  }
  return paths;
}
