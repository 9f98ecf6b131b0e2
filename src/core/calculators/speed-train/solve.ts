import { atLeast, atMost, isWhole } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { hasTeeth, SIZES, type Inputs, type StageInputs } from './inputs';
import { placeName, placesOf, type Place, type Wheel } from './places';

export interface Stage extends StageInputs {
  driver: number;
  driven: number;
  /** The share of the power that is passed on. Left out, only the slip is lost. */
  efficiency: number;
}

export interface Shaft {
  speed: number;
  /** It turns the other way from the input shaft. */
  reversed: boolean;
  load?: { power: number; torque: number };
}

/** A whole tooth count beside a solved one, and the output speed that it gives. */
export interface Neighbour {
  teeth: number;
  outputSpeed: number;
}

export interface Solution {
  inputs: Inputs;
  unknown: Place;
  stages: Stage[];
  /** One more than the stages: the input shaft first. */
  shafts: Shaft[];
  ratio: number;
  neighbours?: [fewer: Neighbour, more: Neighbour];
}

/** Far past any machine, and far short of where a double overflows. */
const MAX_RATIO = 1e100;

/** Input speed over output speed. A size that is left out counts as 1. */
export const stageRatio = ({ driver = 1, driven = 1, slip }: StageInputs): number =>
  driven / (driver * (1 - slip));

export const reversals = ({ kind, idlers }: StageInputs): number =>
  kind === 'gear' ? 1 + idlers : Number(kind === 'crossed-belt');

function unusableInput(stages: StageInputs[]): Problem | undefined {
  for (const [index, { kind, slip, idlers }] of stages.entries()) {
    if (slip > 0 && hasTeeth(kind)) return invalid(`stages.${index}.slip`, 'problems.teethCannotSlip');
    if (idlers > 0 && kind !== 'gear') return invalid(`stages.${index}.idlers`, 'problems.idlersAreGears');
  }
}

function findUnknown(inputs: Inputs): Place | Problem {
  const [first, second] = placesOf(inputs.stages.length).filter(
    (place) =>
      (place.stage === undefined ? inputs[place.path] : at(inputs.stages, place.stage)[place.wheel]) ===
      undefined,
  );
  if (!first) return invalid('outputSpeed', 'problems.noUnknown');
  return second ? invalid(second.path, 'problems.twoUnknowns', { other: placeName(first) }) : first;
}

function trainRatio(stages: StageInputs[]): number | Problem {
  let ratio = 1;
  for (const [index, stage] of stages.entries()) {
    ratio *= stageRatio(stage);
    if (Math.max(ratio, 1 / ratio) > MAX_RATIO) {
      return invalid(`stages.${index}.driven`, 'problems.wildRatio');
    }
  }
  return ratio;
}

/** `unitSpeed` is the output speed with a size of 1. It grows with a driver, and falls with a driven wheel. */
function solveSize(
  stage: StageInputs,
  wheel: Wheel,
  unitSpeed: number,
  wanted: number,
): { size: number; neighbours?: Solution['neighbours'] } | Problem {
  const speedWith = (size: number): number => (wheel === 'driver' ? unitSpeed * size : unitSpeed / size);
  const size = wheel === 'driver' ? wanted / unitSpeed : unitSpeed / wanted;
  const toothed = hasTeeth(stage.kind);
  const [least, most] = toothed ? SIZES.teeth : SIZES.diameter;
  if (!atLeast(size, least) || !atMost(size, most)) {
    const ends = [speedWith(least), speedWith(most)];
    return problem('size-out-of-range', 'outputSpeed', 'problems.sizeOutOfRange', {
      min: q(Math.min(...ends), 'rotation'),
      max: q(Math.max(...ends), 'rotation'),
    });
  }
  if (!toothed) return { size };
  if (isWhole(size)) return { size: Math.round(size) };
  const neighbour = (teeth: number): Neighbour => ({ teeth, outputSpeed: speedWith(teeth) });
  return { size, neighbours: [neighbour(Math.floor(size)), neighbour(Math.ceil(size))] };
}

function shaftsOf(stages: Stage[], inputSpeed: number, inputPower: number | undefined): Shaft[] {
  const shaft = (speed: number, reversed: boolean, power: number | undefined): Shaft => ({
    speed,
    reversed,
    load: power === undefined ? undefined : { power, torque: power / (2 * Math.PI * speed) },
  });
  const shafts = [shaft(inputSpeed, false, inputPower)];
  for (const stage of stages) {
    const { speed, reversed, load } = at(shafts, -1);
    const flips = reversals(stage) % 2 === 1;
    shafts.push(shaft(speed / stageRatio(stage), reversed !== flips, load && load.power * stage.efficiency));
  }
  return shafts;
}

export function solve(inputs: Inputs): Solution | Problem {
  const unknown = unusableInput(inputs.stages) ?? findUnknown(inputs);
  if (isProblem(unknown)) return unknown;
  const knownRatio = trainRatio(inputs.stages);
  if (typeof knownRatio !== 'number') return knownRatio;

  // Only one value is missing, so each branch has the speeds that it reads.
  const outputSpeed = inputs.outputSpeed as number;
  const inputSpeed = inputs.inputSpeed ?? outputSpeed * knownRatio;
  const solved =
    unknown.stage === undefined
      ? undefined
      : solveSize(at(inputs.stages, unknown.stage), unknown.wheel, inputSpeed / knownRatio, outputSpeed);
  if (solved && isProblem(solved)) return solved;

  const size = solved?.size as number;
  const stages = inputs.stages.map((stage) => ({
    ...stage,
    driver: stage.driver ?? size,
    driven: stage.driven ?? size,
    efficiency: stage.efficiency ?? 1 - stage.slip,
  }));
  const shafts = shaftsOf(stages, inputSpeed, inputs.power);
  const ratio = inputSpeed / at(shafts, -1).speed;
  return { inputs, unknown, stages, shafts, ratio, neighbours: solved?.neighbours };
}
