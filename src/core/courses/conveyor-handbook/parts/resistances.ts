// Section 4 of the handbook: its formula 7 for the effective tension, term by term.
import { maybe, tension } from '../../../calculators/conveyor/amounts';
import { BEARING_FRICTION, RETURN_FRICTION } from '../../../calculators/conveyor/friction';
import type { Solution } from '../../../calculators/conveyor/solve';
import { q } from '../../../quantity/quantity';
import { fromSi, GRAVITY, toSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { empirical, line, type Step } from '../../../worksheet/step';
import type { StandardSteps } from '../../course';
import { byWeight, reworked } from './weights';
import { valuesOf } from './symbols';

/** Formula 7 holds for one slope. A longer profile is worked section by section, as the calculator does. */
function frictionSteps(solution: Solution, standard: StandardSteps): Step[] {
  const { conveyor, friction } = solution;
  const steps = standard.take('results.carryFriction', 'results.returnFriction', 'steps.everyFlight');
  if (friction.flights.length > 1) return steps;
  const { idlerResistance = NaN, flexureFactor = NaN } = at(friction.flights, 0).loaded;
  const [length, cold = NaN] = [conveyor.profile.length, friction.temperatureFactor];
  const lines = byWeight({
    ...valuesOf(solution),
    T_x: tension(length * cold * idlerResistance),
    T_yc: tension(length * cold * flexureFactor * GRAVITY * conveyor.beltMass),
    T_ym: tension(length * flexureFactor * GRAVITY * conveyor.loadMass),
  });
  return [
    {
      ...at(steps, 0),
      text: say('conveyorBook.carryTerms'),
      lines: lines('T_x = L*K_t*K_x', 'T_yc = L*K_t*K_y*W_b', 'T_ym = L*K_y*W_m', 'T_fc = T_x + T_yc + T_ym'),
    },
    { ...at(steps, 1), lines: lines(`T_f = ${RETURN_FRICTION}*L*K_t*W_b`) },
  ];
}

/** The handbook gives the figures of one board, with L_b in m and h_s in cm, and doubles them. */
function skirtSteps({ conveyor, accessories }: Solution, standard: StandardSteps): Step[] {
  const { skirtLength, skirtDepth } = conveyor.inputs;
  const load = +(fromSi(accessories.rates.skirtLoad * toSi(1, 'cm2'), 'kgf/m') / 2).toPrecision(6);
  const rubber = +(fromSi(accessories.rates.skirtRubber, 'kgf/m') / 2).toPrecision(6);
  const values = {
    T_SK: q(accessories.skirts, 'kgf'),
    C_s: conveyor.skirtFactor,
    L_b: q(skirtLength, 'm'),
    h_s: q(skirtDepth, 'cm'),
  };
  const source = `T_SK = ${skirtDepth > 0 ? `2*${load}*C_s*L_b*h_s^2 + ` : ''}2*L_b*${rubber}`;
  return standard
    .take('resistances.skirtResistance')
    .map((step) => ({ ...step, lines: [empirical(source, values)] }));
}

function accessorySteps(solution: Solution, standard: StandardSteps): Step[] {
  const steps = [
    ...standard.take('results.tripperResistance', 'resistances.ploughResistance'),
    ...standard.take('resistances.scraperResistance'),
    ...skirtSteps(solution, standard),
    ...standard.take('results.pulleyResistance'),
    ...standard.take('resistances.otherResistance'),
  ];
  const terms = steps.flatMap(({ lines }) => lines?.at(-1)?.symbol ?? []);
  const sum = line(`T_Accessories = ${terms.join(' + ')}`, valuesOf(solution));
  return [...steps, { name: say('conveyorBook.accessories'), lines: [sum] }];
}

export function resistanceSteps(solution: Solution, standard: StandardSteps): Step[] {
  const values = { ...valuesOf(solution), a_i: maybe(solution.friction.idlerForce, 'lbf') };
  const lines = byWeight(values);
  return [
    ...standard.take('steps.usualSizes', 'results.beltMass'),
    ...standard.take('results.temperatureFactor'),
    ...reworked(standard.take('results.loadMass'), () => [line('W_m = [16.667]*Q_t/V', values)]),
    ...reworked(standard.take('results.idlerResistance'), () =>
      lines(`K_x = ${BEARING_FRICTION}*(W_b + W_m) + [0.4536]*a_i/S_i`),
    ),
    ...standard.take('results.flexureFactor'),
    ...frictionSteps(solution, standard),
    ...reworked(standard.take('results.liftForce'), () => lines('T_m = H*W_m')),
    ...accessorySteps(solution, standard),
    ...reworked(standard.take('results.effectiveTension'), () =>
      lines('T_e = T_fc + T_f + T_m + T_Accessories'),
    ),
  ];
}
