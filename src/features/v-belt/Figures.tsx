import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';
import { ArcFactorChart, type ArcCurve } from './ArcFactorChart';
import { GrooveDrawing } from './GrooveDrawing';
import { SectionChart } from './SectionChart';
import { ShaftForces } from './ShaftForces';

export default function Figures({
  solution,
  curves,
}: {
  solution: VBeltSolution;
  curves?: ArcCurve[];
}): ReactNode {
  const { t } = useWriter();
  const { job, drive, method } = solution;
  const { small, large, centreDistance, smallWrap, span } = drive.loop;
  return (
    <>
      <TwoPulleys
        driver={{ diameter: job.speedUp ? large : small, speed: job.inputs.driverSpeed }}
        driven={{ diameter: job.speedUp ? small : large, speed: drive.drivenSpeed }}
        centreDistance={centreDistance}
        caption={t('figures.driveCaption', {
          belt: drive.belt.name,
          wrap: q(smallWrap, 'angle'),
          span: q(span, 'length'),
        })}
      />
      <SectionChart chart={method.chart} job={job} />
      <ArcFactorChart
        x={method.arcCurve.x}
        curves={curves ?? [{ label: t('results.arcFactor'), factor: method.arcCurve.factor }]}
        drive={drive}
      />
      <ShaftForces solution={solution} />
      <GrooveDrawing drive={drive} />
    </>
  );
}
