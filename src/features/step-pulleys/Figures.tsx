import type { ReactNode } from 'react';
import { asMeasured, type Solution } from '../../core/calculators/step-pulleys/solve';
import { q } from '../../core/quantity/quantity';
import { say } from '../../core/worksheet/message';
import type { TableData } from '../../ui/DataTable';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { TopView } from './drawings';

const tableOf = (solution: Solution): TableData => ({
  head: [
    say('table.step'),
    say('drawing.driver'),
    say('drawing.driven'),
    say('results.drivenSpeed'),
    ...(solution.inputs.centreDistance ? [say('results.length')] : []),
  ],
  rows: solution.steps.map(({ driver, driven, drivenSpeed, loop }, index) => [
    index + 1,
    q(asMeasured(solution, driver), 'length'),
    q(asMeasured(solution, driven), 'length'),
    q(drivenSpeed, 'rotation'),
    ...(loop ? [q(loop.length, 'length', 'tape')] : []),
  ]),
});

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const caption = t(solution.inputs.centreDistance ? 'figures.toScale' : 'figures.anyDistance');
  return (
    <Figure title={t('figures.topView')} caption={caption} data={tableOf(solution)} wide>
      {(width) => <TopView solution={solution} width={width} />}
    </Figure>
  );
}
