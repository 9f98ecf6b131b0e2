import { memo, useState, type ReactNode } from 'react';
import { DRIVE_POSITIONS, inputs, type DrivePosition } from '../../core/calculators/conveyor/inputs';
import {
  extentOf,
  flightsFor,
  layoutOf,
  LAYOUTS,
  type Layout,
} from '../../core/calculators/conveyor/layouts';
import { liftOf, type FlightRow } from '../../core/calculators/conveyor/flightRow';
import { profileOf } from '../../core/calculators/conveyor/profile';
import { readInputs } from '../../core/design/readInputs';
import { q, unitFor, written } from '../../core/quantity/quantity';
import { fromSi } from '../../core/quantity/units';
import { isProblem } from '../../core/worksheet/findings';
import type { Entries } from '../../core/design/design';
import { useDrafts } from '../../store/drafts';
import { useApply } from '../../ui/editing';
import { useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import { BeltLoop, driveCentre, DriveMark, type DriveSite } from './BeltLoop';
import { sideViewOf } from './sideView';

/** A drive that a preset puts on the return run is this share of the length from the tail. */
const RETURN_DRIVE_AT = 0.75;

interface SketchProps {
  flights: FlightRow[];
  drive: DriveSite;
  second?: DriveSite;
  size: readonly [width: number, height: number];
  active?: number;
}

function Sketch({ flights, drive, second, size: [width, height], active }: SketchProps): ReactNode {
  const profile = profileOf(flights);
  if (isProblem(profile)) return null;
  const radius = width > 100 ? 7 : 4;
  const [side, tallest] = [radius + 2, height - 4 * radius - 4];
  const view = sideViewOf(profile, {
    left: side,
    right: width - side,
    top: 0,
    tallest,
    lowest: tallest / 4,
    radius,
  });
  const top = (height - view.rise - 1.5 * radius) / 2;
  return (
    <svg className="sketch" viewBox={`0 ${-top} ${width} ${height}`} aria-hidden="true">
      <BeltLoop {...{ view, drive, active }} />
      {second && <DriveMark at={driveCentre(view, second)} radius={0.8 * radius} />}
    </svg>
  );
}

function Presets({ flights, drive }: Pick<SketchProps, 'flights' | 'drive'>): ReactNode {
  const { t, units } = useWriter();
  const apply = useApply();
  const unit = unitFor('distance', units);
  const { length, height } = extentOf(flights);
  const current = layoutOf(flights);
  const sketchOf = (layout: Layout, position: DrivePosition): ReactNode => (
    <Sketch
      flights={flightsFor(layout, 1, 0.2)}
      drive={{ position, distance: RETURN_DRIVE_AT }}
      size={[80, 40]}
    />
  );
  const rounded = (si: number): string => `${Number(fromSi(si, unit).toPrecision(4))} ${unit}`;
  const takeShape = (layout: Layout): void =>
    apply({
      inputs: {
        flights: flightsFor(layout, length, height).map((flight) => ({
          length: written(flight.length, unit),
          lift: rounded(flight.lift),
        })),
      },
    });
  const moveDrive = (position: DrivePosition): void =>
    apply({
      inputs: {
        drivePosition: position,
        driveDistance: position === 'return' ? rounded(RETURN_DRIVE_AT * length) : null,
      },
    });

  return (
    <>
      <div className="presets" role="group" aria-label={t('layouts.shape')}>
        {LAYOUTS.map((layout) => {
          const key = `layouts.${layout.trend}.${layout.curve}` as const;
          return (
            <button
              key={key}
              type="button"
              data-layout={`${layout.trend}-${layout.curve}`}
              aria-pressed={layout === current}
              onClick={() => takeShape(layout)}
            >
              {sketchOf(layout, drive.position)} {t(key)}
            </button>
          );
        })}
      </div>
      <p className="help">{t('layouts.help')}</p>
      <p className="presets-title">{t('fields.drivePosition')}</p>
      <div className="presets" role="group" aria-label={t('fields.drivePosition')}>
        {DRIVE_POSITIONS.map((position) => (
          <button
            key={position}
            type="button"
            data-drive={position}
            aria-pressed={position === drive.position}
            onClick={() => moveDrive(position)}
          >
            {sketchOf(current ?? { trend: 'level', curve: 'straight' }, position)}{' '}
            {t(`options.drivePosition.${position}`)}
          </button>
        ))}
      </div>
    </>
  );
}

const DRAWN = {
  flights: inputs.flights,
  drivePosition: inputs.drivePosition,
  driveDistance: inputs.driveDistance,
  secondDrivePosition: inputs.secondDrivePosition,
  secondDriveDistance: inputs.secondDriveDistance,
};

interface Props {
  /** The index of the section being edited. */
  active?: number;
  sketched: boolean;
}

/** The presets, and the profile as it is typed. It reads the draft itself, so a fault elsewhere does not hold it up. */
const Drawings = memo(function Drawings({
  active,
  sketched,
  entries,
}: Props & { entries?: Entries }): ReactNode {
  const { t } = useWriter();
  const [picking, setPicking] = useState(false);
  const { values, problems } = readInputs(entries ?? {}, DRAWN);
  const readable =
    !problems.some(({ field }) => field.startsWith('flights')) && !isProblem(profileOf(values.flights));

  // While a cell is half typed, the last whole profile stays in view.
  const [kept, setKept] = useState({
    entry: undefined as unknown,
    flights: [{ length: 100, lift: 0 }] as FlightRow[],
  });
  if (readable && kept.entry !== entries?.flights)
    setKept({ entry: entries?.flights, flights: values.flights });
  const { flights } = kept;
  const { length } = extentOf(flights);
  const drive = {
    position: values.drivePosition ?? 'head',
    distance: values.driveDistance ?? RETURN_DRIVE_AT * length,
  };
  const second = values.secondDrivePosition && {
    position: values.secondDrivePosition,
    distance: values.secondDriveDistance ?? RETURN_DRIVE_AT * length,
  };
  const lift = flights.reduce((total, flight) => total + liftOf(flight), 0);

  return (
    <>
      <details className="layouts" onToggle={(event) => setPicking(event.currentTarget.open)}>
        <summary>{t('layouts.pick')}</summary>
        {picking && <Presets {...{ flights, drive }} />}
      </details>
      {sketched && (
        <div
          className={readable ? 'live-profile' : 'live-profile live-profile-stale'}
          role="img"
          aria-label={t('figures.profileLabel', { length: q(length, 'distance'), lift: q(lift, 'distance') })}
        >
          <Sketch {...{ flights, drive, second, active }} size={[300, 84]} />
        </div>
      )}
    </>
  );
});

export default function ProfileDrawings(props: Props): ReactNode {
  const entries = useSettled(useDrafts((drafts) => drafts.conveyor?.inputs));
  return (
    <WithTexts name="conveyor">
      <Drawings {...props} entries={entries} />
    </WithTexts>
  );
}
