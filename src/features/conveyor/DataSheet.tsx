import type { ReactNode } from 'react';
import { maybe } from '../../core/calculators/conveyor/amounts';
import { pulleyAt } from '../../core/calculators/conveyor/parts/pulleys';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say, type Value } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { fieldLabel } from '../../text/labels';
import { Badge } from '../../ui/Badge';
import { Label } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { CurveMarks } from './CurvesFigure';
import { Side } from './ProfileFigure';
import type { SideView } from './sideView';
import './dataSheet.css';

const RESULTS = [
  'beltSpeed',
  'conveyorLength',
  'conveyorLift',
  'runningPower',
  'maxTension',
  'transitionLength',
  'concaveRadius',
  'convexRadius',
];
/** The notes that bear on a quotation. */
const FOR_SUPPLIER = ['no-lagging-thickness', 'preliminary-shafts'];
/** A section drawn narrower than this, px, has no room for its sizes. */
const LABEL_WIDTH = 110;

/** Each section's length and slope, the end pulleys' diameters and the curves' radii. */
function Sizes({ solution: { conveyor, parts }, view }: { solution: Solution; view: SideView }): ReactNode {
  const { show } = useWriter();
  return (
    <g className="haloed">
      {conveyor.profile.flights.map(({ start, length, slope }, index) => {
        if (at(view.joints, index + 1)[0] - at(view.joints, index)[0] < LABEL_WIDTH) return null;
        const [x, y] = view.beltAt(
          { run: 'return', distance: start + length / 2 },
          14 + Math.min(20, 70 * Math.abs(slope) * view.stretch),
        );
        return (
          <Label key={index} at={[x, y]}>
            {`${show(q(length, 'distance', 'route'))} / ${show(q(Math.atan(slope), 'angle', 'slope'))}`}
          </Label>
        );
      })}
      {parts &&
        (['tail', 'head'] as const).map((end) => {
          const [x, y] = at(view.joints, end === 'tail' ? 0 : -1);
          return (
            <Label key={end} at={[x, end === 'tail' ? y + 22 : y - 17]}>
              {`Ø ${show(q(pulleyAt(parts.pulleys, end).diameter, 'length'))}`}
            </Label>
          );
        })}
      {parts && <CurveMarks conveyor={conveyor} curves={parts.curves} view={view} beyond={26} />}
    </g>
  );
}

/** The first printed page: what a supplier needs in order to quote. */
export default function DataSheet({ solution, report, results }: PartProps<Solution>): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  const { drives } = solution;
  const { inputs, density } = solution.conveyor;
  const duty: [string, Value | undefined][] = [
    ['material', inputs.material && say(`options.material.${inputs.material}`)],
    ['capacity', q(inputs.capacity, 'massFlow')],
    ['density', maybe(density, 'density')],
    ['lumpSize', maybe(inputs.lumpSize, 'length')],
    ...drives.map(({ position, distance }, index): [string, Value | undefined] => [
      index === 0 ? 'driveDistance' : 'secondDriveDistance',
      position === 'return' ? q(distance, 'distance', 'route') : undefined,
    ]),
    ['takeUpDistance', maybe(inputs.takeUpDistance, 'distance', 'route')],
    ...RESULTS.map((key): [string, Value | undefined] => [key, results[key]]),
  ];
  return (
    <section className="data-sheet">
      <Figure title={t('figures.dataSheet')} wide>
        {(width) => (
          <Side solution={solution} width={width} tallest={90}>
            {(view) => <Sizes solution={solution} view={view} />}
          </Side>
        )}
      </Figure>
      <dl className="values">
        {duty.map(
          ([key, value]) =>
            value !== undefined && (
              <div key={key}>
                <dt>
                  {fieldLabel(key, writer)} {voidedBy(report, key) && <Badge mark="voided" />}
                </dt>
                <dd>
                  <Shown value={value} />
                </dd>
              </div>
            ),
        )}
      </dl>
      <div className="card parts">
        <h2>{t('page.parts')}</h2>
        <ol>
          {report.parts?.map((part, index) => (
            <li key={index}>
              <span>{show(index + 1)}</span> <span>{show(part)}</span>
            </li>
          ))}
        </ol>
      </div>
      <p className="help">
        {report.notes
          .flatMap(({ code, message }) => (FOR_SUPPLIER.includes(code) ? show(message) : []))
          .join(' ')}
      </p>
    </section>
  );
}
