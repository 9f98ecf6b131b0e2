import type { ReactNode } from 'react';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { q } from '../../core/quantity/quantity';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';

/** The drive as it is ordered, to scale. Its diameters are datum diameters, as in the order list. */
export function DriveDrawing({
  solution,
  captioned,
}: {
  solution: VBeltSolution;
  captioned?: boolean;
}): ReactNode {
  const { t } = useWriter();
  const { job } = solution;
  const { small, large, loop, drivenSpeed } = orderedDrive(solution);
  const [driver, driven] = job.speedUp ? [large, small] : [small, large];
  const caption = t('figures.driveCaption', {
    wrap: q(loop.smallWrap, 'angle'),
    span: q(loop.span, 'length', 'tape'),
  });
  return (
    <TwoPulleys
      driver={{ diameter: driver.datum, speed: job.inputs.driverSpeed }}
      driven={{ diameter: driven.datum, speed: drivenSpeed }}
      centreDistance={loop.centreDistance}
      caption={captioned ? caption : undefined}
    />
  );
}
