import type { ReactNode } from 'react';
import type { DrivePosition } from '../../core/calculators/conveyor/inputs';
import { at } from '../../core/tables/lookup';
import { polyline, type Point } from '../../ui/figure/drawing';
import type { SideView } from './sideView';
import './figures.css';

export interface DriveSite {
  position: DrivePosition;
  /** From the tail; it counts only on the return run. */
  distance: number;
}

export function driveCentre(view: SideView, { position, distance }: DriveSite): Point {
  if (position === 'return') return view.beltAt({ run: 'return', distance }, view.radius * 0.8);
  return at(view.joints, position === 'head' ? -1 : 0);
}

export const DriveMark = ({ at: [x, y], radius = 6 }: { at: Point; radius?: number }): ReactNode => (
  <circle className="drive-mark" cx={x} cy={y} r={radius} />
);

export const TakeUpMark = ({ at: [x, y] }: { at: Point }): ReactNode => (
  <path className="take-up-mark" d={`M${x - 4} ${y - 5}h8l3 10h-14z`} />
);

/** The belt and its pulleys. A thick stroke with a thinner blank one inside it outlines any profile. */
export function BeltLoop({
  view,
  drive,
  active,
}: {
  view: SideView;
  drive: DriveSite;
  active?: number;
}): ReactNode {
  const { joints, radius } = view;
  const middle = polyline(joints);
  const thickness = radius > 6 ? 2.5 : 1.6;
  return (
    <g className="belt-loop">
      <path className="belt-outside" d={middle} strokeWidth={2 * radius + thickness} />
      <path className="belt-inside" d={middle} strokeWidth={2 * radius - thickness} />
      {active !== undefined && active + 1 < joints.length && (
        <path
          className="belt-active"
          d={polyline(joints.slice(active, active + 2))}
          strokeWidth={2 * radius - thickness}
        />
      )}
      {[at(joints, 0), at(joints, -1)].map(([x, y], end) => (
        <circle key={end} className="wheel" cx={x} cy={y} r={radius - thickness / 2} />
      ))}
      <DriveMark at={driveCentre(view, drive)} radius={drive.position === 'return' ? radius * 0.8 : radius} />
    </g>
  );
}
