import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-length/solve';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { SectionDrawing } from './SectionDrawing';

/** The drive; or, where a marking is all there is, the belt's cross-section. */
export default function Figures({ solution: { pulleys, loop, section } }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  if (!pulleys || !loop) return section && <SectionDrawing section={section} />;
  return (
    <TwoPulleys
      driver={{ diameter: pulleys.driver, outside: pulleys.entered[0] }}
      driven={{ diameter: pulleys.driven, outside: pulleys.entered[1] }}
      centreDistance={loop.centreDistance}
      layout={loop.layout}
      caption={t(`figures.senses.${loop.layout}`)}
    />
  );
}
