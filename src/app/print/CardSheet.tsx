import { useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { PaperOnly } from '../../ui/figure/Figure';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { ExampleValues } from '../calculator/ExampleValues';
import { TitleBlock } from './TitleBlock';

const cards = import.meta.glob<{ default: ComponentType<PartProps> }>('../../features/*/card.tsx');
const cardOf = (calculator: string): (typeof cards)[string] | undefined =>
  cards[`../../features/${calculator}/card.tsx`];

export const hasCard = (calculator: string): boolean => cardOf(calculator) !== undefined;

/** A calculator's one-page card. While it is there, paper gets it in place of the page. */
export function CardSheet(props: PartProps): ReactNode {
  const { t } = useWriter();
  const load = cardOf(props.design.calculator);
  useLayoutEffect(() => {
    document.body.classList.add('printing-card');
    return () => document.body.classList.remove('printing-card');
  }, []);
  return createPortal(
    <div className="print-only card-sheet">
      <TitleBlock title={t('paper.card')} design={props.design} evaluation={props} />
      <ExampleValues design={props.design} />
      <PaperOnly value>{load && <Lazy load={load} props={props} />}</PaperOnly>
    </div>,
    document.body,
  );
}
