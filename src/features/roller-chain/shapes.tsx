import type { ReactNode } from 'react';
import type { Chain } from '../../core/calculators/roller-chain/chains';
import { drawnRollerOf } from '../../core/calculators/roller-chain/layout';
import { sprocketOutline, type Point, type ToothForm } from '../../core/geometry/sprocket';
import { polar, polyline } from '../../ui/figure/drawing';
import type { Mesh } from '../toothed/mesh';
import type { Scene } from '../toothed/ToothedDrive';
import './chain.css';

/** The true tooth form, turned so that its gaps take the rollers. */
export function sprocketRim({ centre, gaps }: Mesh['gears'][number], form: ToothForm, scale: number): string {
  const turn = gaps[0] ?? 0;
  const place = ([x, y]: Point): string =>
    `${polar(centre, Math.hypot(x, y) * scale, turn + Math.atan2(y, x))}`;
  const arcs = sprocketOutline(form).map(({ radius, from, to, sweep }, index) => {
    const size = (radius * scale).toFixed(2);
    return `${index ? '' : `M${place(from)}`}A${size} ${size} 0 0 ${sweep > 0 ? 0 : 1} ${place(to)}`;
  });
  return `${arcs.join('')}Z`;
}

/** The plates are see-through, so that the teeth show between the rollers. */
export function Links({ chain, mesh, scale, joints }: Scene & { chain: Chain }): ReactNode {
  const [pitch, roller] = [chain.pitch * scale, drawnRollerOf(chain) * scale];
  const links = (which: number[]): string =>
    which.map((joint) => polyline([mesh.at(joint).point, mesh.at(joint + 1).point])).join('');
  const dots = joints.map((joint) => `M${mesh.at(joint).point}h0`).join('');
  const everyOther = (first: number): string => links(joints.filter((joint) => joint % 2 === first));
  return (
    <g className="chain">
      <path className="plates" d={everyOther(0)} strokeWidth={0.86 * pitch} />
      <path className="plates plates-outer" d={everyOther(1)} strokeWidth={0.72 * pitch} />
      <path d={links(joints)} strokeWidth="1" />
      <path d={dots} strokeWidth={roller} />
      <path className="pins" d={dots} strokeWidth={0.42 * roller} />
    </g>
  );
}
