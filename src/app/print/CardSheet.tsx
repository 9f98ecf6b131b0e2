import type { ComponentType, ReactNode } from 'react';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { ExampleValues } from '../calculator/ExampleValues';
import { OtherSheet } from './OtherSheet';
import { TitleBlock } from './TitleBlock';

const cards = import.meta.glob<{ default: ComponentType<PartProps> }>('../../features/*/card.tsx');
const cardOf = (calculator: string): (typeof cards)[string] | undefined =>
  cards[`../../features/${calculator}/card.tsx`];

export const hasCard = (calculator: string): boolean => cardOf(calculator) !== undefined;

/** A calculator's one-page card. */
export function CardSheet(props: PartProps): ReactNode {
  const { t } = useWriter();
  const load = cardOf(props.design.calculator);
  return (
    <OtherSheet className="card-sheet">
      <TitleBlock title={t('paper.card')} design={props.design} evaluation={props} />
      <ExampleValues design={props.design} />
      {load && <Lazy load={load} props={props} />}
    </OtherSheet>
  );
}
