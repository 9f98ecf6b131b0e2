import { toSi } from '../../quantity/units';
import { at } from '../../tables/lookup';
import { strandFactor as STRAND_FACTORS } from '../../tables/roller-chains.json';
import { isProblem, type Problem } from '../../worksheet/findings';
import { serviceOf, type Service } from '../families/duty/service';
import { largeTeethOf, smallTeethOf, speedErrorOf, type Teeth } from '../families/duty/wheels';
import { breakingLoadOf, type Chain } from './chains';
import type { Inputs, Overrides } from './inputs';
import { layoutOf, type ChainLayout } from './layout';
import { frictionFactorOf, leastSafetyOf, tablePressureOf } from './limits';
import { gallingOf, ratingOf, type Rating } from './rating';

/** What to buy, short of the chain's length. */
export interface Parts extends Teeth {
  chain: Chain;
  strands: number;
}

/** What follows from the power and the speed. Forces in N. */
export interface Load {
  pull: number;
  /** With the centrifugal tension, if the chain's mass is known. */
  totalPull?: number;
  /** Breaking load over the pull. */
  safetyFactor?: number;
  /** Breaking load over the total pull and the service factor. */
  dynamicSafetyFactor?: number;
  leastSafetyFactor?: number;
  galling?: { base: number; speed: number };
}

/** One chain with a number of strands, doing the job. What the inputs do not give is left out. */
export interface Drive extends Parts {
  layout: ChainLayout;
  service: Service;
  designPower?: number;
  ratio: number;
  smallTeeth: number;
  speeds?: { driver: number; driven: number; small: number; chain: number };
  speedError?: number;
  /** Fastest minus slowest, as a share of the mean speed. */
  speedVariation: number;
  breakingLoad?: number;
  /** By the formulas; undefined for a chain that they do not cover, or when the user gave the rating. */
  rating?: Rating;
  ratingPerStrand?: number;
  strandFactor: number;
  ratedPower?: number;
  /** B chains: the whole chain's rating with the cautious plate constant. */
  cautiousPower?: number;
  load?: Load;
}

function loadOf(
  { chain, strands, speeds, breakingLoad, service, smallTeeth }: Drive,
  power?: number,
): Load | undefined {
  if (!speeds || !power) return undefined;
  const pull = power / speeds.chain;
  if (!chain.mass || !breakingLoad) return { pull };
  const totalPull = pull + strands * chain.mass * speeds.chain ** 2;
  return {
    pull,
    totalPull,
    safetyFactor: breakingLoad / pull,
    dynamicSafetyFactor: breakingLoad / (totalPull * service.factor),
    leastSafetyFactor: leastSafetyOf(chain.pitch, speeds.small),
    galling: gallingOf(chain.pitch, smallTeeth, pull / strands),
  };
}

export function driveOf(parts: Parts, inputs: Inputs, overrides: Overrides): Drive | Problem {
  const { chain, strands, driverTeeth, drivenTeeth } = parts;
  const { power, driverSpeed } = inputs;
  const layout = layoutOf(chain, parts, inputs);
  if (isProblem(layout)) return layout;

  const service = serviceOf('chain', inputs, power);
  const smallTeeth = smallTeethOf(parts);
  const halfTooth = Math.PI / smallTeeth;
  const speeds = driverSpeed
    ? {
        driver: driverSpeed,
        driven: (driverSpeed * driverTeeth) / drivenTeeth,
        small: (driverSpeed * driverTeeth) / smallTeeth,
        chain: driverTeeth * chain.pitch * driverSpeed,
      }
    : undefined;
  const constants = overrides.ratingPerStrand === undefined ? chain.constants : undefined;
  const rating = constants && speeds && ratingOf(chain.pitch, smallTeeth, speeds.small, constants);
  const ratingPerStrand = overrides.ratingPerStrand ?? rating?.power;
  const strandFactor = overrides.strandFactor ?? at(STRAND_FACTORS, strands - 1);
  const caution =
    constants?.cautiousPlateConstant && constants.cautiousPlateConstant / constants.plateConstant;
  const drive: Drive = {
    chain,
    strands,
    driverTeeth,
    drivenTeeth,
    layout,
    service,
    designPower: power && service.factor * power,
    ratio: drivenTeeth / driverTeeth,
    smallTeeth,
    speeds,
    speedError: speedErrorOf(parts, inputs),
    speedVariation: halfTooth * Math.tan(halfTooth / 2),
    breakingLoad: breakingLoadOf(chain, strands),
    rating,
    ratingPerStrand,
    strandFactor,
    ratedPower: ratingPerStrand && ratingPerStrand * strandFactor,
    cautiousPower: rating && caution && strandFactor * Math.min(caution * rating.linkPlates, rating.rollers),
  };
  drive.load = loadOf(drive, power);
  return drive;
}

/** Pressures in Pa. The table has no figure for a drive that it advises against. */
export interface Wear {
  bearingArea: number;
  pressure: number;
  tablePressure?: number;
  frictionFactor: number;
  allowable?: number;
}

/** The pressure between pin and bush, and what well-lubricated joints allow. From the MITCalc chain tables. */
export function wearOf(drive: Drive): Wear | undefined {
  const { chain, load, speeds, smallTeeth } = drive;
  if (!chain.constants?.bearingAreaMm2 || !load?.totalPull || !speeds) return undefined;
  const bearingArea = toSi(chain.constants.bearingAreaMm2, 'mm2');
  const tablePressure = tablePressureOf(speeds.chain, smallTeeth);
  const frictionFactor = frictionFactorOf(
    drive.layout.centreDistance / chain.pitch,
    largeTeethOf(drive) / smallTeeth,
  );
  return {
    bearingArea,
    pressure: load.totalPull / (drive.strands * bearingArea),
    tablePressure,
    frictionFactor,
    allowable: tablePressure && (tablePressure * frictionFactor) / drive.service.factor,
  };
}
