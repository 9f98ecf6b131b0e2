import { q, type Amount } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { agrees } from '../families/friction/friction';
import { hasTeeth, type Inputs, type StageInputs } from './inputs';
import { placeName, placesOf, wheelPlace, type Place, type WheelPlace } from './places';
import { knownRatio, missingWheel, reversals, sizeFor, sizeOf, stageProblem } from './stage';

/** It has both its sizes, or neither. */
export interface Stage extends StageInputs {
  ratio: number;
  /** The share of the power that is passed on. Left out, only the slip is lost. */
  efficiency: number;
}

export type SizedStage = Stage & { driver: number; driven: number };
export const isSized = (stage: Stage): stage is SizedStage => stage.driver !== undefined;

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

type Train = Inputs & { stages: StageInputs[] };

export interface Solution {
  inputs: Train;
  /** The stage whose ratio follows from the two speeds. */
  open?: number;
  /** The speed and the sizes that were left out and follow, those of the whole train first. */
  found: Place[];
  stages: Stage[];
  /** One more than the stages: the input shaft first. None if no speed is given. */
  shafts: Shaft[];
  ratio: number;
  reversed: boolean;
  /** The first tooth count that was found and is not whole. */
  uneven?: WheelPlace;
  neighbours?: [fewer: Neighbour, more: Neighbour];
}

/** Far past any machine, and far short of where a double overflows. */
const MAX_RATIO = 1e100;
const MOST_NAMED = 4;

export const sizeAt = (stages: Stage[], { stage, wheel }: WheelPlace): number =>
  at(stages, stage)[wheel] as number;

/** The product of the ratios that are known. */
function trainRatio(stages: StageInputs[]): number | Problem {
  let ratio = 1;
  for (const [index, stage] of stages.entries()) {
    ratio *= knownRatio(stage) ?? 1;
    if (Math.max(ratio, 1 / ratio) > MAX_RATIO) {
      return invalid(`stages.${index}.driven`, 'problems.wildRatio');
    }
  }
  return ratio;
}

/** The stage with no ratio, if there is one. The two speeds can give one such ratio, and no more. */
function openStage(train: Train): number | undefined | Problem {
  const { stages, inputSpeed, outputSpeed } = train;
  const open = stages.flatMap((stage, index) => (knownRatio(stage) ? [] : index));
  if (open.length <= (inputSpeed && outputSpeed ? 1 : 0)) return open[0];
  const empty = placesOf(stages.length).filter((place) =>
    place.stage === undefined
      ? !train[place.path]
      : open.includes(place.stage) && !at(stages, place.stage)[place.wheel],
  );
  const names = [...empty.slice(0, MOST_NAMED).map(placeName), ...(empty.length > MOST_NAMED ? ['…'] : [])];
  return invalid(at(empty, 1).path, 'page.enter', { fields: say('problems.allButOne', { names }) });
}

/** A stage with its ratio and, where one size is given, the other. `known` is the ratio of the rest of the train. */
function complete(train: Train, index: number, known: number): Stage | Problem {
  const given = at(train.stages, index);
  // Only the open stage reads the speeds, and then both are given.
  const speedThrough = (train.inputSpeed as number) / known;
  const ratio = knownRatio(given) ?? speedThrough / (train.outputSpeed as number);
  const stage = { ...given, ratio, efficiency: given.efficiency ?? 1 - given.slip };
  const wheel = missingWheel(given);
  if (!wheel) return stage;
  const size = sizeFor(given, wheel, ratio);
  if (typeof size === 'number') return { ...stage, [wheel]: size };
  const [min, max] = size;
  return given.ratio
    ? problem('size-out-of-range', `stages.${index}.ratio`, 'problems.ratioOutOfRange', { min, max })
    : problem('size-out-of-range', 'outputSpeed', 'problems.sizeOutOfRange', {
        min: q(speedThrough / max, 'rotation'),
        max: q(speedThrough / min, 'rotation'),
      });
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
    shafts.push(shaft(speed / stage.ratio, reversed !== flips, load && load.power * stage.efficiency));
  }
  return shafts;
}

/** The output speed grows with a driver's teeth, and falls with a driven wheel's. */
function neighboursOf(exact: number, { wheel }: WheelPlace, outputSpeed: number): Solution['neighbours'] {
  const neighbour = (teeth: number): Neighbour => ({
    teeth,
    outputSpeed: outputSpeed * (wheel === 'driver' ? teeth / exact : exact / teeth),
  });
  return [neighbour(Math.floor(exact)), neighbour(Math.ceil(exact))];
}

export function solve(inputs: Inputs): Solution | Problem {
  if (!inputs.stages) return invalid('stages', 'page.enter', { fields: say('problems.noStages') });
  const train = { ...inputs, stages: inputs.stages };
  const open = train.stages.map(stageProblem).find(Boolean) ?? openStage(train);
  if (typeof open === 'object') return open;
  const known = trainRatio(train.stages);
  if (typeof known !== 'number') return known;
  const completed = train.stages.map((_, index) => complete(train, index, known));
  const refusal = completed.find(isProblem);
  if (refusal) return refusal;

  const stages = completed as Stage[];
  const sizes = train.stages
    .flatMap((stage, index) => {
      const wheel = missingWheel(stage);
      return wheel ? wheelPlace(index, wheel) : [];
    })
    .sort((a, b) => Number(b.stage === open) - Number(a.stage === open));
  const ratio = known * (open === undefined ? 1 : at(stages, open).ratio);
  const { inputSpeed, outputSpeed } = inputs;
  if (inputSpeed && outputSpeed && open === undefined) {
    if (!agrees(outputSpeed, inputSpeed / ratio)) {
      return problem('contradiction', 'outputSpeed', 'problems.speedContradicts', {
        value: q(inputSpeed / ratio, 'rotation'),
      });
    }
    if (sizes.length === 0) return invalid('outputSpeed', 'problems.noUnknown');
  }

  const firstSpeed = inputSpeed ?? (outputSpeed && outputSpeed * ratio);
  const shafts = firstSpeed ? shaftsOf(stages, firstSpeed, inputs.power) : [];
  const speed: Place[] =
    !inputSpeed === !outputSpeed ? [] : [{ path: inputSpeed ? 'outputSpeed' : 'inputSpeed' }];
  const uneven = sizes.find(
    (place) => hasTeeth(at(stages, place.stage).kind) && !Number.isInteger(sizeAt(stages, place)),
  );
  return {
    inputs: train,
    open,
    found: [...speed, ...sizes],
    stages,
    shafts,
    ratio,
    reversed: stages.reduce((sum, stage) => sum + reversals(stage), 0) % 2 === 1,
    uneven,
    neighbours:
      uneven && firstSpeed ? neighboursOf(sizeAt(stages, uneven), uneven, firstSpeed / ratio) : undefined,
  };
}

/** A value that was left out. */
export function valueAt({ stages, shafts }: Solution, place: Place): Amount {
  if (place.stage === undefined) return q(at(shafts, place.path === 'inputSpeed' ? 0 : -1).speed, 'rotation');
  return sizeOf(at(stages, place.stage), sizeAt(stages, place));
}
