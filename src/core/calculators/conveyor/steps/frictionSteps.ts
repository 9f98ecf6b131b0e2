import { q } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { interpolated, linesWith, overridden, type Step } from '../../../worksheet/step';
import { maybe, tension } from '../amounts';
import { BEARING_FRICTION, RETURN_FRICTION } from '../friction';
import { ROUGH_UNDER } from '../notes';
import type { Solution } from '../solve';
import { courseNote } from './course';
import { flexureStep } from './flexureStep';
import { symbolsOf } from './symbols';

function usualSizesSteps({ conveyor: { inputs, usual }, weighed }: Solution): Step[] {
  const sizes = [
    ['beltMass', 'results.beltMass', 'linearMass'],
    ['carrySpacing', 'fields.carrySpacing', 'distance'],
    ['returnSpacing', 'fields.returnSpacing', 'distance'],
  ] as const;
  const taken = sizes.filter(([key]) => inputs[key] === undefined && !(weighed && key === 'beltMass'));
  if (!usual || taken.length === 0) return [];
  return [
    {
      name: say('steps.usualSizes'),
      text: say('steps.usualSizesText'),
      mark: 'estimate',
      lookup: {
        table: 'conveyors',
        head: [say('fields.beltWidth'), ...taken.map(([, label]) => say(label))],
        rows: [[q(usual.listedWidth, 'length'), ...taken.map(([key, , as]) => q(usual[key], as))]],
      },
    },
  ];
}

function cemaFactorSteps(solution: Solution): Step[] {
  const { conveyor, friction } = solution;
  const { inputs, overrides } = conveyor;
  const { flexure, flexureFactor } = at(friction.flights, 0).loaded;
  const { temperatureFactor, idlerForce, lookup } = friction;
  if (temperatureFactor === undefined || idlerForce === undefined || flexureFactor === undefined) return [];
  const [cold, idlers] = [say('results.temperatureFactor'), say('results.idlerResistance')];
  // Temperatures go in as plain °C: a difference of them in °F would need an offset that no formula shows.
  const byTemperature =
    lookup && interpolated('conveyors', ['°C', cold], lookup, { symbol: 't' }, { symbol: 'K_t' });
  return [
    byTemperature
      ? {
          name: cold,
          text: say('steps.temperature'),
          mark: temperatureFactor === 1 ? undefined : 'estimate',
          ...byTemperature,
        }
      : overridden(cold, 'K_t', temperatureFactor),
    overrides.idlerResistance === undefined
      ? {
          name: idlers,
          lookup: {
            table: 'conveyors',
            head: [say('fields.idler'), say('steps.idlerForce')],
            rows: [[say(`options.idler.${inputs.idler}`), [q(idlerForce, 'lbf'), q(idlerForce, 'N')]]],
          },
          lines: linesWith({ ...symbolsOf(solution), a_i: q(idlerForce, 'force') })(
            `K_x = ${BEARING_FRICTION}*g*(W_b + W_m) + a_i/S_c`,
          ),
          course: courseNote(solution, 'idlerResistance'),
        }
      : overridden(idlers, 'K_x', q(overrides.idlerResistance, 'forcePerLength')),
    flexure ? flexureStep(solution, flexure) : overridden(say('results.flexureFactor'), 'K_y', flexureFactor),
  ];
}

function flightsStep(solution: Solution): Step {
  const { conveyor, friction } = solution;
  const cema = conveyor.inputs.method !== 'iso-5048';
  return {
    name: say('steps.everyFlight'),
    text: say('steps.everyFlightText'),
    lookup: {
      head: [
        say('fields.flights'),
        say('fields.length'),
        say('fields.lift'),
        say('steps.slope'),
        ...(cema ? [say('results.flexureFactor')] : []),
        say('results.carryFriction'),
        say('results.returnFriction'),
      ],
      rows: conveyor.profile.flights.map(({ length, lift, slope }, index) => {
        const { loaded, returning } = at(friction.flights, index);
        return [
          index + 1,
          q(length, 'distance'),
          q(lift, 'distance'),
          q(slope, 'share'),
          ...(loaded.flexureFactor === undefined ? [] : [loaded.flexureFactor]),
          tension(loaded.force),
          tension(returning),
        ];
      }),
    },
    lines: linesWith(symbolsOf(solution))('L', 'H', 'F_c', 'F_r'),
  };
}

function runSteps(solution: Solution): Step[] {
  const { conveyor, friction } = solution;
  const { inputs } = conveyor;
  const first = at(friction.flights, 0);
  const several = friction.flights.length > 1;
  const [carry, back] = several ? ['F_c_1', 'F_r_1'] : ['F_c', 'F_r'];
  const lines = linesWith({
    ...symbolsOf(solution),
    F_c_1: tension(first.loaded.force),
    F_r_1: tension(first.returning),
    f: inputs.frictionFactor,
    W_c: maybe(inputs.carryIdlerMass, 'linearMass'),
    W_r: maybe(inputs.returnIdlerMass, 'linearMass'),
  });
  const iso = inputs.method === 'iso-5048';
  const text = several ? say('steps.firstFlight') : undefined;
  return [
    {
      name: say('results.carryFriction'),
      text,
      lines: iso
        ? lines('l_h = sqrt(l^2 - h^2)', `${carry} = f*g*l*W_c + f*g*l_h*(W_b + W_m)`)
        : lines(`${carry} = l*K_t*K_x + l*K_t*K_y*g*W_b + l*K_y*g*W_m`),
    },
    {
      name: say('results.returnFriction'),
      text,
      lines: lines(iso ? `${back} = f*g*l*W_r + f*g*l_h*W_b` : `${back} = ${RETURN_FRICTION}*l*K_t*g*W_b`),
      course: courseNote(solution, 'returnFriction'),
    },
    ...(several ? [flightsStep(solution)] : []),
  ];
}

function secondarySteps(solution: Solution): Step[] {
  const { lengthCoefficient, lookup } = solution.friction;
  if (lengthCoefficient === undefined) return [];
  const name = say('results.lengthCoefficient');
  const head = say('results.conveyorLength');
  return [
    lookup
      ? {
          name,
          mark: lookup.x < ROUGH_UNDER ? 'estimate' : undefined,
          ...interpolated(
            'conveyors',
            [head, name],
            lookup,
            { symbol: 'L', as: 'distance' },
            { symbol: 'C' },
          ),
        }
      : overridden(name, 'C', lengthCoefficient),
    {
      name: say('resistances.secondaryResistance'),
      text: say('steps.secondary'),
      lines: linesWith(symbolsOf(solution))('F_N = (C - 1)*(F_c + F_r)'),
    },
  ];
}

export function frictionSteps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  return [
    ...usualSizesSteps(solution),
    ...(solution.weighed
      ? [{ name: say('results.beltMass'), text: say('steps.weighed'), lines: lines('W_b') }]
      : []),
    { name: say('results.loadMass'), lines: lines('W_m = Q/v'), course: courseNote(solution, 'loadMass') },
    ...cemaFactorSteps(solution),
    ...runSteps(solution),
    ...secondarySteps(solution),
    { name: say('results.liftForce'), text: say('steps.lift'), lines: lines('F_H = H*g*W_m') },
  ];
}
