import type { ReactNode } from 'react';
import { at } from '../../core/tables/lookup';
import { polar, polyline } from '../../ui/figure/drawing';
import { beltPath } from '../../ui/figure/TwoPulleys';
import type { Mesh } from '../toothed/mesh';
import type { Scene } from '../toothed/ToothedDrive';
import './belt.css';

/** A sketch of a belt tooth, in pitches: along the belt from its middle, and down from the pulley's rim. */
type Outline = (readonly [along: number, down: number])[];

const TRAPEZIUM: Outline = [
  [-0.26, 0],
  [-0.16, 0.24],
  [0.16, 0.24],
  [0.26, 0],
];
const ROUND: Outline = Array.from({ length: 9 }, (_, step) => [
  -0.31 * Math.cos((step * Math.PI) / 8),
  0.38 * Math.sin((step * Math.PI) / 8) ** 0.8,
]);

/** The belt's back, in pitches. */
const BACK = 0.28;

/** In metres: `sink` is how far the pulley's rim lies below the pitch line. */
export interface Tooth {
  outline: Outline;
  pitch: number;
  sink: number;
}

/** HTD (3M to 14M) and GT teeth are round; the inch and T profiles have straight flanks. */
export const outlineOf = (profile: string): Outline => (/^GT|M$/.test(profile) ? ROUND : TRAPEZIUM);

export function pulleyRim(
  { outline, pitch, sink }: Tooth,
  { centre, radius, teeth, gaps }: Mesh['gears'][number],
  scale: number,
): string {
  const points = gaps.flatMap((gap) =>
    [...outline, [0.5, 0] as const].map(([along, down]) =>
      polar(centre, radius - (sink + down * pitch) * scale, gap - (along * 2 * Math.PI) / teeth),
    ),
  );
  return `${polyline(points)}Z`;
}

export function ToothedBelt({ tooth, mesh, scale, joints }: Scene & { tooth: Tooth }): ReactNode {
  const [pitch, sink] = [tooth.pitch * scale, tooth.sink * scale];
  const [driver, driven] = [at(mesh.gears, 0), at(mesh.gears, 1)];
  const lift = (BACK * pitch) / 2 - sink;
  function outlineAt(joint: number): string {
    const points = tooth.outline.map(([along, down]) => {
      const { point, outward } = mesh.at(joint + along);
      return polar(point, -sink - down * pitch, outward);
    });
    return `${polyline(points)}Z`;
  }
  const teeth = (engaged: boolean): string =>
    joints
      .filter((joint) => joint < mesh.engaged === engaged)
      .map(outlineAt)
      .join('');
  return (
    <>
      <path className="belt-teeth" d={teeth(false)} />
      <path className="belt-teeth belt-teeth-engaged" d={teeth(true)} />
      <path
        className="belt-back"
        strokeWidth={Math.max(1.2, BACK * pitch)}
        d={beltPath(driver.centre, driver.radius + lift, driven.centre, driven.radius + lift, 'open')}
      />
    </>
  );
}
