import type { ReactNode } from 'react';
import { Arrow, polar, Wheel, type Point } from '../../../../ui/figure/drawing';
import { Words, type Picture } from './parts';
import { polygon } from './shapes';

const RADIUS = 30;
/** Half the distance between the shafts, and half the belt's width and thickness. */
const [REACH, WIDE, THIN] = [62, 9, 1.5];
const UPPER: Point = [-RADIUS, -REACH];

/** The slanting span is the tangent from where the belt leaves the lower pulley, at (0, REACH). */
const ARRIVAL_ANGLE = Math.atan2(-2 * REACH, RADIUS) - Math.acos(RADIUS / Math.hypot(RADIUS, 2 * REACH));
const [ARRIVAL_X, ARRIVAL_Y] = polar(UPPER, RADIUS, ARRIVAL_ANGLE);

/**
 * Seen along the upper shaft, about the line in which the two pulleys' middle planes meet. Each span turns from its
 * edge to its face. Seen along the lower shaft, the drive is this same picture upside down.
 */
function Elevation({ fromDriver }: { fromDriver: boolean }): ReactNode {
  const edgeOn = fromDriver ? 'wheel' : 'wheel wheel-driver';
  return (
    <>
      <path
        className="rubber"
        d={polygon([
          [-THIN, -REACH],
          [THIN, -REACH],
          [WIDE, REACH],
          [-WIDE, REACH],
        ])}
      />
      <path className="steel shaft" d={`M-44 ${REACH}h88`} />
      <rect className={edgeOn} x={-15} y={REACH - RADIUS} width={30} height={2 * RADIUS} />
      <Wheel at={UPPER} radius={RADIUS} clockwise driver={fromDriver} />
      <path className="belt" d={`M${ARRIVAL_X} ${ARRIVAL_Y}A${RADIUS} ${RADIUS} 0 1 1 0 ${-REACH}`} />
      <path
        className="rubber"
        d={polygon([
          [ARRIVAL_X - THIN, ARRIVAL_Y],
          [ARRIVAL_X + THIN, ARRIVAL_Y],
          [WIDE, REACH],
          [WIDE, REACH + RADIUS + 2],
          [-WIDE, REACH + RADIUS + 2],
          [-WIDE, REACH],
        ])}
      />
      <path className="centre-line" d={`M0 ${-REACH - RADIUS - 4}V${REACH + RADIUS + 8}`} />
      <Arrow from={[18, -24]} to={[18, 8]} />
      <Arrow from={[-38, 24]} to={[-52, -4]} />
    </>
  );
}

export const quarterTurn: Picture = {
  height: 226,
  content: (
    <>
      <g transform="translate(84 102)">
        <Elevation fromDriver />
      </g>
      <g transform="translate(216 102) rotate(180)">
        <Elevation fromDriver={false} />
      </g>
      <Words at={[76, 215]} name="fromTheFront" />
      <Words at={[224, 215]} name="fromTheSide" />
    </>
  ),
};
