import type { ReactNode } from 'react';
import type { Chain } from '../../core/calculators/roller-chain/chains';
import { polar, polyline } from '../../ui/figure/drawing';
import type { Mesh } from '../toothed/mesh';
import type { Scene } from '../toothed/ToothedDrive';
import './chain.css';

/** Half the angle over which a roller sits in its gap. */
const SEAT = 1.1;

/** Seats and tips are to scale; the flanks between them are sketched. */
export function sprocketRim(
  { centre, radius, teeth, gaps }: Mesh['gears'][number],
  roller: number,
  tip: number,
): string {
  const toTip = (0.86 * Math.PI) / teeth;
  const outlines = gaps.map((gap) => {
    const seat = polar(centre, radius, gap);
    const [tipOf, flankOf, seatOf] = [
      (side: number) => polar(centre, tip, gap + side * toTip),
      (side: number) => polar(seat, 1.2 * roller, gap + side * (Math.PI / 2 - 0.15)),
      (side: number) => polar(seat, roller, gap + side * (Math.PI - SEAT)),
    ];
    return (
      `${tipOf(1)}Q${flankOf(1)} ${seatOf(1)}` +
      `A${roller} ${roller} 0 0 0 ${seatOf(-1)}Q${flankOf(-1)} ${tipOf(-1)}`
    );
  });
  return `M${outlines.join('L')}Z`;
}

/** The plates are see-through, so that the teeth show between the rollers. */
export function Links({ chain, mesh, scale, joints }: Scene & { chain: Chain }): ReactNode {
  const [pitch, roller] = [chain.pitch * scale, chain.rollerDiameter * scale];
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
