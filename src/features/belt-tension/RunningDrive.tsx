import type { ReactNode } from 'react';
import type { Loop } from '../../core/geometry/twoPulleys';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';

interface Props {
  inputs: { driverDiameter: number; driverSpeed?: number };
  drivenSpeed?: number;
  loop: Loop;
}

/** The drive to scale, with its speeds and which side is the tight one. */
export function RunningDrive({
  inputs: { driverDiameter, driverSpeed },
  drivenSpeed,
  loop,
}: Props): ReactNode {
  const { t } = useWriter();
  return (
    <TwoPulleys
      driver={{ diameter: driverDiameter, speed: driverSpeed }}
      driven={{ diameter: driverDiameter === loop.small ? loop.large : loop.small, speed: drivenSpeed }}
      centreDistance={loop.centreDistance}
      layout={loop.layout}
      caption={`${t(`figures.senses.${loop.layout}`)} ${t('figures.sides')}`}
    />
  );
}
