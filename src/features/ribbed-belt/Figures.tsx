import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/ribbed-belt/solve';
import { q } from '../../core/quantity/quantity';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { RibDrawing } from './RibDrawing';

/** More ribs than this cannot be told apart in a drawing. */
const MOST_DRAWN = 40;

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const { section, driver, driven, loop, speeds, ribs, belt } = solution;
  return (
    <>
      <TwoPulleys
        driver={{ diameter: driver, speed: speeds?.driver }}
        driven={{ diameter: driven, speed: speeds?.driven }}
        centreDistance={loop.centreDistance}
        caption={t('figures.driveCaption', {
          wrap: q(loop.smallWrap, 'angle'),
          span: q(loop.span, 'length', 'tape'),
        })}
      />
      {belt && ribs && ribs <= MOST_DRAWN && <RibDrawing {...{ section, ribs, belt }} />}
    </>
  );
}
