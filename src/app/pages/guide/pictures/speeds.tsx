import type { ReactNode } from 'react';
import { Arrow, Wheel } from '../../../../ui/figure/drawing';
import { Drive, Sign, Words, type Picture } from './parts';
import { toothedWheel } from './shapes';

export const twoStages: Picture = {
  height: 150,
  content: (
    <>
      <Drive
        wheels={[
          [[28, 66], 18],
          [[122, 66], 48],
        ]}
      />
      <Drive
        wheels={[
          [[122, 66], 18],
          [[246, 66], 48],
        ]}
      />
      <Sign at={[28, 100]}>d_1</Sign>
      <Sign at={[122, 128]}>d_2</Sign>
      <Sign at={[122, 96]}>d_3</Sign>
      <Sign at={[246, 128]}>d_4</Sign>
    </>
  ),
};

/** The drawings below look across two parallel shafts, the driver's at the top. */
const [TOP, BOTTOM] = [46, 156];

const shafts = (
  <>
    <path className="steel shaft" d={`M82 ${TOP}h204M82 ${BOTTOM}h204`} />
    <Words at={[76, TOP]} anchor="end" name="driver" />
    <Words at={[76, BOTTOM]} anchor="end" name="driven" />
  </>
);

interface RimProps {
  x: number;
  width: number;
  radius: number;
  driver?: boolean;
}

const Rim = ({ x, width, radius, driver }: RimProps): ReactNode => (
  <rect
    className={driver ? 'wheel wheel-driver' : 'wheel'}
    x={x}
    y={(driver ? TOP : BOTTOM) - radius}
    width={width}
    height={2 * radius}
  />
);

/** A fork round the near span, on a rod that slides along the shafts. That span runs towards the driven pulley. */
const Fork = ({ x, y }: { x: number; y: number }): ReactNode => (
  <>
    <path className="steel" d={`M${x - 15} ${y - 9}v18M${x + 15} ${y - 9}v18M${x - 15} ${y}H286`} />
    <Arrow from={[268, y - 11]} to={[286, y - 11]} />
    <Arrow from={[268, y - 11]} to={[250, y - 11]} />
    <Words at={[x - 22, y]} anchor="end" name="fork" />
  </>
);

const STEP_RADII = [40, 30, 20];

export const stepPulleys: Picture = {
  height: 218,
  content: (
    <>
      {shafts}
      {STEP_RADII.map((radius, step) => (
        <g key={radius}>
          <Rim x={112 + 48 * step} width={48} radius={radius} driver />
          <Rim x={112 + 48 * step} width={48} radius={60 - radius} />
        </g>
      ))}
      <path className="rubber" d={`M124 ${TOP - 42}h24V${BOTTOM + 22}h-24z`} />
      {[1, 2].map((step) => (
        <path
          key={step}
          className="ghost"
          d={`M${124 + 48 * step} ${TOP - 42 + 10 * step}h24V${BOTTOM + 22 + 10 * step}h-24z`}
        />
      ))}
      <Words at={[136, 209]} name="faster" />
      <Words at={[232, 209]} name="slower" />
    </>
  ),
};

/** The radius of the driving cone at x; the driven one makes up the same sum everywhere. */
const coneRadius = (x: number): number => 38 - ((x - 104) / 160) * 20;
const CONE_SUM = coneRadius(104) + coneRadius(264);

function cone(y: number, left: number, right: number): string {
  return `M104 ${y - left}L264 ${y - right}V${y + right}L104 ${y + left}z`;
}

export const cones: Picture = {
  height: 218,
  content: (
    <>
      {shafts}
      <path className="wheel wheel-driver" d={cone(TOP, coneRadius(104), coneRadius(264))} />
      <path className="wheel" d={cone(BOTTOM, coneRadius(264), coneRadius(104))} />
      <path
        className="rubber"
        d={
          `M152 ${TOP - coneRadius(152) - 2}L172 ${TOP - coneRadius(172) - 2}` +
          `V${BOTTOM + CONE_SUM - coneRadius(172) + 2}L152 ${BOTTOM + CONE_SUM - coneRadius(152) + 2}z`
        }
      />
      <Fork x={162} y={102} />
      <Sign at={[186, TOP]}>d_1</Sign>
      <Sign at={[186, BOTTOM]}>d_2</Sign>
      <Words at={[124, 209]} name="faster" />
      <Words at={[244, 209]} name="slower" />
    </>
  ),
};

export const fastAndLoose: Picture = {
  height: 218,
  content: (
    <>
      {shafts}
      <Rim x={130} width={104} radius={30} driver />
      <Rim x={130} width={50} radius={32} />
      <Rim x={184} width={50} radius={32} />
      {/* A key holds the fast pulley. The loose one turns on a bush, behind a collar. */}
      <path className="solid" d={`M116 ${BOTTOM - 8}h14v6h-14z`} />
      <path className="wheel" d={`M234 ${BOTTOM - 11}h6v22h-6zM242 ${BOTTOM - 8}h7v16h-7z`} />
      <path className="rubber" d={`M144 ${TOP - 32}h22V${BOTTOM + 34}h-22z`} />
      <path className="ghost" d={`M198 ${TOP - 32}h22V${BOTTOM + 34}h-22z`} />
      <Fork x={155} y={104} />
      <Arrow from={[155, 58]} to={[155, 90]} />
      <Words at={[172, 204]} anchor="end" name="fastPulley" />
      <Words at={[192, 204]} anchor="start" name="loosePulley" />
    </>
  ),
};

/** They touch at their pitch circles. The outer two point a tooth at the idler, which has a gap on either side. */
const GEARS = [
  { name: 'z_1', teeth: 16, x: 71.2, radius: 35.2, first: 0 },
  { name: 'z_0', teeth: 12, x: 132.8, radius: 26.4, first: Math.PI / 12 },
  { name: 'z_2', teeth: 24, x: 212, radius: 52.8, first: 0 },
];

export const idlerGear: Picture = {
  height: 140,
  content: GEARS.map(({ name, teeth, x, radius, first }, index) => (
    <g key={name}>
      <path className="wheel" d={toothedWheel([[x, 60], radius], teeth, first, 9)} />
      <Wheel at={[x, 60]} radius={0.6 * radius} clockwise={index !== 1} driver={index === 0} />
      <Sign at={[x, 129]}>{name}</Sign>
    </g>
  )),
};
