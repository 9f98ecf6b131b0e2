import type { Design } from '../../core/design/design';
import type { Evaluation } from '../../core/design/evaluate';
import type { PartProps, View } from '../../ui/view';

/** The design being edited and what came of it. */
export interface EditorProps {
  view: View;
  design: Design;
  evaluation: Evaluation;
}

/** What a view is drawn from. */
export interface ViewProps {
  view: View;
  solved: PartProps;
}
