import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-path/solve';
import type { PartProps } from '../../ui/view';
import { PathFigure, useBoardBeside } from './Figures';

/** The dimensioned drawing, where the overview leaves it out. */
export default function Details(props: PartProps<Solution>): ReactNode {
  return useBoardBeside() && <PathFigure {...props} />;
}
