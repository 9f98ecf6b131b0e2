import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import { linesWith, type FormulaLine, type Step, type Symbols } from '../../worksheet/step';
import { hasTeeth } from './inputs';
import { placeName, type Wheel } from './places';
import { directionOf, sizeOf } from './report';
import { reversals, stageRatio, type Solution, type Stage } from './solve';

type Lines = (...sources: string[]) => FormulaLine[];

/** Wheels are numbered along the train, as textbooks do: odd ones drive and even ones are driven. */
const wheelSymbol = ({ kind }: Stage, index: number, wheel: Wheel): string =>
  `${hasTeeth(kind) ? 'z' : 'd'}_${2 * index + (wheel === 'driver' ? 1 : 2)}`;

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
    const { driver, driven } = namesOf(stage, index);
    symbols[driver] = sizeOf(stage, stage.driver);
    symbols[driven] = sizeOf(stage, stage.driven);
    symbols[`s_${index + 1}`] = stage.slip;
    symbols[`η_${index + 1}`] = stage.efficiency;
    symbols[`i_${index + 1}`] = stageRatio(stage);
  });
  return symbols;
}

function speedStep(stage: Stage, index: number, backwards: boolean, lines: Lines): Step {
  const { driver, driven, before, after, kept } = namesOf(stage, index);
  const shaft = index + (backwards ? 1 : 2);
  return {
    name: say(backwards ? 'steps.backwards' : 'steps.forwards', { stage: index + 1, shaft }),
    text: say(hasTeeth(stage.kind) ? 'steps.teethText' : 'steps.beltText'),
    lines: lines(
      backwards
        ? `${before} = ${after}*${driven}/(${driver}${kept})`
        : `${after} = ${before}*${driver}/${driven}${kept}`,
    ),
  };
}

/** Works in from both ends of the train, as far as the unknown. */
function solvingSteps({ stages, unknown }: Solution, lines: Lines): Step[] {
  const meeting = unknown.stage ?? (unknown.path === 'outputSpeed' ? stages.length : -1);
  const all = stages.map((stage, index) => speedStep(stage, index, index > meeting, lines));
  const steps = [...all.slice(0, Math.max(0, meeting)), ...all.slice(meeting + 1).reverse()];
  if (unknown.stage === undefined) return steps;
  const { driver, driven, before, after, kept } = namesOf(at(stages, meeting), meeting);
  const formula =
    unknown.wheel === 'driver'
      ? `${driver} = ${driven}*${after}/(${before}${kept})`
      : `${driven} = ${driver}*${before}/${after}${kept}`;
  return [...steps, { name: placeName(unknown), text: say('steps.sizeText'), lines: lines(formula) }];
}

function neighbourSteps({ unknown, neighbours, stages, shafts }: Solution, symbols: Symbols): Step[] {
  if (!neighbours || unknown.stage === undefined) return [];
  const exact = wheelSymbol(at(stages, unknown.stage), unknown.stage, unknown.wheel);
  const output = `n_${shafts.length}`;
  const lines = neighbours.flatMap(({ teeth, outputSpeed }, index) => {
    const [z, n] = index === 0 ? ['z_a', 'n_a'] : ['z_b', 'n_b'];
    return linesWith({ ...symbols, [z]: teeth, [n]: q(outputSpeed, 'rotation') })(
      `${z} = ${index === 0 ? 'floor' : 'ceil'}(${exact})`,
      `${n} = ${output}*${unknown.wheel === 'driver' ? `${z}/${exact}` : `${exact}/${z}`}`,
    );
  });
  return [{ name: say('groups.wholeTeeth'), text: say('steps.wholeTeethText'), lines }];
}

function ratioStep({ stages, shafts }: Solution, lines: Lines): Step {
  const each = stages.map((stage, index) => {
    const { driver, driven, kept } = namesOf(stage, index);
    return `i_${index + 1} = ${driven}/(${driver}${kept})`;
  });
  const product = `i = ${stages.map((_, index) => `i_${index + 1}`).join('*')}`;
  return {
    name: say('results.ratio'),
    text: say('steps.ratioText'),
    lines: lines(...(stages.length > 1 ? [...each, product] : []), `i = n_1/n_${shafts.length}`),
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
    ...solvingSteps(solution, lines),
    ...neighbourSteps(solution, symbols),
    ratioStep(solution, lines),
    {
      name: say('results.direction'),
      text: say('steps.directionText', {
        reversals: solution.stages.reduce((sum, stage) => sum + reversals(stage), 0),
        direction: directionOf(at(solution.shafts, -1)),
      }),
    },
    ...torqueSteps(solution, lines),
  ];
}
