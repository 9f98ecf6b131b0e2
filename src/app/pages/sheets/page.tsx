import type { ReactNode } from 'react';
import { Lazy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import type { Page } from '../../navigation';

const NO_PROPS = {};
// Loaded apart from the page, as the practice page's body is.
const loadSheets = (): Promise<typeof import('./Sheets')> => import('./Sheets');

function SheetsPage(): ReactNode {
  const { t } = useWriter();
  return (
    <div className="sheets-page">
      <h1 className="screen-only">{t('sheets.title')}</h1>
      <Lazy load={loadSheets} props={NO_PROPS} />
    </div>
  );
}

export default { texts: ['practice', 'courses'], Body: SheetsPage } satisfies Page;
