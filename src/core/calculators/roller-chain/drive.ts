import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { strandFactor as STRAND_FACTORS } from '../../tables/roller-chains.json';
import { atLeast, roundDown } from '../../quantity/compare';
import { check, type Check } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { serviceOf, type Service } from '../families/duty/service';
import type { Chain } from './chains';
import type { Inputs, Overrides } from './inputs';
import type { ChainLayout } from './layout';
import { ratingOf, type Rating } from './rating';

/** Breaking load over pull: a rule of thumb. */
const MIN_SAFETY_FACTOR = 7;
/** m/s: a rule of thumb. */
const MAX_CHAIN_SPEED = 20;

/** One chain with a number of strands, doing the job. */
export interface Drive {
  chain: Chain;
  strands: number;
  layout: ChainLayout;
  service: Service;
  serviceFactor: number;
  designPower: number;
  ratio: number;
  drivenSpeed: number;
  smallTeeth: number;
  smallSpeed: number;
  chainSpeed: number;
  /** Fastest minus slowest, as a share of the mean speed. */
  speedVariation: number;
  pull: number;
  breakingLoad: number;
  safetyFactor: number;
  /** By the formulas; undefined for a chain that they do not cover, or when the user gave the rating. */
  rating?: Rating;
  ratingPerStrand?: number;
  strandFactor: number;
  ratedPower?: number;
}

export function driveOf(
  chain: Chain,
  strands: number,
  layout: ChainLayout,
  inputs: Inputs,
  overrides: Overrides,
): Drive {
  const { power, driverSpeed, driverTeeth, drivenTeeth } = inputs;
  const service = serviceOf('chain', inputs, power);
  const serviceFactor = service.factor;
  const smallTeeth = Math.min(driverTeeth, drivenTeeth);
  const smallSpeed = (driverSpeed * driverTeeth) / smallTeeth;
  const halfTooth = Math.PI / smallTeeth;
  const chainSpeed = driverTeeth * chain.pitch * driverSpeed;
  const pull = power / chainSpeed;
  const breakingLoad = strands * chain.breakingLoad;
  const byFormula = chain.rated && overrides.ratingPerStrand === undefined;
  const rating = byFormula ? ratingOf(chain.pitch, smallTeeth, smallSpeed) : undefined;
  const ratingPerStrand = overrides.ratingPerStrand ?? rating?.power;
  const strandFactor = overrides.strandFactor ?? at(STRAND_FACTORS, strands - 1);
  return {
    chain,
    strands,
    layout,
    service,
    serviceFactor,
    designPower: serviceFactor * power,
    ratio: drivenTeeth / driverTeeth,
    drivenSpeed: (driverSpeed * driverTeeth) / drivenTeeth,
    smallTeeth,
    smallSpeed,
    chainSpeed,
    speedVariation: halfTooth * Math.tan(halfTooth / 2),
    pull,
    breakingLoad,
    safetyFactor: breakingLoad / pull,
    rating,
    ratingPerStrand,
    strandFactor,
    ratedPower: ratingPerStrand === undefined ? undefined : ratingPerStrand * strandFactor,
  };
}

function overloadRemedy({ designPower, ratingPerStrand = 0, strands }: Drive): Message {
  const enough = STRAND_FACTORS.findIndex((factor) => atLeast(factor * ratingPerStrand, designPower)) + 1;
  return enough > strands ? say('remedies.strands', { strands: enough }) : say('remedies.chain');
}

/** The gravest first. */
export function checksOf(drive: Drive): Check[] {
  const { designPower, ratedPower } = drive;
  const overloaded =
    ratedPower !== undefined &&
    check('overloaded', q(designPower, 'power'), 'max', q(ratedPower, 'power'), {
      remedy: overloadRemedy(drive),
    });
  return [
    ...(overloaded ? [overloaded] : []),
    check('low-safety', drive.safetyFactor, 'min', MIN_SAFETY_FACTOR, {
      value: roundDown(10 * drive.safetyFactor) / 10,
    }),
    check('chain-speed', q(drive.chainSpeed, 'velocity'), 'max', q(MAX_CHAIN_SPEED, 'velocity')),
  ];
}
