import type { ReactNode } from 'react';
import { sectionOf, type Capacity, type Section } from '../../core/calculators/conveyor/capacity';
import type { Conveyor } from '../../core/calculators/conveyor/conveyor';
import { q } from '../../core/quantity/quantity';
import { Dimension, Drawing, fitFrame, Label, polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

interface Props {
  conveyor: Conveyor;
  capacity: Capacity;
}

/** The section that holds a share of the greatest one, found by halving the covered width. */
function partOf({ inputs, surchargeAngle }: Conveyor, whole: Section, share: number): Section {
  const covering = (width: number): Section =>
    sectionOf(width, whole.flat, inputs.troughAngle, surchargeAngle);
  let [narrow, wide] = [0, whole.covered];
  for (let turn = 0; turn < 16; turn++) {
    const middle = (narrow + wide) / 2;
    if (covering(middle).area < share * whole.area) narrow = middle;
    else wide = middle;
  }
  return covering(wide);
}

function Trough({
  conveyor,
  capacity: { section },
  share,
  width,
  label,
}: Props & { share?: number; width: number; label: string }): ReactNode {
  const { show } = useWriter();
  const { beltWidth, troughAngle } = conveyor.inputs;
  const sideOf = ({ covered, flat }: Section): number => ((covered - flat) / 2) * Math.sin(troughAngle);
  const heapOf = ({ top }: Section): number => (top * Math.tan(conveyor.surchargeAngle)) / 4;
  const roll = Math.min(beltWidth, conveyor.centreRoll ?? section.flat);
  const belt = sectionOf(beltWidth, roll, troughAngle, 0);
  const region = {
    left: -belt.top / 2,
    right: belt.top / 2,
    bottom: 0,
    top: Math.max(sideOf(belt), sideOf(section) + heapOf(section)),
  };
  const frame = fitFrame(region, width, 220, { side: 24, top: 10, bottom: 52 });

  const floorOf = (part: Section): Point[] => [
    frame.at(-part.top / 2, sideOf(part)),
    frame.at(-part.flat / 2, 0),
    frame.at(part.flat / 2, 0),
    frame.at(part.top / 2, sideOf(part)),
  ];
  // A quadratic Bézier curve is a parabola, and reaches half the height of its control point.
  const loadOf = (part: Section): string =>
    `${polyline(floorOf(part))}Q${frame.at(0, sideOf(part) + 2 * heapOf(part))} ${frame.at(-part.top / 2, sideOf(part))}Z`;
  const [[left, floor], [right]] = [frame.at(-roll / 2, 0), frame.at(roll / 2, 0)];
  const wing = ((beltWidth - roll) / 2) * frame.scale;
  const degrees = (troughAngle * 180) / Math.PI;
  return (
    <Drawing width={width} height={frame.height} label={label}>
      {!!share && (
        <path
          className={share > 1 ? 'load load-spills' : 'load'}
          d={loadOf(partOf(conveyor, section, share))}
        />
      )}
      <path className="load-limit" d={loadOf(section)} />
      <g className="wheel">
        <rect x={left + 1} y={floor + 2} width={Math.max(0, right - left - 2)} height={14} rx={2} />
        {wing > 4 && (
          <rect
            x={right + 2}
            y={floor + 2}
            width={wing}
            height={14}
            rx={2}
            transform={`rotate(${-degrees} ${right} ${floor})`}
          />
        )}
        {wing > 4 && (
          <rect
            x={left - 2 - wing}
            y={floor + 2}
            width={wing}
            height={14}
            rx={2}
            transform={`rotate(${degrees} ${left} ${floor})`}
          />
        )}
      </g>
      <path className="belt" d={polyline(floorOf(belt))} />
      <Dimension from={[left, floor + 18]} to={[right, floor + 18]} offset={-12}>
        {show(q(roll, 'length'))}
      </Dimension>
      {wing > 4 && (
        <Label at={[right + wing * 0.7, floor + 28]} muted>
          {`λ = ${show(q(troughAngle, 'angle'))}`}
        </Label>
      )}
    </Drawing>
  );
}

export function CrossSection({ conveyor, capacity }: Props): ReactNode {
  const { t } = useWriter();
  const share = capacity.maxCapacity ? conveyor.inputs.capacity / capacity.maxCapacity : undefined;
  const caption =
    share === undefined
      ? t('figures.sectionEmpty', { area: q(capacity.section.area, 'largeArea') })
      : t('figures.sectionFilled', { share: q(Math.round(100 * share) / 100, 'share') });
  return (
    <Figure title={t('figures.section')} caption={caption}>
      {(width) => <Trough {...{ conveyor, capacity, share, width }} label={caption} />}
    </Figure>
  );
}
