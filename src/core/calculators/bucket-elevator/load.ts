/** What the buckets carry: Q = W_m v and W_m = V ρ e / pitch, solved for whatever is left out. */
import { atLeast, atMost, roundDown } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { GRAVITY, toSi } from '../../quantity/units';
import { materials } from '../../tables/bulk-materials.json';
import { bucketFill, diggingHeightM } from '../../tables/conveyors.json';
import { invalid, type Problem } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';

export const LARGEST_FINE_LUMP = toSi(bucketFill.fineUpToMm, 'mm');

/** A speed (m/s) or a pitch (m) that is worked out must be one that its field would take. */
const RANGES = { beltSpeed: [0.05, 10], bucketPitch: [0.02, 5] } as const;

export interface Load {
  fine: boolean;
  fill: number;
  /** The force to scoop the load from the boot, as the lift that would take as much. */
  diggingHeight: number;
  /** The user's, or the low end of the material's range, which needs the largest buckets. */
  density?: number;
  /** The buckets' own if they and the speed are given, else the wanted one. */
  capacity: number;
  /** Which of capacity, speed and load per length follows from the other two. */
  unknown: 'capacity' | 'beltSpeed' | 'loadMass';
  beltSpeed?: number;
  speedPicked: boolean;
  loadMass?: number;
  /** Of buckets, m³/m. */
  volumePerMetre?: number;
  bucketVolume?: number;
  bucketPitch?: number;
}

/** m/s. Above √(g r), centrifugal force at the head pulley outweighs the load, and throws it out. */
export const throwingSpeed = (headDiameter: number): number => Math.sqrt((GRAVITY * headDiameter) / 2);

/** The first hundredth of a metre per second at which spaced buckets throw their load. */
function pickSpeed({ buckets, headDiameter }: Inputs): number | undefined {
  if (buckets !== 'spaced' || headDiameter === undefined) return undefined;
  return (roundDown(100 * throwingSpeed(headDiameter)) + 1) / 100;
}

function densityOf({ density, material }: Inputs): number | undefined {
  const range = material && materials[material].densityTPerM3;
  return density ?? (range ? toSi(Math.min(...range), 't/m3') : undefined);
}

function outOfRange(load: Load): Problem | undefined {
  for (const [key, as] of [
    ['beltSpeed', 'velocity'],
    ['bucketPitch', 'length'],
  ] as const) {
    const [value, [min, max]] = [load[key], RANGES[key]];
    if (value === undefined || (atLeast(value, min) && atMost(value, max))) continue;
    return invalid('bucketVolume', `problems.unsuited.${key}`, {
      value: q(value, as),
      min: q(min, as),
      max: q(max, as),
    });
  }
}

export function loadOf(inputs: Inputs, overrides: Overrides): Load | Problem {
  const { buckets, bucketVolume, bucketPitch } = inputs;
  const fine = atMost(inputs.lumpSize ?? 0, LARGEST_FINE_LUMP);
  const fill = overrides.fill ?? bucketFill[buckets][fine ? 'fine' : 'lumpy'];
  const spacedDigging = fine ? diggingHeightM.spacedFine : diggingHeightM.spacedLumpy;
  const diggingHeight =
    overrides.diggingHeight ?? (buckets === 'spaced' ? spacedDigging : diggingHeightM.continuous);
  const density = densityOf(inputs);

  const carried = bucketVolume && bucketPitch && density && (bucketVolume * density * fill) / bucketPitch;
  const needed = inputs.beltSpeed ?? (carried && inputs.capacity && inputs.capacity / carried);
  const beltSpeed = needed ?? pickSpeed(inputs);
  const speedFollows = inputs.beltSpeed === undefined && needed !== undefined;
  const ownCapacity = speedFollows ? undefined : carried && beltSpeed && carried * beltSpeed;
  const capacity = ownCapacity ?? inputs.capacity;
  if (capacity === undefined) return invalid('capacity', 'problems.noCapacity');

  const loadMass = carried ?? (beltSpeed && capacity / beltSpeed);
  const volumePerMetre = loadMass && density && loadMass / (density * fill);
  const load: Load = {
    fine,
    fill,
    diggingHeight,
    density,
    capacity,
    unknown: ownCapacity ? 'capacity' : speedFollows ? 'beltSpeed' : 'loadMass',
    beltSpeed,
    speedPicked: needed === undefined && beltSpeed !== undefined,
    loadMass,
    volumePerMetre,
    bucketVolume: bucketVolume ?? (volumePerMetre && bucketPitch && volumePerMetre * bucketPitch),
    bucketPitch: bucketPitch ?? (volumePerMetre && bucketVolume && bucketVolume / volumePerMetre),
  };
  return outOfRange(load) ?? load;
}
