import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import type { PartProps } from '../../ui/view';
import SharedFigures from '../v-belt/Figures';
import { useArcCurves } from './useArcCurves';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  return <SharedFigures solution={solution} curves={useArcCurves()} />;
}
