import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-length/solve';
import type { PartProps } from '../../ui/view';
import { SectionDrawing } from './SectionDrawing';

/** The belt's cross-section, unless the overview shows it for want of a drive to draw. */
export default function Details({ solution: { loop, section } }: PartProps<Solution>): ReactNode {
  return loop && section && <SectionDrawing section={section} />;
}
