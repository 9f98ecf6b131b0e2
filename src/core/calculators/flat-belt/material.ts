import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import {
  leatherThicknessMm,
  natural,
  polyamide,
  polyamidePulleyFactorFromDiameterIn,
} from '../../tables/flat-belts.json';
import { at, bandFrom, bandUpTo } from '../../tables/lookup';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { agrees } from '../families/friction/friction';
import { isPolyamide, type Inputs, type Natural, type Overrides, type Polyamide } from './inputs';

/** A belt's material and thickness, with the user's own values in place. All in SI. */
export interface Material {
  /** This and the other optional figures can be missing only for a material that is in no table. */
  thickness?: number;
  /** The thickness came from the guide: up to this diameter, or with null a hundredth of the diameter. */
  guide?: { upTo: number | null };
  allowableStress?: number;
  /** Allowable pull per width. */
  allowablePull?: number;
  friction: number;
  density?: number;
  /** The least pulley diameter. */
  leastPulley?: number;
  /** Polyamide, unless the stress is the user's: the table's pull per width and the band of the pulley factor. */
  rated?: { pull: number; pulleyFactor: number; fromDiameter: number };
}

/** A rule of thumb: a pulley is at least this many belt thicknesses across. */
const LEAST_THICKNESSES = 25;

const mm = (value: number): number => toSi(value, 'mm');
const inches = (value: number): number => toSi(value, 'in');

function guideThickness(small: number): Pick<Material, 'thickness' | 'guide'> {
  const edges = leatherThicknessMm.upToDiameter.map(mm);
  const band = bandUpTo(edges, small);
  if (band < 0) return { thickness: small / 100, guide: { upTo: null } };
  return { thickness: mm(at(leatherThicknessMm.thickness, band)), guide: { upTo: at(edges, band) } };
}

function byStress(
  name: Natural | 'other',
  inputs: Inputs,
  overrides: Overrides,
  small: number,
): Material | Problem {
  const row = name === 'other' ? undefined : natural[name];
  const {
    allowableStress = row && toSi(row.allowableStressKgfPerCm2, 'kgf/cm2'),
    friction = row?.friction,
    density = row?.densityKgPerM3,
  } = overrides;
  // A pull per width needs no thickness, unless a mass is to be worked out or a stress compared.
  const needsThickness = !overrides.allowablePull || density || allowableStress;
  if (!row && !inputs.thickness && needsThickness) return invalid('thickness', 'problems.fromTheMaker');
  if (friction === undefined) return invalid('friction', 'problems.fromTheMaker');
  const size = row && !inputs.thickness ? guideThickness(small) : { thickness: inputs.thickness };
  const { thickness } = size;
  const { allowablePull: ownPull } = overrides;
  return {
    ...size,
    allowableStress: ownPull ? thickness && ownPull / thickness : allowableStress,
    allowablePull: ownPull ?? (allowableStress && thickness && allowableStress * thickness),
    friction,
    density,
    leastPulley: thickness && LEAST_THICKNESSES * thickness,
  };
}

function byType(name: Polyamide, inputs: Inputs, overrides: Overrides, small: number): Material | Problem {
  const row = polyamide[name];
  const thickness = inches(row.thicknessIn);
  const withPull = (allowablePull: number): Material => ({
    thickness,
    allowableStress: allowablePull / thickness,
    allowablePull,
    friction: overrides.friction ?? row.friction,
    density: overrides.density ?? toSi(row.densityLbPerIn3, 'lb') / toSi(1, 'in3'),
    leastPulley: inches(row.minPulleyIn),
  });
  const own = overrides.allowablePull ?? (overrides.allowableStress && overrides.allowableStress * thickness);
  if (own) return withPull(own);

  const edges = polyamidePulleyFactorFromDiameterIn.map(inches);
  const factors: (number | null)[] = row.pulleyFactor;
  const band = bandFrom(edges, small);
  const pulleyFactor = at(factors, band);
  if (pulleyFactor === null) {
    const firstRated = at(edges, factors.lastIndexOf(null) + 1);
    const field = inputs.driverDiameter === small ? 'driverDiameter' : 'drivenDiameter';
    return problem('small-pulley', field, 'problems.notRated', {
      type: name,
      least: q(Math.max(firstRated, inches(row.minPulleyIn)), 'length'),
    });
  }
  const pull = toSi(row.allowableLbfPerIn, 'lbf/in');
  return { ...withPull(pull * pulleyFactor), rated: { pull, pulleyFactor, fromDiameter: at(edges, band) } };
}

/** `small` is the diameter of the smaller pulley. */
export function materialOf(inputs: Inputs, overrides: Overrides, small: number): Material | Problem {
  const { material: name } = inputs;
  const material = isPolyamide(name)
    ? byType(name, inputs, overrides, small)
    : byStress(name, inputs, overrides, small);
  const { allowablePull, allowableStress } = overrides;
  if (isProblem(material) || !allowablePull || !allowableStress || !material.thickness) return material;
  const follows = allowableStress * material.thickness;
  if (agrees(allowablePull, follows)) return material;
  return problem('contradiction', 'allowablePull', 'problems.contradiction', {
    others: [say('results.allowableStress'), say('results.thickness')],
    value: q(follows, 'forcePerWidth'),
  });
}
