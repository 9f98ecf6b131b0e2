import type { ReactNode } from 'react';
import { Arrow, type Point } from '../../../../ui/figure/drawing';
import { Drive, Words, type Picture } from './parts';
import { times } from './shapes';

/** Idlers seen from the end. */
export function Rolls({ at }: { at: Point[] }): ReactNode {
  return at.map(([x, y]) => <circle key={x} className="wheel" cx={x} cy={y} r="4" />);
}

/** A take-up weight, hung from the centre of its pulley. */
export function Weight({ from: [x, y], drop }: { from: Point; drop: number }): ReactNode {
  return (
    <>
      <path className="steel" d={`M${x} ${y}v${drop}`} />
      <path className="wheel" d={`M${x - 9} ${y + drop}h18l4 16h-26z`} />
    </>
  );
}

export const conveyor: Picture = {
  height: 170,
  content: (
    <>
      <path className="bulk" d="M56 48l8-8h196q28 2 36 44l-7 2q-6-34-29-38z" />
      <path className="wheel" d="M44 8h36l-10 26h-16z" />
      <Rolls at={[...[58, 70, 104, 138, 172, 206].map((x): Point => [x, 56]), [92, 87]]} />
      <Drive
        wheels={[
          [[260, 72], 22],
          [[222, 92], -7],
          [[175, 92], -7],
          [[158, 126], 10],
          [[141, 92], -7],
          [[35, 64], 14],
        ]}
      />
      <Weight from={[158, 126]} drop={20} />
      <Words at={[86, 16]} name="chute" anchor="start" />
      <Words at={[296, 26]} name="headPulley" anchor="end" />
      <Words at={[150, 70]} name="idlers" />
      <Words
        at={[4, 104]}
        name="tailPulley"
        anchor="start"
        leader={[
          [30, 95],
          [33, 80],
        ]}
      />
      <Words
        at={[238, 118]}
        name="snubPulley"
        leader={[
          [226, 110],
          [224, 100],
        ]}
      />
      <Words at={[140, 154]} name="takeUp" anchor="end" />
    </>
  ),
};

export const trough: Picture = {
  height: 150,
  content: (
    <>
      <path className="bulk" d="M78 50q72-44 144 0l-42 26h-60z" />
      <path className="belt" d="M62 42l58 36h60l58-36" />
      <path className="wheel" d="M122 81h56v13h-56zM58 43l59 37-7 11-59-37zM242 43l-59 37 7 11 59-37z" />
      <path className="belt" d="M54 112h192" />
      <path className="wheel" d="M46 115h208v12H46z" />
      <Words at={[150, 14]} name="carryRun" />
      <Words at={[150, 140]} name="returnRun" />
    </>
  ),
};

export const beltLayers: Picture = {
  height: 120,
  content: (
    <>
      <path className="rubber" d="M20 30h260v60H20z" />
      {times(3).map((ply) => (
        <path key={ply} className="cord" d={`M28 ${60 + 8 * ply}q4-4 8 0${'t8 0'.repeat(30)}`} />
      ))}
      <Words
        at={[20, 12]}
        name="topCover"
        anchor="start"
        leader={[
          [50, 21],
          [50, 42],
        ]}
      />
      <Words
        at={[280, 12]}
        name="carcass"
        anchor="end"
        leader={[
          [250, 21],
          [250, 58],
        ]}
      />
      <Words
        at={[20, 108]}
        name="bottomCover"
        anchor="start"
        leader={[
          [50, 99],
          [50, 85],
        ]}
      />
    </>
  ),
};

export const screwTakeUp: Picture = {
  height: 130,
  content: (
    <>
      <circle className="wheel" cx="120" cy="62" r="36" />
      <path className="belt" d="M292 26H120a36 36 0 0 0 0 72h172" />
      <path className="thin" d="M24 50h150M24 74h150" />
      <path className="wheel" d="M106 50h28v24h-28zM24 42h8v40h-8zM14 55h10v14H14z" />
      <circle className="solid" cx="120" cy="62" r="5" />
      <path className="steel" d="M6 62h100" />
      <Arrow from={[78, 30]} to={[38, 30]} stroke="var(--series-1)" />
      <Words
        at={[48, 100]}
        name="screw"
        leader={[
          [48, 91],
          [52, 65],
        ]}
      />
      <Words at={[170, 116]} name="tailPulley" />
    </>
  ),
};

export const tracking: Picture = {
  height: 140,
  content: (
    <>
      <path className="wheel" d="M132 10l12-3 24 104-12 3z" />
      <path className="rubber" d="M10 26h280v70H10z" fillOpacity="0.6" />
      <path className="centre-line" d="M10 61h280" />
      <Arrow from={[40, 61]} to={[110, 61]} />
      <Arrow from={[180, 61]} to={[262, 38]} stroke="var(--series-1)" />
      <Words at={[150, 128]} name="skewedIdler" />
    </>
  ),
};

export const liftOff: Picture = {
  height: 130,
  content: (
    <>
      <Rolls
        at={[
          [24, 102],
          [64, 102],
          [104, 101],
          [143, 96],
          [180, 84],
          [215, 65],
          [248, 43],
          [280, 21],
        ]}
      />
      <path className="thin" d="M8 96h72q74 0 130-35l76-51" strokeDasharray="5 4" />
      <path className="belt" d="M8 96h20q122-6 230-67l28-19" />
      <Arrow from={[138, 68]} to={[129, 40]} stroke="var(--series-1)" />
      <Words at={[110, 26]} name="emptyBelt" />
    </>
  ),
};
