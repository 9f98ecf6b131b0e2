import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import { linesWith, type FormulaLine, type Step, type Symbols } from '../../worksheet/step';
import { hasTeeth } from './inputs';
import { placeName, wheelPlace, type Wheel } from './places';
import { directionOf } from './report';
import { isSized, type Solution, type Stage } from './solve';
import { allowanceOf, missingWheel, reversals, sizeOf } from './stage';

type Lines = (...sources: string[]) => FormulaLine[];

/** Wheels are numbered along the train, as textbooks do: odd ones drive and even ones are driven. */
const wheelNumber = (index: number, wheel: Wheel): number => 2 * index + (wheel === 'driver' ? 1 : 2);

/** The size that sets the speed. Where that is not the measured diameter d, it is D. */
const wheelSymbol = (stage: Stage, index: number, wheel: Wheel): string =>
  `${hasTeeth(stage.kind) ? 'z' : allowanceOf(stage) ? 'D' : 'd'}_${wheelNumber(index, wheel)}`;

const WHEELS = ['driver', 'driven'] as const;

/** The symbols of a stage between shafts k and k + 1. `kept` is the factor for slip, if it has any. */
function namesOf(stage: Stage, index: number): Record<Wheel | 'before' | 'after' | 'kept', string> {
  return {
    driver: wheelSymbol(stage, index, 'driver'),
    driven: wheelSymbol(stage, index, 'driven'),
    before: `n_${index + 1}`,
    after: `n_${index + 2}`,
    kept: stage.slip > 0 ? `*(1 - s_${index + 1})` : '',
  };
}

function symbolsOf({ stages, shafts, ratio }: Solution): Symbols {
  const symbols: Symbols = { i: ratio };
  shafts.forEach(({ speed, load }, index) => {
    symbols[`n_${index + 1}`] = q(speed, 'rotation');
    symbols[`P_${index + 1}`] = load && q(load.power, 'power');
    symbols[`T_${index + 1}`] = load && q(load.torque, 'torque');
  });
  stages.forEach((stage, index) => {
    for (const wheel of WHEELS) {
      const size = stage[wheel];
      symbols[`d_${wheelNumber(index, wheel)}`] = size && sizeOf(stage, size);
      symbols[wheelSymbol(stage, index, wheel)] = size && sizeOf(stage, size + allowanceOf(stage));
    }
    symbols[`t_${index + 1}`] = q(stage.thickness ?? 0, 'length');
    symbols[`c_${index + 1}`] = q(stage.pitchOffset ?? 0, 'length');
    symbols[`s_${index + 1}`] = stage.slip;
    symbols[`η_${index + 1}`] = stage.efficiency;
    symbols[`i_${index + 1}`] = stage.ratio;
  });
  return symbols;
}

function speedStep(stage: Stage, index: number, backwards: boolean, lines: Lines): Step {
  const { driver, driven, before, after, kept } = namesOf(stage, index);
  const shaft = index + (backwards ? 1 : 2);
  const name = say(backwards ? 'steps.backwards' : 'steps.forwards', { stage: index + 1, shaft });
  if (!isSized(stage)) {
    return {
      name,
      lines: lines(backwards ? `${before} = ${after}*i_${index + 1}` : `${after} = ${before}/i_${index + 1}`),
    };
  }
  return {
    name,
    text: say(hasTeeth(stage.kind) ? 'steps.teethText' : 'steps.beltText'),
    lines: lines(
      backwards
        ? `${before} = ${after}*${driven}/(${driver}${kept})`
        : `${after} = ${before}*${driver}/${driven}${kept}`,
    ),
  };
}

/** From the diameters as they are measured to those that set the speed. */
function allowanceSteps({ stages, inputs }: Solution, lines: Lines): Step[] {
  return stages.flatMap((stage, index) => {
    if (!allowanceOf(stage) || !isSized(stage)) return [];
    const formulas = WHEELS.filter((wheel) => at(inputs.stages, index)[wheel]).map((wheel) => {
      const k = wheelNumber(index, wheel);
      return stage.thickness ? `D_${k} = d_${k} + t_${index + 1}` : `D_${k} = d_${k} - 2*c_${index + 1}`;
    });
    const text = say(stage.thickness ? 'steps.thicknessText' : 'steps.offsetText');
    return { name: say('steps.effective', { stage: index + 1 }), text, lines: lines(...formulas) };
  });
}

/** The size that a stage lacks, from its ratio or from the speeds either side of it. */
function sizeSteps({ stages, inputs, open }: Solution, index: number, lines: Lines): Step[] {
  const stage = at(stages, index);
  const wheel = missingWheel(at(inputs.stages, index));
  const { driver, driven, before, after, kept } = namesOf(stage, index);
  const n = index + 1;
  if (!wheel) {
    return index === open
      ? [{ name: say('places.ratio', { stage: n }), lines: lines(`i_${n} = ${before}/${after}`) }]
      : [];
  }
  const fromSpeeds =
    wheel === 'driver'
      ? `${driver} = ${driven}*${after}/(${before}${kept})`
      : `${driven} = ${driver}*${before}/${after}${kept}`;
  const fromRatio =
    wheel === 'driver' ? `${driver} = ${driven}/(i_${n}${kept})` : `${driven} = i_${n}*${driver}${kept}`;
  const k = wheelNumber(index, wheel);
  const measured = stage.thickness ? `d_${k} = D_${k} - t_${n}` : `d_${k} = D_${k} + 2*c_${n}`;
  return [
    {
      name: placeName(wheelPlace(index, wheel)),
      text: say(index === open ? 'steps.sizeText' : 'steps.fromRatioText'),
      lines: lines(index === open ? fromSpeeds : fromRatio, ...(allowanceOf(stage) ? [measured] : [])),
    },
  ];
}

/** Works in from both ends of the train, as far as the unknown. */
function solvingSteps(solution: Solution, lines: Lines): Step[] {
  const { stages, shafts, inputs, open } = solution;
  const meeting = open ?? (inputs.inputSpeed ? stages.length : -1);
  const all = shafts[0] ? stages.map((stage, index) => speedStep(stage, index, index > meeting, lines)) : [];
  return [
    ...stages.flatMap((_, index) => (index === open ? [] : sizeSteps(solution, index, lines))),
    ...all.slice(0, Math.max(0, meeting)),
    ...all.slice(meeting + 1).reverse(),
    ...(open === undefined ? [] : sizeSteps(solution, open, lines)),
  ];
}

function neighbourSteps({ uneven, neighbours, stages, shafts }: Solution, symbols: Symbols): Step[] {
  if (!neighbours || !uneven) return [];
  const exact = wheelSymbol(at(stages, uneven.stage), uneven.stage, uneven.wheel);
  const output = `n_${shafts.length}`;
  const lines = neighbours.flatMap(({ teeth, outputSpeed }, index) => {
    const [z, n] = index === 0 ? ['z_a', 'n_a'] : ['z_b', 'n_b'];
    return linesWith({ ...symbols, [z]: teeth, [n]: q(outputSpeed, 'rotation') })(
      `${z} = ${index === 0 ? 'floor' : 'ceil'}(${exact})`,
      `${n} = ${output}*${uneven.wheel === 'driver' ? `${z}/${exact}` : `${exact}/${z}`}`,
    );
  });
  return [{ name: say('groups.wholeTeeth'), text: say('steps.wholeTeethText'), lines }];
}

function ratioStep({ stages, shafts }: Solution, lines: Lines): Step {
  const each = stages.map((stage, index) => {
    const { driver, driven, kept } = namesOf(stage, index);
    return isSized(stage) ? `i_${index + 1} = ${driven}/(${driver}${kept})` : `i_${index + 1}`;
  });
  const product = `i = ${stages.map((_, index) => `i_${index + 1}`).join('*')}`;
  return {
    name: say('results.ratio'),
    text: say('steps.ratioText'),
    lines: lines(
      ...(stages.length > 1 || !shafts[0] ? [...each, product] : []),
      ...(shafts[0] ? [`i = n_1/n_${shafts.length}`] : []),
    ),
  };
}

function torqueSteps({ stages, shafts, inputs }: Solution, lines: Lines): Step[] {
  if (inputs.power === undefined) return [];
  return shafts.map((_, index) => {
    const k = index + 1;
    const power = index === 0 ? [] : [`P_${k} = P_${index}*η_${index}`];
    const slipOnly =
      index > 0 && at(stages, index - 1).slip > 0 && at(inputs.stages, index - 1).efficiency === undefined;
    return {
      name: say('steps.torque', { shaft: k }),
      text: index === 0 ? say('steps.torqueText') : undefined,
      lines: lines(
        ...(slipOnly ? [`η_${index} = 1 - s_${index}`] : []),
        ...power,
        `T_${k} = P_${k}/(2*π*n_${k})`,
      ),
    };
  });
}

export function steps(solution: Solution): Step[] {
  const symbols = symbolsOf(solution);
  const lines = linesWith(symbols);
  return [
    ...allowanceSteps(solution, lines),
    ...solvingSteps(solution, lines),
    ...neighbourSteps(solution, symbols),
    ratioStep(solution, lines),
    {
      name: say('results.direction'),
      text: say('steps.directionText', {
        reversals: solution.stages.reduce((sum, stage) => sum + reversals(stage), 0),
        direction: directionOf(solution),
      }),
    },
    ...torqueSteps(solution, lines),
  ];
}
