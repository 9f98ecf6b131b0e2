import type { ReactNode } from 'react';
import { figuresOf, kindName, type FigureKey } from '../../core/calculators/compare-drives/figures';
import type { Drive, Entry, Solution } from '../../core/calculators/compare-drives/solve';
import { isTooHeavyFor } from '../../core/calculators/families/duty/likelyMotor';
import { encodeDesign } from '../../core/design/link';
import { q } from '../../core/quantity/quantity';
import { Badge } from '../../ui/Badge';
import { Icon } from '../../ui/Icon';
import { beltPath } from '../../ui/figure/TwoPulleys';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import './compare.css';

const LISTED: FigureKey[] = [
  'centreDistances',
  'overallLengths',
  'heights',
  'widths',
  'shaftLoads',
  'speedErrors',
  'serviceFactors',
  'slips',
];

/** What every drawing spans, m, so that all have one scale. */
interface Extent {
  length: number;
  height: number;
  width: number;
}

/** In the units of the view box. */
const [BOX, GAP, MARGIN] = [200, 8, 2];

/** The drive from the side, and beside it the large wheel from the edge. */
function Sketch({ drive, toothed, extent }: { drive: Drive; toothed: boolean; extent: Extent }): ReactNode {
  const scale = (BOX - GAP - 2 * MARGIN) / (extent.length + extent.width);
  const [r1, r2] = [(drive.driver * scale) / 2, (drive.driven * scale) / 2];
  const y = (extent.height * scale) / 2 + MARGIN;
  const [x1, x2] = [MARGIN + r1, MARGIN + r1 + drive.centreDistance * scale];
  const reach = Math.max(r1, r2);
  return (
    <svg className="drawing" viewBox={`0 0 ${BOX} ${2 * y}`} aria-hidden="true">
      <circle className="wheel wheel-driver" cx={x1} cy={y} r={r1} />
      <circle className="wheel" cx={x2} cy={y} r={r2} />
      <path
        className="belt"
        strokeDasharray={toothed ? '3 1.5' : undefined}
        d={beltPath([x1, y], r1, [x2, y], r2, 'open')}
      />
      <rect
        className="solid"
        x={x2 + r2 + GAP}
        y={y - reach}
        width={drive.width * scale}
        height={2 * reach}
      />
    </svg>
  );
}

function DriveFigures({ entry, drive, extent }: { entry: Entry; drive: Drive; extent: Extent }): ReactNode {
  const { t, show } = useWriter();
  const figures = figuresOf(entry, drive);
  return (
    <>
      <div className="canvas">
        <Sketch drive={drive} toothed={!entry.slips} extent={extent} />
      </div>
      <p>
        <strong>
          <Shown value={figures.belts} />
        </strong>{' '}
        {drive.estimated.rating && <Badge mark="estimate" />}
        <br />
        {show(figures.wheels)}
      </p>
      <dl>
        {LISTED.map((key) => (
          <div key={key}>
            <dt>
              {t(`results.${key}`)}{' '}
              {key === 'shaftLoads' && drive.estimated.shaftLoad && <Badge mark="estimate" />}
            </dt>
            <dd data-compared={key}>
              <Shown value={figures[key]} />
            </dd>
          </div>
        ))}
      </dl>
      <p className="help">{show(figures.upkeep)}</p>
    </>
  );
}

export default function Figures({ solution: { entries, motor } }: PartProps<Solution>): ReactNode {
  const { t, show } = useWriter();
  const drives = entries.flatMap(({ drive }) => drive ?? []);
  const most = (of: (drive: Drive) => number): number => Math.max(...drives.map(of));
  const extent = {
    length: most(({ overallLength }) => overallLength),
    height: most(({ driver, driven }) => Math.max(driver, driven)),
    width: most(({ width }) => width),
  };
  return (
    <section className="card figure-wide compared">
      <h2>{t('groups.drives')}</h2>
      <ul>
        {entries.map((entry) => {
          const { kind, design, drive, reason } = entry;
          return (
            <li key={kind} data-kind={kind}>
              <h3>{show(kindName(entry))}</h3>
              {drive && <DriveFigures {...{ entry, drive, extent }} />}
              {drive && isTooHeavyFor(motor, drive.shaftLoad) && (
                <p className="over-motor screen-only">
                  <Icon name="warning" />{' '}
                  {t('figures.overMotor', { load: q(motor?.permittedLoad ?? 0, 'force') })}
                </p>
              )}
              {reason && <p>{show(reason)}</p>}
              <a
                className="screen-only"
                href={`#/${design.calculator}?view=overview&d=${encodeDesign(design)}`}
              >
                {t(drive ? 'figures.open' : 'figures.openNearest')}
                <span className="visually-hidden">: {show(kindName(entry))}</span>
              </a>
            </li>
          );
        })}
      </ul>
      {drives.length > 0 && <p className="help">{t('figures.caption')}</p>}
    </section>
  );
}
