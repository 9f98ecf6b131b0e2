import type { ReactNode } from 'react';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { q } from '../../core/quantity/quantity';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useSymbols } from '../../ui/figure/useSymbols';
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
  // A course's symbols stand for the values of its working, on the diameters that go with the belt's length.
  const { inCourse } = useSymbols();
  const drive = inCourse ? solution.drive : orderedDrive(solution);
  const { loop, drivenSpeed } = drive;
  const basis = inCourse ? solution.method.lengthBasis : 'datum';
  const shaft = (side: 'small' | 'large'): { diameter: number; diameterKey: string } => ({
    diameter: drive[side][basis],
    diameterKey: basis === 'pitch' ? `${side}PitchDiameter` : `${side}Diameter`,
  });
  const [driver, driven] = job.speedUp ? [shaft('large'), shaft('small')] : [shaft('small'), shaft('large')];
  const caption = t('figures.driveCaption', {
    wrap: q(loop.smallWrap, 'angle'),
    span: q(loop.span, 'length', 'tape'),
  });
  return (
    <TwoPulleys
      driver={{ ...driver, speed: job.inputs.driverSpeed }}
      driven={{ ...driven, speed: drivenSpeed }}
      centreDistance={loop.centreDistance}
      caption={captioned ? caption : undefined}
    />
  );
}
