import { textsOf } from '../../core/registry';
import { at } from '../../core/tables/lookup';
import { exampleIn } from '../../core/worksheet/calculator';
import { openDraft } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import type { View } from '../../ui/view';
import type { Page } from '../navigation';
import { CalculatorPage } from './CalculatorPage';

const loaded = new Map<string, Page>();

/** The same page each time, so that a change of language keeps its state. */
export function loadCalculatorPage(id: string, view: View): Page {
  openDraft(id, exampleIn(at(view.calculator.examples, 0), useSettings.getState().language));
  const page = loaded.get(id) ?? { texts: textsOf(id), Body: () => <CalculatorPage id={id} view={view} /> };
  loaded.set(id, page);
  return page;
}
