import type { Solution } from '../../calculators/belt-length/solve';
import type { Entries } from '../../design/design';
import { approximateLength, type Loop } from '../../geometry/twoPulleys';
import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, type Step } from '../../worksheet/step';
import { defineCourse, type StandardSteps } from '../course';
import { beyondCourse } from '../steps';
import { bookLines, loopMeanings } from './parts/loop';

const drive = (driver: number, driven: number, distance: number, more?: Entries): Entries => ({
  driverDiameter: `${driver} cm`,
  drivenDiameter: `${driven} cm`,
  centreDistance: `${distance} cm`,
  ...more,
});

const isCrossedVExample = ({ layout, small, large, centreDistance }: Loop): boolean =>
  layout === 'crossed' && same(small, 0.08) && same(large, 0.18) && same(centreDistance, 0.4);

function loopSteps({ inputs, pulleys }: Solution, loop: Loop, standard: StandardSteps): Step[] {
  const [effective, jointed] = [!!pulleys?.offset, inputs.jointOverlap !== undefined];
  const open = loop.layout === 'open';
  const book = bookLines(loop, { effective, jointed });
  const [D, d] = effective ? ['D_m', 'd_m'] : ['D', 'd'];
  const approximate = approximateLength(loop);
  const lines = linesWith({
    ...book.symbols,
    'L′': q(approximate, 'length'),
    L_2: q(inputs.jointOverlap ?? 0, 'length'),
    L: q(loop.length + (inputs.jointOverlap ?? 0), 'length'),
  });
  const [exact] = standard.take(
    'results.length',
    'steps.wraps',
    'results.approximateLength',
    'results.cutLength',
  );
  const remark = say(isCrossedVExample(loop) ? 'woodworking.crossedSign' : 'woodworking.pi');
  return [
    ...standard.take('steps.datumDiameters', 'results.centreDistance'),
    { name: say('woodworking.radii'), text: say('woodworking.radiiText'), lines: book.radii },
    {
      name: say('woodworking.angle'),
      text: say(open ? 'woodworking.openAngle' : 'woodworking.crossedAngle'),
      lines: book.angle,
    },
    { name: say('woodworking.span'), text: say('woodworking.spanText'), lines: book.span },
    {
      name: say('woodworking.firstMethod'),
      text: say('woodworking.firstMethodText'),
      lines: book.length,
      course: exact?.course ?? remark,
    },
    ...(jointed ? [{ name: say('results.cutLength'), lines: lines('L = L_1 + L_2') }] : []),
    {
      name: say('woodworking.secondMethod'),
      text: say('woodworking.secondMethodText'),
      lines: lines(`L′ = 2*A + π*(${D} + ${d})/2 + (${D} ${open ? '-' : '+'} ${d})^2/(4*A)`),
    },
    { name: say('woodworking.wraps'), lines: book.wraps },
  ];
}

/** The larger pulley is D, whichever of the two drives. */
const diameterOf =
  (index: 0 | 1, mark = '') =>
  ({ pulleys }: Solution): string | undefined =>
    pulleys && (pulleys.entered[0] >= pulleys.entered[1] === (index === 0) ? 'D' : 'd') + mark;

export default defineCourse<Solution>({
  symbols: { C: 'A', C_h: 'A_h', L_s: 'MN', L_h: 'L′', s: 'L_2' },
  symbolsFor: ({ pulleys, inputs }) => ({
    ...(pulleys?.offset ? { d: 'd_m', D: 'D_m', d_o: 'd', D_o: 'D' } : {}),
    ...(inputs.jointOverlap === undefined ? {} : { L: 'L_1' }),
  }),
  keys: {
    driverDiameter: diameterOf(0),
    drivenDiameter: diameterOf(1),
    driverDatumDiameter: diameterOf(0, '_m'),
    drivenDatumDiameter: diameterOf(1, '_m'),
    cutLength: 'L',
    approximationError: '',
  },
  units: { base: 'si', length: 'cm' },
  defaults: { measured: 'as-entered' },
  asks: ['layout', 'pitchOffset', 'jointOverlap'],
  meanings: ({ loop }) => loopMeanings(loop),
  examples: [
    { name: 'woodworking.examples.open', inputs: drive(20, 14, 50) },
    { name: 'woodworking.examples.crossed', inputs: drive(20, 14, 50, { layout: 'crossed' }) },
    {
      name: 'woodworking.examples.crossedV',
      inputs: drive(10, 20, 40, { layout: 'crossed', pitchOffset: '10 mm' }),
    },
    { name: 'woodworking.examples.exercise1', inputs: drive(12, 25, 60) },
    {
      name: 'woodworking.examples.exercise2',
      inputs: drive(12, 25, 60, { layout: 'crossed', jointOverlap: '10 cm' }),
    },
    { name: 'woodworking.examples.exercise3', inputs: drive(16, 8, 65, { pitchOffset: '10 mm' }) },
    {
      name: 'woodworking.examples.exercise4',
      inputs: drive(10, 15, 50, { layout: 'crossed', pitchOffset: '8 mm' }),
    },
    { name: 'woodworking.examples.exercise5', inputs: drive(8, 16, 40, { jointOverlap: '6 cm' }) },
  ],
  steps(solution, standard) {
    if (!solution.loop) return standard.rest();
    const own = loopSteps(solution, solution.loop, standard);
    const stock = beyondCourse(standard.take('groups.stock'));
    // What is left reads a marking, on which the rest may depend.
    return [...standard.rest(), ...own, ...stock];
  },
});
