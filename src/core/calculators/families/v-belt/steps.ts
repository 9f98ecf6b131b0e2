import { loopLines } from '../../../geometry/loopLines';
import { q } from '../../../quantity/quantity';
import { say, type Message } from '../../../worksheet/message';
import { interpolated, linesWith, overridden, type FormulaLine, type Step } from '../../../worksheet/step';
import { neighboursOf, USUAL_CENTRES } from './belt';
import { hasTension } from './drive';
import { fittingSteps } from './fittingSteps';
import { motorLoadSteps, motorSteps } from './motorSteps';
import { lengthFactorStep, ratingTableOf, type LengthAxis } from './ratingSteps';
import type { VBeltSolution } from './solve';
import { symbolsOf } from './symbols';

/** The steps that differ between the two methods. */
export interface MethodSteps {
  /** From the small pulley to the real ratio `i`. */
  pulleys: Step[];
  /** The symbol of the diameter that sets the belt speed. */
  pitchSymbol: string;
  rating: Step[];
  lengthAxis: LengthAxis;
  /** Where a course text prints something else. */
  course: Partial<
    Record<'section' | 'trial' | 'belt' | 'centres' | 'arc' | 'count' | 'pulls', Message | undefined>
  >;
}

function dutySteps(solution: VBeltSolution, { course }: MethodSteps): Step[] {
  const { job, drive, overrides, searched } = solution;
  const lines = linesWith(symbolsOf(solution));
  const name = say('results.serviceFactor');
  const serviceFactor: Step = {
    name,
    lookup: {
      table: 'service-factors',
      head: [say('fields.duty'), say('fields.startingTorque'), say('steps.hoursUpTo'), name],
      rows: [
        [
          say(`options.duty.${job.duty}`),
          say(`options.startingTorque.${job.startingTorque}`),
          job.hoursUpTo,
          job.serviceFactor,
        ],
      ],
    },
    lines: lines('K_s'),
  };
  const sectionSteps: Step[] = [
    { name: say('results.designPower'), lines: lines('P_d = K_s*P') },
    {
      name: say('steps.section'),
      text: say(searched ? 'steps.sectionPicked' : 'steps.sectionGiven', {
        section: drive.section.name,
        diameter: q(drive.small.datum, 'length'),
      }),
      lookup: {
        table: 'section-charts',
        head: [say('results.designPower'), say('steps.fasterSpeed'), say('results.chartSection')],
        rows: [[q(job.designPower, 'power'), q(job.fasterSpeed, 'rotation'), job.chartSection]],
      },
      course: course.section,
      figure: 'section-chart',
    },
  ];
  const ratio = {
    name: say('steps.wantedRatio'),
    lines: lines(job.speedUp ? 'i_0 = n_w/n_1' : 'i_0 = n_1/n_w'),
  };
  return [
    overrides.serviceFactor ? overridden(name, 'K_s', job.serviceFactor) : serviceFactor,
    ...(job.inputs.power ? sectionSteps : []),
    ...(job.inputs.drivenSpeed ? [ratio] : []),
  ];
}

function geometrySteps(solution: VBeltSolution, { course }: MethodSteps): Step[] {
  const { job, drive, overrides, method } = solution;
  const { loop, trial, belt } = drive;
  const final = loopLines(loop);
  const { shorter, longer } = neighboursOf(drive.section, drive);
  const stock = [shorter, { belt, centreDistance: loop.centreDistance }, longer].filter((row) => !!row);
  const stated = (symbol: string): FormulaLine[] => linesWith(symbolsOf(solution))(symbol);
  const trialLines = trial && loopLines(trial, '_0');
  const usualCentres = (distance: number): Step => ({
    name: say('fields.centreDistance'),
    text: say('notes.usual-centres'),
    lines: linesWith({ ...symbolsOf(solution), C_0: q(distance, 'length') })(
      `C_0 = ${USUAL_CENTRES}*(D + d)`,
    ),
  });
  return [
    ...(trial && !job.inputs.centreDistance ? [usualCentres(trial.centreDistance)] : []),
    ...(trialLines
      ? [
          {
            name: say('results.trialLength'),
            text: method.lengthBasis === 'pitch' ? say('steps.onPitch') : undefined,
            lines: [...trialLines.spanAngle, ...trialLines.length],
            course: course.trial,
          },
        ]
      : []),
    {
      name: say('results.belt'),
      text: say(method.givenBelt(drive.section) ? 'steps.beltGiven' : 'steps.beltNearest', {
        belt: belt.name,
      }),
      lookup: {
        table: drive.section.rareSizes ? 'stock-lengths' : drive.section.table,
        head: [
          say('results.belt'),
          say(drive.section.byOutside ? 'results.effectiveLength' : 'results.length'),
          say('results.centreDistance'),
        ],
        rows: stock.map((row) => [
          row.belt.name,
          q(row.belt.length, 'length'),
          q(row.centreDistance, 'length'),
        ]),
      },
      lines: stated('L'),
      mark: overrides.length ? 'yours' : undefined,
      course: course.belt,
    },
    {
      name: say('results.centreDistance'),
      text: say('steps.centres'),
      lines: [...final.handDistance, ...stated('C')],
      course: course.centres,
    },
    { name: say('steps.wrapAndSpan'), lines: [...final.spanAngle, ...final.smallWrap, ...final.span] },
  ];
}

function factorSteps(solution: VBeltSolution, { lengthAxis, course }: MethodSteps): Step[] {
  const { drive } = solution;
  const { arcLookup } = drive;
  const table = ratingTableOf(drive.section);
  const lines = linesWith(symbolsOf(solution));
  const arcName = say('results.arcFactor');
  const rounded = solution.method.arcDecimals !== undefined;
  const arc =
    arcLookup &&
    interpolated(
      table,
      ['(D − d)/C', arcName],
      arcLookup,
      { symbol: 'x' },
      { symbol: rounded ? 'K_θ0' : 'K_θ' },
    );
  return [
    arc
      ? {
          name: arcName,
          lookup: arc.lookup,
          lines: [...lines('x = (D - d)/C'), ...arc.lines, ...(rounded ? lines('K_θ') : [])],
          text: rounded ? say('steps.arcRounded') : undefined,
          course: rounded ? undefined : course.arc,
          figure: 'arc-factor',
        }
      : overridden(arcName, 'K_θ', drive.arcFactor),
    lengthFactorStep(drive, lengthAxis),
  ];
}

function countSteps(solution: VBeltSolution, { course }: MethodSteps): Step[] {
  const { power, beltCount } = solution.job.inputs;
  const lines = linesWith(symbolsOf(solution));
  return [
    { name: say('results.ratingPerBelt'), lines: lines('P_r = P_b*K_θ*K_L') },
    power
      ? {
          name: say('results.beltCount'),
          text: say(beltCount ? 'steps.countGiven' : 'steps.countRounded'),
          lines: lines('z_0 = P_d/P_r', beltCount ? 'z' : 'z = ceil(z_0)'),
          course: course.count,
        }
      : {
          name: say('results.capacity'),
          text: say('steps.fullLoad'),
          lines: lines('z', 'P_d = z*P_r', 'P = P_d/K_s'),
        },
  ];
}

export function vBeltSteps(solution: VBeltSolution, own: MethodSteps): Step[] {
  const { job, drive, overrides } = solution;
  const lines = linesWith(symbolsOf(solution));
  return [
    ...motorSteps(solution),
    ...dutySteps(solution, own),
    ...own.pulleys,
    {
      name: say('results.drivenSpeed'),
      lines: lines(
        job.speedUp ? 'n_2 = n_1*i' : 'n_2 = n_1/i',
        ...(job.inputs.drivenSpeed ? ['δ = (n_2 - n_w)/n_w'] : []),
      ),
    },
    {
      name: say('results.beltSpeed'),
      lines: lines(`v = π*${own.pitchSymbol}*${job.speedUp ? 'n_2' : 'n_1'}`),
    },
    ...geometrySteps(solution, own),
    { name: say('results.flexRate'), lines: lines('f_b = 2*v/L') },
    ...(overrides.basicRating
      ? [overridden(say('results.basicRating'), 'P_b', q(drive.basicRating, 'power'))]
      : own.rating),
    ...factorSteps(solution, own),
    ...(drive.unrated ? [] : countSteps(solution, own)),
    ...(hasTension(job, drive)
      ? [...fittingSteps(solution, own.course.pulls), ...motorLoadSteps(solution)]
      : []),
  ];
}
