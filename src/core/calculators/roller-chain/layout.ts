import { toothFormOf, type ToothForm } from '../../geometry/sprocket';
import { loopAt, overlapProblem, touchingDistance } from '../../geometry/twoPulleys';
import { roundDown, roundUp } from '../../quantity/compare';
import { invalid, problem, type Problem } from '../../worksheet/findings';
import type { Teeth } from '../families/duty/wheels';
import type { Chain } from './chains';
import type { Inputs } from './inputs';

export interface Sprocket {
  teeth: number;
  pitchDiameter: number;
  /** The greatest that ISO 606 allows, so that any maker's sprocket fits in it. */
  tipDiameter: number;
  /** Undefined if the roller's size is not known. */
  form?: ToothForm;
}

/** A chain of `count` links, and where it puts the shafts. */
export interface Fit {
  count: number;
  centreDistance: number;
}

export interface ChainLayout {
  driver: Sprocket;
  driven: Sprocket;
  /** k = ((z₂ − z₁)/2π)². */
  differenceTerm: number;
  /** At the wanted centre distance, if one was given: unrounded, and the next even number. */
  wanted?: { linksNeeded: number; links: number };
  links: number;
  /** The links beyond those that wrap half of each sprocket. */
  freeLinks: number;
  centreDistance: number;
  smallWrap: number;
  /** The next even numbers of links. There is no shorter one if the sprockets would then touch. */
  shorter?: Fit;
  longer: Fit;
}

/** The centre distance, in pitches, when none is given: the middle of the usual range. */
const USUAL_PITCHES = 40;

/** For clearance and drawings only: an unknown roller is taken in the proportion of the listed ones. */
export const drawnRollerOf = ({ pitch, rollerDiameter }: Chain): number => rollerDiameter ?? 0.6 * pitch;

function sprocketOf(chain: Chain, teeth: number): Sprocket {
  const { pitch, rollerDiameter } = chain;
  const pitchDiameter = pitch / Math.sin(Math.PI / teeth);
  return {
    teeth,
    pitchDiameter,
    tipDiameter: pitchDiameter + 1.25 * pitch - drawnRollerOf(chain),
    form: rollerDiameter ? toothFormOf(pitch, rollerDiameter, teeth) : undefined,
  };
}

const evenFrom = (links: number): number => 2 * roundUp(links / 2);

export function layoutOf(chain: Chain, pair: Teeth, inputs: Inputs): ChainLayout | Problem {
  const { pitch } = chain;
  const [driver, driven] = [sprocketOf(chain, pair.driverTeeth), sprocketOf(chain, pair.drivenTeeth)];
  const wrapped = (driver.teeth + driven.teeth) / 2;
  const k = ((driven.teeth - driver.teeth) / (2 * Math.PI)) ** 2;
  const linksAt = (distance: number): number => (2 * distance) / pitch + wrapped + (k * pitch) / distance;
  const fitOf = (count: number): Fit => ({
    count,
    centreDistance: (pitch * (count - wrapped + Math.sqrt((count - wrapped) ** 2 - 8 * k))) / 4,
  });

  const touching = touchingDistance(driver.tipDiameter, driven.tipDiameter);
  let wanted: ChainLayout['wanted'];
  if (inputs.centreDistance !== undefined) {
    const overlap = overlapProblem(inputs.centreDistance, touching);
    if (overlap) return overlap;
    const linksNeeded = linksAt(inputs.centreDistance);
    wanted = { linksNeeded, links: evenFrom(linksNeeded) };
  }
  const usual = inputs.drivenSpeed && evenFrom(linksAt(Math.max(USUAL_PITCHES * pitch, 1.5 * touching)));
  const links = inputs.links ?? wanted?.links ?? usual;
  if (links === undefined) return invalid('centreDistance', 'problems.distanceOrLinks');
  const fewest = roundDown(linksAt(touching)) + 1;
  if (links < fewest)
    return problem('belt-too-short', 'links', 'problems.tooFewLinks', { least: evenFrom(fewest) });

  const { centreDistance } = fitOf(links);
  const shorter = evenFrom(links) - 2;
  return {
    driver,
    driven,
    differenceTerm: k,
    wanted,
    links,
    freeLinks: links - wrapped,
    centreDistance,
    smallWrap: loopAt(driver.pitchDiameter, driven.pitchDiameter, centreDistance).smallWrap,
    shorter: shorter >= fewest ? fitOf(shorter) : undefined,
    longer: fitOf(evenFrom(links + 1)),
  };
}

/** The small sprocket, then the large. */
export const bySize = ({ driver, driven }: ChainLayout): [Sprocket, Sprocket] =>
  driver.teeth <= driven.teeth ? [driver, driven] : [driven, driver];
