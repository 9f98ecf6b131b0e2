import { speedCheck, tensionResults } from '../families/friction/friction';
import { loopResults } from '../../geometry/pulleyPair';
import { q, written } from '../../quantity/quantity';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { assumption, check, type Assumption, type Check } from '../../worksheet/findings';
import { say, term } from '../../worksheet/message';
import type { Crown } from './crown';
import { notesOf } from './notes';
import type { Solution } from './solve';

/** The figures that the table infers, or takes as typical, where its sources give none. */
export function estimatesOf({ inputs, overrides }: Solution): string[] {
  const inferred = ['cotton', 'balata'].includes(inputs.material);
  const keys = [
    ...(inferred ? (['allowableStress', 'friction'] as const) : []),
    ...(inferred || inputs.material === 'leather' ? (['density'] as const) : []),
  ];
  return keys.filter((key) => overrides[key] === undefined);
}

function groupsOf(solution: Solution): ResultGroup[] {
  const { material, grip, running, smallCrown, largeCrown, requiredWidth } = solution;
  return [
    {
      title: 'groups.size',
      results: {
        requiredWidth: q(requiredWidth, 'length'),
        requiredArea: q(requiredWidth * material.thickness, 'area'),
        width: q(solution.width, 'length'),
        thickness: q(material.thickness, 'length', 'machined'),
        beltMass: q(grip.mass, 'linearMass'),
        designPower: q(solution.designPower, 'power'),
        capacity: q(solution.capacity, 'power'),
      },
    },
    {
      title: 'groups.tensions',
      results: {
        tightTension: q(grip.tight, 'force'),
        centrifugalTension: q(solution.centrifugalTension, 'force'),
        ...(running && tensionResults(running.tensions)),
        effectivePull: q(solution.effectivePull, 'force'),
      },
    },
    {
      title: 'groups.material',
      results: {
        allowableStress: q(material.allowableStress, 'stress'),
        pulleyFactor: material.rated?.pulleyFactor,
        allowablePull: q(material.allowablePull, 'forcePerWidth'),
        density: q(material.density, 'density'),
        friction: material.friction,
        frictionUsed: running?.frictionUsed,
        tensionRatio: grip.tensionRatio,
      },
    },
    {
      title: 'groups.geometry',
      results: {
        ...loopResults(solution.loop),
        smallCrown: smallCrown && q(smallCrown.height, 'length'),
        largeCrown: largeCrown && q(largeCrown.height, 'length'),
        beltSpeed: q(solution.beltSpeed, 'velocity'),
        drivenSpeed: q(solution.drivenSpeed, 'rotation'),
      },
    },
  ];
}

/** The gravest first. A width that is picked carries the load by construction, so only a given one is checked. */
function checksOf(solution: Solution): Check[] {
  const { inputs, loop, material, requiredWidth, wholeWidth, beltSpeed } = solution;
  const checks = [
    check('small-pulley', q(loop.small, 'length'), 'min', q(material.leastPulley, 'length')),
    speedCheck(beltSpeed),
  ];
  if (inputs.width === undefined) return checks;
  const needed = q(wholeWidth, 'length');
  const overloaded = check('overloaded', q(inputs.width, 'length'), 'min', q(requiredWidth, 'length'), {
    needed,
    power: q(solution.designPower, 'power'),
    capacity: q(solution.capacity, 'power'),
  });
  // A belt that slips reaches neither this tension nor this speed.
  return [{ ...overloaded, voids: ['tightTension', 'drivenSpeed'] }, ...checks];
}

function assumptionsOf(solution: Solution): Assumption[] {
  const { inputs, material } = solution;
  return [
    ...(inputs.serviceFactor === undefined ? [assumption('serviceFactor')] : []),
    ...(material.guide
      ? [assumption('thickness', { value: q(material.thickness, 'length', 'machined') })]
      : []),
    ...(estimatesOf(solution).includes('allowableStress') ? [assumption('allowableStress')] : []),
  ];
}

export function report(solution: Solution): Report {
  const { inputs, loop, material, running } = solution;
  const belt = {
    material: term(inputs.material, `options.material.${inputs.material}`),
    width: q(solution.width, 'length'),
    thickness: q(material.thickness, 'length', 'machined'),
    length: q(loop.length, 'length', 'tape'),
  };
  const pulley = (diameter: number, crown: Crown | undefined): NonNullable<Report['parts']> =>
    crown ? [say('parts.pulley', { diameter: q(diameter, 'length'), crown: q(crown.height, 'length') })] : [];
  return {
    answer: running
      ? [
          belt.material,
          say(inputs.width ? 'answer.width' : 'answer.leastWidth', belt),
          say('answer.thickness', belt),
          say('answer.length', belt),
        ]
      : [say('answer.tooNarrow', { ...belt, needed: q(solution.wholeWidth, 'length') })],
    parts: running && [
      say('parts.belt', belt),
      ...pulley(loop.small, solution.smallCrown),
      ...pulley(loop.large, solution.largeCrown),
    ],
    groups: groupsOf(solution),
    keyFigures: running
      ? ['drivenSpeed', 'beltSpeed', 'designPower', 'capacity', 'restTension', 'shaftLoad']
      : ['requiredWidth', 'designPower', 'capacity', 'beltSpeed'],
    checks: checksOf(solution),
    assumptions: assumptionsOf(solution),
    assumed: { serviceFactor: solution.serviceFactor },
    notes: notesOf(solution),
    estimates: [...estimatesOf(solution), ...(material.guide ? ['thickness'] : [])],
    picked: {
      ...(material.guide && { thickness: written(material.thickness, 'mm') }),
      ...(inputs.width === undefined && { width: written(solution.width, 'mm') }),
    },
  };
}
