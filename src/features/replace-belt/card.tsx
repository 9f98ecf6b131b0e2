import type { ReactNode } from 'react';
import { runningLength } from '../../core/calculators/families/markings/belt';
import { otherNames } from '../../core/calculators/families/markings/stock';
import { moveOf } from '../../core/calculators/families/markings/wording';
import { nameOf, TRAVEL } from '../../core/calculators/replace-belt/findings';
import { isReplacement, type Solution } from '../../core/calculators/replace-belt/solve';
import { say } from '../../core/worksheet/message';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { FittingCard } from '../v-belt/FittingCard';
import Figures from './Figures';
import { TableSource } from './HowTight';
import { sizesOf } from './WhichBelt';

export default function Card(props: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const { solution, design, report } = props;
  if (!isReplacement(solution)) return <Shown value={[...report.answer, say('unchecked.other-drive')]} />;
  const { section, belt, equivalent, tension, loop } = solution;
  const names = belt ? otherNames(belt) : [];
  const length = belt && runningLength(belt);
  return (
    <FittingCard
      {...{ design, report }}
      belts={nameOf(solution)}
      parts={[
        sizesOf(section, belt),
        ...(names.length > 0 ? [say('card.names', { names })] : []),
        ...(equivalent
          ? [say('card.equivalent', { belt: equivalent.belt.name, move: moveOf(equivalent.shift) })]
          : []),
      ]}
      drawing={<Figures {...props} />}
      tension={tension && { ...tension, span: loop?.span }}
      travel={length ? { inward: TRAVEL.inward * length, outward: TRAVEL.outward * length } : undefined}
      remark={
        tension && (
          <>
            <TableSource table={tension.table} /> {belt?.ribs && t('notes.banded')}
          </>
        )
      }
    />
  );
}
