import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { at, bracket } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import {
  interpolated,
  interpolationLine,
  linesWith,
  overridden,
  type Step,
  type Symbols,
} from '../../worksheet/step';
import { known } from '../families/duty/optional';
import { widthsNeeded } from './drive';
import { tensionOf, travelOf } from './fitting';
import type { Solution } from './solve';

const SPEED = { symbol: 'n', as: 'rotation', scale: toSi(1, 'rpm') } as const;

function symbolsOf(solution: Solution): Symbols {
  const { inputs, rating, width, loop, profile } = solution;
  const needed = widthsNeeded(solution);
  return {
    P: known(inputs.power, 'power'),
    P_d: known(solution.designPower, 'power'),
    P_0: known(rating?.basic, 'power'),
    P_r: known(solution.ratedPower, 'power'),
    v: known(solution.speeds?.belt, 'velocity'),
    b: known(width, 'length'),
    b_r: known(needed.running, 'length'),
    b_s: known(needed.starting, 'length'),
    K_b: width && rating?.widthFactorAt?.(width),
    K_L: rating?.lengthFactor,
    K_m: solution.meshFactor,
    z_m: solution.teethInMesh,
    z_e: rating?.teeth?.counted,
    f: known(rating?.teeth?.force, 'forcePerWidth'),
    f_0: known(rating?.teeth?.restForce, 'forcePerWidth'),
    M_s: known(inputs.startingTorque, 'torque'),
    d_1: q(solution.driver.pitchDiameter, 'length'),
    F: known(solution.pull, 'force'),
    F_d: known(solution.designPull, 'force'),
    F_s: known(solution.startingPull, 'force'),
    F_max: known(solution.cordLimit, 'force'),
    s: q(loop.span, 'length'),
    C: q(loop.centreDistance, 'length'),
    L: q(loop.length, 'length'),
    p: q(solution.pitch, 'length'),
    ...(profile.trapezoidal && {
      b_0: q(toSi(profile.trapezoidal.referenceWidthMm, 'mm'), 'length'),
      T_a: q(profile.trapezoidal.allowableTensionN, 'force'),
      m_0: q(profile.trapezoidal.kgPerM, 'linearMass'),
    }),
  };
}

/** What the profile's table says. */
function tableStep(solution: Solution): Step | undefined {
  const { rating, overrides, smallTeeth } = solution;
  const { htd, trapezoidal } = solution.profile;
  const name = say('results.basicRating');
  if (overrides.basicRating) return overridden(name, 'P_0', q(overrides.basicRating, 'power'));
  if (trapezoidal) {
    return {
      name: say('steps.allowableTension'),
      lookup: {
        table: 'timing-trapezoidal',
        head: [say('steps.referenceWidth'), say('steps.allowableTension'), say('results.beltMass')],
        rows: [
          [
            q(toSi(trapezoidal.referenceWidthMm, 'mm'), 'length'),
            q(trapezoidal.allowableTensionN, 'force'),
            q(trapezoidal.kgPerM, 'linearMass'),
          ],
        ],
      },
      lines: linesWith(symbolsOf(solution))('b_0', 'T_a', 'm_0'),
    };
  }
  const found = rating?.bySpeed;
  if (!found) return undefined;
  if (!htd) {
    const force = { symbol: 'f', as: 'forcePerWidth', scale: 100 } as const;
    return {
      name: say('results.toothForce'),
      ...interpolated(
        'timing-polyurethane',
        [say('steps.smallSpeed'), say('results.toothForce')],
        found,
        SPEED,
        force,
      ),
    };
  }
  const columns = [...new Set(bracket(htd.teeth, smallTeeth))];
  const rows = [...new Set([found.x1, found.x2])]
    .map((rpm) => htd.rpm.indexOf(rpm))
    .filter((row) => row >= 0);
  return {
    name,
    text: say(found.x1 === 0 ? 'steps.slowRating' : 'steps.tableRating', {
      width: q(toSi(htd.referenceWidthMm, 'mm'), 'length'),
    }),
    lookup: {
      table: 'timing-htd',
      head: [
        say('steps.smallSpeed'),
        ...columns.map((column) => say('figures.teeth', { count: at(htd.teeth, column) })),
      ],
      rows: rows.map((row) => [
        q(toSi(at(htd.rpm, row), 'rpm'), 'rotation'),
        ...columns.map((column) => q(at(at<(number | null)[]>(htd.ratingW, row), column) ?? 0, 'power')),
      ]),
    },
    lines: [interpolationLine(found, SPEED, { symbol: 'P_0', as: 'power' })],
  };
}

function ratingFormulas({ rating, overrides, ratedPower }: Solution): string[] {
  if (rating?.method === 'htd') return ['K_b', 'K_L', 'P_r = P_0*K_b*K_L*K_m'];
  if (rating?.method === 'polyurethane') return ['P_r = f*z_e*b*v'];
  if (rating?.method === 'own') return ['P_r = P_0*K_m'];
  if (overrides.basicRating) return ['K_b = (b/b_0)^1.14', 'P_r = P_0*K_b*K_m'];
  return ['K_b = (b/b_0)^1.14', ratedPower ? 'P_r = (K_m*K_b*T_a - b/b_0*m_0*v^2)*v' : 'P_r'];
}

function ratingSteps(solution: Solution): (Step | undefined)[] {
  const { rating, inputs, width, designPower, startingPull, cordLimit } = solution;
  if (!rating) return [];
  const lines = linesWith(symbolsOf(solution));
  const running = rating.teeth ? ['F_d = P_d/v', 'b_r = F_d/(z_e*f)'] : ['b_r'];
  const widthLines = lines(
    ...(rating.teeth ? ['z_e = min(z_m, 12)'] : []),
    ...(designPower && rating.widthFor ? running : []),
    ...(startingPull && rating.teeth ? ['F_s = 2*M_s/d_1', 'b_s = F_s/(z_e*f_0)'] : []),
    'b',
    ...(cordLimit ? ['F_max'] : []),
  );
  const picked = rating.teeth ? 'steps.widthForTeeth' : 'steps.widthPicked';
  return [
    tableStep(solution),
    width
      ? {
          name: say('results.width'),
          text: say(inputs.width ? 'steps.widthGiven' : picked),
          lines: widthLines,
        }
      : undefined,
    solution.ratedPower === undefined
      ? undefined
      : {
          name: say('results.ratedPower'),
          text: rating.method === 'htd' ? say('steps.htdFactors') : undefined,
          lines: lines(...ratingFormulas(solution)),
        },
  ];
}

function tensionSteps(solution: Solution): Step[] {
  const tension = tensionOf(solution, solution.overrides);
  if (!tension) return [];
  const lines = linesWith({
    ...symbolsOf(solution),
    T: q(tension.tension, 'force'),
    F_w: q(tension.shaftLoad, 'force'),
    F_t: q(tension.testForce, 'force'),
    e: q(tension.testDeflection, 'length'),
    m: known(tension.mass, 'linearMass'),
    f_s: known(tension.frequency, 'frequency'),
  });
  const rule = solution.profile.htd ? 'steps.tension' : 'steps.tensionBorrowed';
  return [
    {
      name: say('results.staticTension'),
      text: say(tension.byWidth ? 'steps.tensionByWidth' : rule),
      mark: tension.byWidth || !solution.profile.htd ? 'estimate' : undefined,
      lookup: tension.byWidth
        ? {
            table: 'timing-belts',
            head: [say('results.width'), say('results.staticTension')],
            rows: [[q(solution.width ?? 0, 'length'), q(tension.tension, 'force')]],
          }
        : undefined,
      lines: lines(...(tension.byWidth ? ['T'] : ['F = P/v', 'T = 0.55*F']), 'F_w = 2*T'),
    },
    {
      name: say('steps.tensionTest'),
      text: say('steps.testing'),
      lines: lines('F_t = T/11', 'e = s/50', ...(tension.frequency ? ['f_s = sqrt(T/m)/(2*s)'] : [])),
    },
  ];
}

function travelStep(solution: Solution): Step | undefined {
  const travel = travelOf(solution);
  if (!travel) return undefined;
  const lines = linesWith({
    ...symbolsOf(solution),
    x: q(travel.takeUp, 'length'),
    y: q(travel.oneFlanged, 'length'),
  });
  return {
    name: say('steps.travel'),
    text: say('steps.travelText'),
    lines: solution.profile.htd ? lines('x = 0.004*C', 'y') : lines('x = 0.005*L', 'y = 1.3*p'),
  };
}

export const loadSteps = (solution: Solution): Step[] =>
  [...ratingSteps(solution), ...tensionSteps(solution), travelStep(solution)].filter((step) => !!step);
