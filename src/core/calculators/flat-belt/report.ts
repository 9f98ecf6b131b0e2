import { known } from '../families/duty/optional';
import { speedChecks } from '../families/duty/wheels';
import { speedCheck, tensionResults } from '../families/friction/friction';
import { loopResults } from '../../geometry/pulleyPair';
import { q, written } from '../../quantity/quantity';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import {
  assumption,
  check,
  unchecked,
  type Assumption,
  type Check,
  type Unchecked,
} from '../../worksheet/findings';
import { say, term, type Message } from '../../worksheet/message';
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
  return keys.filter((key) => !overrides[key] && !(key === 'allowableStress' && overrides.allowablePull));
}

/** The stress in the tight side, where no allowable one sets it. */
export const stressOf = ({ task, grip, width, material: { thickness } }: Solution): number | undefined =>
  task === 'stress' && thickness ? grip.tight / (width * thickness) : undefined;

const materialName = ({ inputs }: Solution): Message =>
  term(inputs.material, `options.material.${inputs.material}`);

const speedErrorOf = ({ inputs, drivenSpeed }: Solution): number | undefined =>
  inputs.drivenSpeed && drivenSpeed && drivenSpeed / inputs.drivenSpeed - 1;

function groupsOf(solution: Solution): ResultGroup[] {
  const { task, inputs, loop, material, grip, running, smallCrown, largeCrown, requiredWidth, drivenSpeed } =
    solution;
  const { thickness, allowableStress, allowablePull, density } = material;
  const stress = stressOf(solution);
  return [
    {
      title: 'groups.size',
      results: {
        ...(inputs.drivenSpeed && { material: materialName(solution) }),
        ...(task === 'width' && {
          requiredWidth: q(requiredWidth, 'length'),
          requiredArea: thickness && q(requiredWidth * thickness, 'area'),
        }),
        width: q(solution.width, 'length'),
        thickness: thickness && q(thickness, 'length', 'machined'),
        beltMass: density && q(grip.mass, 'linearMass'),
        designPower: inputs.power && q(solution.designPower, 'power'),
        capacity: allowablePull && q(solution.capacity, 'power'),
        allowedPower:
          task === 'capacity'
            ? inputs.serviceFactor && q(solution.capacity / inputs.serviceFactor, 'power')
            : undefined,
        stress: stress && q(stress, 'stress'),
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
        allowableStress: allowableStress && q(allowableStress, 'stress'),
        pulleyFactor: material.rated?.pulleyFactor,
        allowablePull: allowablePull && q(allowablePull, 'forcePerWidth'),
        density: density && q(density, 'density'),
        friction: material.friction,
        frictionUsed: running?.frictionUsed,
        tensionRatio: grip.tensionRatio,
      },
    },
    {
      title: 'groups.geometry',
      results: {
        ...(inputs.drivenSpeed && {
          driverDiameter: q(inputs.driverDiameter, 'length'),
          drivenDiameter: known(inputs.drivenDiameter, 'length'),
        }),
        ...(loop && loopResults(loop)),
        smallWrap: q(solution.wrap, 'angle'),
        smallCrown: smallCrown && q(smallCrown.height, 'length'),
        largeCrown: largeCrown && q(largeCrown.height, 'length'),
        beltSpeed: q(solution.beltSpeed, 'velocity'),
        drivenSpeed: drivenSpeed && q(drivenSpeed, 'rotation'),
        speedError: known(speedErrorOf(solution), 'share'),
      },
    },
  ];
}

/** A driver alone can fail this, but not pass it: the driven pulley may be smaller. */
function pulleyCheck({ inputs, small, material: { leastPulley } }: Solution): Check | undefined {
  if (!leastPulley) return undefined;
  const made = check('small-pulley', q(small, 'length'), 'min', q(leastPulley, 'length'));
  return inputs.drivenDiameter || !made.ok ? made : undefined;
}

function uncheckedOf(solution: Solution): Unchecked[] {
  const { task, material } = solution;
  const lacking = (code: Unchecked['code'], field: string, name: Message): Unchecked[] => [
    unchecked(code, field, { name }),
  ];
  return [
    ...(task === 'capacity' ? lacking('overloaded', 'power', say('results.power')) : []),
    ...(task === 'stress' ? lacking('overloaded', 'allowableStress', say('results.allowableStress')) : []),
    ...(pulleyCheck(solution)
      ? []
      : material.thickness
        ? lacking('small-pulley', 'drivenDiameter', say('fields.drivenDiameter'))
        : lacking('small-pulley', 'thickness', say('results.thickness'))),
  ];
}

/** The gravest first. A width that is picked carries the load by construction, so only a given one is checked. */
export function checksOf(solution: Solution): Check[] {
  const { task, inputs, requiredWidth, wholeWidth, beltSpeed } = solution;
  const pulley = pulleyCheck(solution);
  // A rule of thumb for a design from a duty. The textbooks' exercises break it.
  const wide = check('wide-belt', q(solution.width, 'length'), 'max', q(solution.small, 'length'));
  const forDuty = inputs.drivenSpeed ? [wide, ...speedChecks(speedErrorOf(solution))] : [];
  const checks = [...(pulley ? [pulley] : []), speedCheck(beltSpeed), ...forDuty];
  if (task !== 'width' || inputs.width === undefined) return checks;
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
    ...(material.guide && material.thickness
      ? [assumption('thickness', { value: q(material.thickness, 'length', 'machined') })]
      : []),
    ...(material.density ? [] : [assumption('density')]),
    ...(estimatesOf(solution).includes('allowableStress') ? [assumption('allowableStress')] : []),
  ];
}

export const picksPulleys = ({ given }: Solution): boolean =>
  !!given.drivenSpeed && !(given.driverDiameter && given.drivenDiameter);

function answerOf(solution: Solution): Report['answer'] {
  const { task, inputs, loop, material, running } = solution;
  const { thickness } = material;
  const width = q(solution.width, 'length');
  if (!running) return [say('answer.tooNarrow', { width, needed: q(solution.wholeWidth, 'length') })];
  const stress = stressOf(solution);
  return [
    ...(task === 'capacity'
      ? [say('answer.carries', { power: q(solution.capacity / solution.serviceFactor, 'power') })]
      : []),
    ...(stress ? [say('answer.stress', { stress: q(stress, 'stress') })] : []),
    materialName(solution),
    say(inputs.width ? 'answer.width' : 'answer.leastWidth', { width }),
    ...(thickness ? [say('answer.thickness', { thickness: q(thickness, 'length', 'machined') })] : []),
    ...(loop ? [say('answer.length', { length: q(loop.length, 'length', 'tape') })] : []),
    ...(picksPulleys(solution)
      ? [
          say('answer.pulleys', {
            driver: q(inputs.driverDiameter, 'length'),
            driven: q(inputs.drivenDiameter ?? 0, 'length'),
          }),
        ]
      : []),
  ];
}

/** There is something to order only where a whole belt was sized or checked for a power. */
function partsOf(solution: Solution): Report['parts'] {
  const { task, loop, material, running } = solution;
  if (task !== 'width' || !running || !loop || !material.thickness) return undefined;
  const pulley = (diameter: number, crown: Crown | undefined): Message[] =>
    crown ? [say('parts.pulley', { diameter: q(diameter, 'length'), crown: q(crown.height, 'length') })] : [];
  return [
    say('parts.belt', {
      material: materialName(solution),
      width: q(solution.width, 'length'),
      thickness: q(material.thickness, 'length', 'machined'),
      length: q(loop.length, 'length', 'tape'),
    }),
    ...pulley(loop.small, solution.smallCrown),
    ...pulley(loop.large, solution.largeCrown),
  ];
}

export function report(solution: Solution): Report {
  const { given, inputs, material, running } = solution;
  return {
    answer: answerOf(solution),
    parts: partsOf(solution),
    groups: groupsOf(solution),
    keyFigures: running
      ? ['drivenSpeed', 'beltSpeed', 'designPower', 'capacity', 'restTension', 'shaftLoad']
      : ['requiredWidth', 'designPower', 'capacity', 'beltSpeed'],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    assumed: { serviceFactor: solution.serviceFactor },
    notes: notesOf(solution),
    estimates: [...estimatesOf(solution), ...(material.guide ? ['thickness'] : [])],
    picked: {
      ...(!given.material && { material: inputs.material }),
      ...(!given.driverDiameter && { driverDiameter: written(inputs.driverDiameter, 'mm') }),
      ...(!given.drivenDiameter &&
        inputs.drivenDiameter && { drivenDiameter: written(inputs.drivenDiameter, 'mm') }),
      ...(material.guide && material.thickness && { thickness: written(material.thickness, 'mm') }),
      ...(inputs.width === undefined && { width: written(solution.width, 'mm') }),
    },
  };
}
