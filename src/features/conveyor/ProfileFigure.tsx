import { useContext, type ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { Arrow, Dimension, Drawing, Label, polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';
import { BeltLoop, driveCentre, DriveMark, TakeUpMark } from './BeltLoop';
import { MarkKey } from './MarkKey';
import { PointerContext } from './pointer';
import { sideViewOf, type SideView } from './sideView';

const RADIUS = 9;
const TOP = 44;

function PointedPlace({ view }: { view: SideView }): ReactNode {
  const { distance } = useContext(PointerContext);
  const places = (['carry', 'return'] as const).map((run) => view.beltAt({ run, distance }));
  return (
    <g data-pointed-place>
      <path className="pointer-line" d={polyline(places)} />
      {places.map(([x, y], run) => (
        <circle key={run} className="point" cx={x} cy={y} r={5} />
      ))}
    </g>
  );
}

/** Hangs under the return run; beside the drive, it moves aside to leave the drive in view. */
function TakeUp({ view, solution }: { view: SideView; solution: Solution }): ReactNode {
  const { site } = solution.tensions;
  const { length } = solution.conveyor.profile;
  const aside = (length * 26) / (at(view.joints, -1)[0] - at(view.joints, 0)[0]);
  const onwards = (site.side === 'leaving') === (site.run === 'carry') ? 1 : -1;
  const distance = Math.min(length, Math.max(0, site.distance + (site.besideDrive ? onwards * aside : 0)));
  const [x, y] = view.beltAt({ run: site.run, distance });
  const weight: Point = [x, view.beltAt({ run: 'return', distance })[1] + 20];
  return (
    <>
      <path className="pointer-line" d={polyline([[x, y], weight])} />
      <circle className="wheel" cx={x} cy={y} r={3.5} />
      <TakeUpMark at={weight} />
    </>
  );
}

interface SideProps {
  solution: Solution;
  width: number;
  /** The most px that the profile's height may take. */
  tallest?: number;
  /** Draws over the side view. */
  children?(view: SideView): ReactNode;
}

export function Side({ solution, width, tallest = 130, children }: SideProps): ReactNode {
  const { t, show, direction } = useWriter();
  const { named, inCourse } = useSymbols();
  const { inputs, profile } = solution.conveyor;
  const lifted = profile.lift !== 0;
  const view = sideViewOf(profile, {
    left: 30,
    right: width - (lifted ? 50 : 30),
    top: TOP,
    tallest,
    lowest: 24,
    radius: RADIUS,
  });
  const [tail, head] = [at(view.joints, 0), at(view.joints, -1)];
  const ground = TOP + view.rise + 44;
  const drive = { position: inputs.drivePosition, distance: inputs.driveDistance ?? 0 };
  const [driveX, driveY] = driveCentre(view, drive);
  const apart = solution.drives.find(
    ({ position, distance }) => position !== drive.position || distance !== at(solution.drives, 0).distance,
  );
  const [arrowX, arrowY] = view.beltAt({ run: 'carry', distance: 0.4 * profile.length }, 11);
  const [aheadX, aheadY] = view.beltAt({ run: 'carry', distance: 0.4001 * profile.length }, 11);
  const heading = Math.atan2(aheadY - arrowY, aheadX - arrowX);
  const horizontal = profile.flights.reduce((total, { horizontalRun }) => total + horizontalRun, 0);
  const [length, lift] = [q(profile.length, 'distance', 'route'), q(profile.lift, 'distance', 'route')];
  const level = profile.flights.every((flight) => flight.lift === 0);
  const scale =
    view.stretch === 1
      ? t('figures.toScale')
      : t('figures.stretched', { times: Number(view.stretch.toPrecision(2)) });
  return (
    <>
      <Drawing width={width} height={ground + 22} label={t('figures.profileLabel', { length, lift })}>
        <Dimension from={[tail[0], ground]} to={[head[0], ground]} offset={-1}>
          {level ? named('conveyorLength', show(length)) : show(q(horizontal, 'distance', 'route'))}
        </Dimension>
        {lifted && (
          <>
            <path className="centre-line" d={polyline([tail, [head[0] + 20, tail[1]]])} />
            <Dimension
              from={[head[0] + 14, Math.max(tail[1], head[1])]}
              to={[head[0] + 14, Math.min(tail[1], head[1])]}
              offset={-10}
            >
              {named('conveyorLift', show(lift))}
            </Dimension>
          </>
        )}
        <BeltLoop view={view} drive={drive} />
        {apart && (
          <DriveMark
            at={driveCentre(view, apart)}
            radius={apart.position === 'return' ? 0.8 * RADIUS : RADIUS}
          />
        )}
        {!apart && (solution.dualDrive ?? solution.drives[1]) && (
          <DriveMark at={[driveX + (drive.position === 'tail' ? 12 : -12), driveY + 13]} radius={6} />
        )}
        <TakeUp view={view} solution={solution} />
        <Arrow
          from={[arrowX, arrowY]}
          to={[arrowX + 30 * Math.cos(heading), arrowY + 30 * Math.sin(heading)]}
          stroke="var(--muted)"
        />
        <Label at={[tail[0] - 2 * RADIUS, tail[1] - 30]} anchor="start" words muted>
          {t('figures.tail')}
        </Label>
        <Label at={[head[0] + 2 * RADIUS, Math.min(head[1] - 30, tail[1] - 12)]} anchor="end" words muted>
          {t('figures.head')}
        </Label>
        {inCourse && !level && (
          <Label at={[(tail[0] + head[0]) / 2, 8]}>{named('conveyorLength', show(length))}</Label>
        )}
        {children?.(view)}
      </Drawing>
      <p className="help figure-words" dir={direction}>
        <MarkKey /> <span className="caption-line">{scale}</span>
      </p>
    </>
  );
}

export function ProfileFigure({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  return (
    <Figure title={t('figures.profile')}>
      {(width) => (
        <Side solution={solution} width={width}>
          {(view) => <PointedPlace view={view} />}
        </Side>
      )}
    </Figure>
  );
}
