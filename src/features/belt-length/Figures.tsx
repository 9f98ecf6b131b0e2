import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-length/solve';
import { q } from '../../core/quantity/quantity';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { SectionDrawing } from './SectionDrawing';

export default function Figures({ solution: { pulleys, loop, section } }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  return (
    <>
      {pulleys && loop && (
        <TwoPulleys
          driver={{ diameter: pulleys.driver, outside: pulleys.entered[0] }}
          driven={{ diameter: pulleys.driven, outside: pulleys.entered[1] }}
          centreDistance={loop.centreDistance}
          layout={loop.layout}
          caption={`${t('figures.length', { length: q(loop.length, 'length') })} ${t(`figures.senses.${loop.layout}`)}`}
        />
      )}
      {section && <SectionDrawing section={section} />}
    </>
  );
}
