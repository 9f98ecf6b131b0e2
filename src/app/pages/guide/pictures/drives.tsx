import { Arrow, Wheel, type Point } from '../../../../ui/figure/drawing';
import { Drive, Sign, Words, type Picture } from './parts';

export const hingedMotor: Picture = {
  height: 150,
  content: (
    <>
      <path className="wheel" d="M204 106l8-22h36l8 22z" />
      <circle className="wheel" cx="230" cy="66" r="34" />
      <path className="steel shaft" d="M176 108h88" />
      <path className="wheel" d="M176 108l-10 20h20z" />
      <circle className="solid" cx="176" cy="108" r="4.5" />
      <path className="steel" d="M150 128h52" />
      <Drive
        atRest
        wheels={[
          [[230, 66], 19],
          [[58, 66], 44],
        ]}
      />
      <Arrow from={[230, 66]} to={[230, 134]} />
      <Sign at={[244, 128]}>G</Sign>
      <Words at={[176, 141]} name="hinge" />
      <Words at={[230, 18]} name="motor" />
    </>
  ),
};

const SECOND_DRIVE: Point = [196, 94];

export const twoDrives: Picture = {
  height: 144,
  content: (
    <>
      <Drive
        wheels={[
          [[152, 78], -18],
          [SECOND_DRIVE, 18],
          [[84, 100], 12],
          [[24, 40], 16],
          [[276, 40], 16],
        ]}
      />
      <Wheel at={SECOND_DRIVE} radius={16.5} clockwise driver />
      <Words at={[150, 11]} name="carryRun" />
      <Words at={[176, 130]} name="drivePulleys" />
    </>
  ),
};

/** Where a bucket is fixed to the belt, and how far it has turned from upright, clockwise. */
const BUCKETS = [
  [128, 62, 0],
  [128, 96, 0],
  [128, 130, 0],
  [137.4, 28, 55],
  [167.8, 33, 126],
  [172, 72, 180],
  [172, 106, 180],
  [172, 140, 180],
  [150, 176, 270],
] as const;

export const elevator: Picture = {
  height: 204,
  content: (
    <>
      <path className="bulk" d="M66 142l42 20q20 22 60 28v8h-50L58 152z" />
      <path className="bulk" d="M178 22q38 2 58 44l-14 6q-12-36-44-50z" />
      <path className="steel" d="M52 150l64 49h82v-24M204 66l40 34M244 52l22 24" />
      <Drive
        wheels={[
          [[150, 46], 22],
          [[150, 154], 22],
        ]}
      />
      {BUCKETS.map(([x, y, turn]) => (
        <g key={turn + y} transform={`translate(${x} ${y}) rotate(${turn})`}>
          {turn < 90 && <path className="bulk" d="M-2-6h-15l8 13h7z" />}
          <path className="steel" d="M-2-9V7h-7l-9-14" />
        </g>
      ))}
      <Words at={[104, 26]} anchor="end" name="headPulley" />
      <Words at={[60, 130]} name="feed" />
      <Words at={[250, 114]} name="discharge" />
      <Words at={[204, 158]} anchor="start" name="bootPulley" />
    </>
  ),
};
