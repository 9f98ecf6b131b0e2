import { fromSi, toSi } from '../quantity/units';

export type Point = [x: number, y: number];

/** Part of a circle. `sweep` is in radians, positive anticlockwise with y up; a DXF bulge is tan(sweep/4). */
export interface Arc {
  centre: Point;
  radius: number;
  from: Point;
  to: Point;
  sweep: number;
}

/** Lengths in m. */
export interface ToothForm {
  teeth: number;
  pitchDiameter: number;
  seatingRadius: number;
  flankRadius: number;
  /** The angle over which a roller sits in its gap, rad. */
  seatingAngle: number;
  tipDiameter: number;
  /** As drawn, with the seat centred on the pitch circle: a little under the nominal d − d_r. */
  rootDiameter: number;
}

/**
 * The mean of ISO 606's tightest and widest tooth gap, with the mean of its least and largest tip, as in Bhandari,
 * Design of Machine Elements, example 14.5. Pitch and roller diameter in m; 6 to 300 teeth.
 */
export function toothFormOf(pitch: number, roller: number, teeth: number): ToothForm {
  const pitchDiameter = pitch / Math.sin(Math.PI / teeth);
  const seatingRadius = 0.505 * roller + toSi(0.0345 * Math.cbrt(fromSi(roller, 'mm')), 'mm');
  return {
    teeth,
    pitchDiameter,
    seatingRadius,
    flankRadius: roller * (0.06 * (teeth + 2) + 0.004 * (teeth ** 2 + 180)),
    seatingAngle: toSi(130 - 90 / teeth, 'deg'),
    tipDiameter: pitchDiameter + pitch * (1.125 - 0.8 / teeth) - roller,
    rootDiameter: pitchDiameter - 2 * seatingRadius,
  };
}

const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];
const mirrored = ([x, y]: Point): Point => [x, -y];
const turned = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/**
 * The closed outline about the origin, anticlockwise, as four arcs for each tooth: flank, seat, flank and tip. Each
 * starts where the last ends. The first roller sits on the x axis.
 */
export function sprocketOutline(form: ToothForm): Arc[] {
  const { teeth, seatingRadius, flankRadius, seatingAngle } = form;
  const [pitchRadius, tipRadius] = [form.pitchDiameter / 2, form.tipDiameter / 2];
  const fromRoller = (distance: number): Point => [
    pitchRadius - distance * Math.cos(seatingAngle / 2),
    distance * Math.sin(seatingAngle / 2),
  ];
  const [seatEnd, centre] = [fromRoller(seatingRadius), fromRoller(seatingRadius + flankRadius)];

  // Where the flank's circle cuts the tip circle, by the cosine rule.
  const reach = Math.hypot(...centre);
  const tipAngle =
    Math.atan2(centre[1], centre[0]) -
    Math.acos((reach ** 2 + tipRadius ** 2 - flankRadius ** 2) / (2 * reach * tipRadius));
  const tip = polar(tipRadius, tipAngle);
  const sweep = 2 * Math.asin(Math.hypot(tip[0] - seatEnd[0], tip[1] - seatEnd[1]) / (2 * flankRadius));
  const step = (2 * Math.PI) / teeth;

  const tooth: Arc[] = [
    { centre: mirrored(centre), radius: flankRadius, from: mirrored(tip), to: mirrored(seatEnd), sweep },
    {
      centre: [pitchRadius, 0],
      radius: seatingRadius,
      from: mirrored(seatEnd),
      to: seatEnd,
      sweep: -seatingAngle,
    },
    { centre, radius: flankRadius, from: seatEnd, to: tip, sweep },
    {
      centre: [0, 0],
      radius: tipRadius,
      from: tip,
      to: polar(tipRadius, step - tipAngle),
      sweep: step - 2 * tipAngle,
    },
  ];
  return Array.from({ length: teeth }, (_, index) => index * step).flatMap((angle) =>
    tooth.map((arc) => ({
      ...arc,
      centre: turned(arc.centre, angle),
      from: turned(arc.from, angle),
      to: turned(arc.to, angle),
    })),
  );
}

/** Width of a tooth, m, from the chain's pitch and inner width. ISO 606, checked against Chiaravalli's stock sprockets. */
export function toothWidthOf(pitch: number, innerWidth: number, strands: number): number {
  const single = fromSi(pitch, 'mm') < 12.71 ? 0.93 : 0.95;
  return innerWidth * (strands === 1 ? single : single - 0.02);
}
