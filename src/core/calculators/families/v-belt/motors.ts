import { atMost } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { at, interpolate, type Interpolation } from '../../../tables/lookup';
import { fourPoleMidShaftLoad, iec, nema, radialLoad, shafts } from '../../../tables/motors.json';

/** A standard motor, in SI. */
export interface Motor {
  /** As a design file holds it: `IEC 4P 7.5 kW`, `NEMA 1750 rpm 10 hp`. */
  name: string;
  power: number;
  /** Typical, at full load. */
  speed: number;
  iec?: { frame: string; poles: number; shaft: number; shaftLength: number };
  /** NEMA's least sheave: outside diameter for narrow belts, datum diameter for classical ones. */
  leastSheave?: Record<'narrow' | 'classical', number | undefined>;
}

const IEC_MOTORS = Object.entries(iec).flatMap(([poles, { power, frame, speed }]) =>
  power.map((kW, row): Motor => {
    const sizes = shafts[`${parseInt(at(frame, row))}` as keyof typeof shafts].map((mm) => toSi(mm, 'mm'));
    const [shaft = 0, shaftLength = 0] = poles === '2' ? sizes.slice(-2) : sizes;
    return {
      name: `IEC ${poles}P ${kW} kW`,
      power: toSi(kW, 'kW'),
      speed: toSi(at(speed, row), 'rpm'),
      iec: { frame: at(frame, row), poles: Number(poles), shaft, shaftLength },
    };
  }),
);

const NEMA_MOTORS = nema.speed.flatMap((rpm, column) =>
  nema.power.flatMap((hp, row): Motor[] => {
    const [narrow, classical] = [nema.narrow, nema.classical].map((table) => {
      const inches = table[row]?.[column];
      return inches ? toSi(inches, 'in') : undefined;
    });
    if (!narrow && !classical) return [];
    return [
      {
        name: `NEMA ${rpm} rpm ${hp} hp`,
        power: toSi(hp, 'hp'),
        speed: toSi(rpm, 'rpm'),
        leastSheave: { narrow, classical },
      },
    ];
  }),
);

export const MOTORS = new Map([...IEC_MOTORS, ...NEMA_MOTORS].map((motor) => [motor.name, motor]));

/** The table is for 50 Hz. At 60 Hz a motor bears this share of its loads. */
export const LOAD_SHARE_AT_60_HZ = 0.9;

export interface PermittedLoad {
  /** N */
  load: number;
  /** The table's figure, by the distance from the shaft's shoulder. */
  read: Interpolation;
  at60Hz: boolean;
}

/**
 * The radial load that an IEC motor may bear at `distance` m from its shaft's shoulder, turning at `speed` rev/s.
 * Undefined without a figure for that frame and place. A mid-shaft figure alone serves up to mid-shaft.
 */
export function permittedLoad(
  { iec: motor }: Motor,
  distance: number,
  speed: number,
): PermittedLoad | undefined {
  if (!motor) return undefined;
  const { frame, poles, shaftLength } = motor;
  const size = parseInt(frame);
  const loads = (radialLoad as Partial<Record<number, Partial<Record<number, number[]>>>>)[size]?.[poles];
  const middle = poles === 4 ? (fourPoleMidShaftLoad as Partial<Record<number, number>>)[size] : undefined;
  const half = shaftLength / 2;
  const read = loads
    ? interpolate([0, half, shaftLength], loads, distance)
    : middle && atMost(distance, half)
      ? interpolate([half], [middle], half)
      : undefined;
  // No induction motor outruns its synchronous speed, 100/poles rev/s at 50 Hz.
  const at60Hz = !atMost(speed, 100 / poles);
  return read && { load: read.y * (at60Hz ? LOAD_SHARE_AT_60_HZ : 1), read, at60Hz };
}
