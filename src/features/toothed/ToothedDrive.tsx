import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import type { Message } from '../../core/worksheet/message';
import { Dimension, Drawing, fitFrame, Label, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { beltPath } from '../../ui/figure/TwoPulleys';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';
import { meshOf, type Gear, type Mesh } from './mesh';
import './toothed.css';

/** Teeth closer than this, px, would only blur, and are left out. */
const FINEST_PITCH = 2.2;

/** Metres, and revolutions per second. */
interface ToothedWheel {
  teeth: number;
  pitchDiameter: number;
  speed?: number;
}

export interface Scene {
  mesh: Mesh;
  /** px per metre. */
  scale: number;
  /** The joints that are in the picture. */
  joints: number[];
}

/** A chain on sprockets, or a toothed belt on pulleys. */
export interface Toothed {
  driver: ToothedWheel;
  driven: ToothedWheel;
  centreDistance: number;
  pitch: number;
  count: number;
  teethLabel(teeth: number): Message;
  /** The SVG path of a wheel's rim. */
  rim(gear: Mesh['gears'][number], scale: number): string;
  loop(scene: Scene): ReactNode;
}

interface ViewProps {
  drive: Toothed;
  /** Where the driver's shaft is. */
  origin: Point;
  scale: number;
  width: number;
  height: number;
}

function WheelsAndLoop({ drive, origin, scale, width, height }: ViewProps): ReactNode {
  const gearOf = ({ teeth, pitchDiameter }: ToothedWheel, x: number): Gear => ({
    centre: [origin[0] + x * scale, origin[1]],
    radius: (pitchDiameter * scale) / 2,
    teeth,
  });
  const [driver, driven] = [gearOf(drive.driver, 0), gearOf(drive.driven, drive.centreDistance)];
  const pitch = drive.pitch * scale;
  if (pitch < FINEST_PITCH) {
    return (
      <>
        <Wheel at={driver.centre} radius={driver.radius} clockwise driver />
        <Wheel at={driven.centre} radius={driven.radius} clockwise />
        <path
          className="belt"
          d={beltPath(driver.centre, driver.radius, driven.centre, driven.radius, 'open')}
        />
      </>
    );
  }
  const mesh = meshOf(driver, driven, drive.count);
  const within = (value: number, most: number): boolean => value > -2 * pitch && value < most + 2 * pitch;
  const joints = Array.from({ length: mesh.count }, (_, joint) => joint).filter((joint) => {
    const [x, y] = mesh.at(joint).point;
    return within(x, width) && within(y, height);
  });
  return (
    <>
      {mesh.gears.map((gear, index) => (
        <g key={index}>
          <path
            className={index === 0 ? 'wheel wheel-driver gear' : 'wheel gear'}
            d={drive.rim(gear, scale)}
          />
          <g className="hub">
            <Wheel
              at={gear.centre}
              radius={Math.max(0, Math.min(56, 0.8 * (gear.radius - pitch / 2)))}
              clockwise
            />
          </g>
        </g>
      ))}
      {drive.loop({ mesh, scale, joints })}
    </>
  );
}

/** The whole drive to scale, every tooth and link counted. */
export function ToothedDrive({ drive, caption }: { drive: Toothed; caption: string }): ReactNode {
  const { t, show } = useWriter();
  const { named, inCourse } = useSymbols();
  const { driver, driven, centreDistance, pitch } = drive;
  const [left, right] = [(driver.pitchDiameter + pitch) / 2, (driven.pitchDiameter + pitch) / 2];
  const reach = Math.max(left, right);
  const distance = named('centreDistance', show(q(centreDistance, 'length', 'toothedCentres')));
  const tags = (['driver', 'driven'] as const).map((role) => {
    const { teeth, pitchDiameter, speed } = drive[role];
    const size = show(q(pitchDiameter, 'length'));
    const figures = [
      named(`${role}Diameter`, size, `Ø ${size}`),
      ...(speed ? [named(`${role}Speed`, show(q(speed, 'rotation')))] : []),
    ];
    return [t(`drawing.${role}`), show(drive.teethLabel(teeth)), ...figures];
  });
  const label = [...tags.map((lines) => lines.join(' ')), distance].join('; ');

  return (
    <Figure title={t('drawing.drive')} caption={caption} wide>
      {(width) => {
        const region = { left: -left, right: centreDistance + right, bottom: -reach, top: reach };
        const margin = { side: 4, top: driver.speed ? 78 : 61, bottom: 36 };
        const { at, scale, height } = fitFrame(region, width, 380, margin);
        const [first, second] = [at(0, 0), at(centreDistance, 0)];
        const half = inCourse ? 60 : 50;
        const secondTag = Math.min(width - half, Math.max(second[0], first[0] + 2 * half + 10));
        const columns = [Math.max(half, Math.min(first[0], secondTag - 2 * half - 10)), secondTag];
        return (
          <Drawing {...{ width, height, label }}>
            <Dimension from={first} to={second} offset={-reach * scale - 12}>
              {distance}
            </Dimension>
            <WheelsAndLoop origin={first} {...{ drive, scale, width, height }} />
            {columns.map((x, column) =>
              tags[column]?.map((text, row) => (
                <Label key={`${column} ${row}`} at={[x, 10 + 17 * row]} words={row < 2} muted={row === 0}>
                  {text}
                </Label>
              )),
            )}
          </Drawing>
        );
      }}
    </Figure>
  );
}

/** The small wheel enlarged, with as much of the rest as the picture holds. */
export function SmallWheel({
  drive,
  title,
  caption,
}: {
  drive: Toothed;
  title: string;
  caption: string;
}): ReactNode {
  const { driver, driven, centreDistance, pitch } = drive;
  const onDriver = driver.teeth <= driven.teeth;
  return (
    <Figure title={title} caption={caption}>
      {(room) => {
        const [width, height] = [Math.min(room, 280), 236];
        const across = 0.78 * Math.min(width, height);
        const scale = across / ((onDriver ? driver : driven).pitchDiameter + pitch);
        const inset = across / 2 + 6;
        const origin: Point = [onDriver ? inset : width - inset - centreDistance * scale, height / 2];
        return (
          <Drawing width={width} height={height} label={caption}>
            <g className="close-up">
              <WheelsAndLoop {...{ drive, origin, scale, width, height }} />
            </g>
          </Drawing>
        );
      }}
    </Figure>
  );
}
