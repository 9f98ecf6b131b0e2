import { textsOf } from '../../core/registry';
import { at } from '../../core/tables/lookup';
import { exampleIn, type Calculator } from '../../core/worksheet/calculator';
import { openDraft } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import type { ViewFile } from '../../ui/view';
import type { Page } from '../navigation';
import { CalculatorPage } from './CalculatorPage';

const loaded = new Map<string, Page>();
const solvers = new Map<string, Calculator>();

/** The same page each time, so that a change of language keeps its state. */
export function loadCalculatorPage(id: string, view: ViewFile, solver?: Calculator): Page {
  openDraft(id, exampleIn(at(view.calculator.examples, 0), useSettings.getState().language));
  if (solver) solvers.set(id, solver);
  const page = loaded.get(id) ?? {
    texts: textsOf(id),
    Body: () => <CalculatorPage id={id} file={view} solver={solvers.get(id)} />,
  };
  loaded.set(id, page);
  return page;
}
