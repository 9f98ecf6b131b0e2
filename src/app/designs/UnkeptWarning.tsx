import type { ReactNode } from 'react';
import { releaseUnkept, useUnkept } from '../../store/drafts';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import { downloadDesign } from '../share/download';
import { Notice } from './Notice';

function Warning(): ReactNode {
  const { t, find } = useWriter();
  const { unkept } = useUnkept();
  const downloads = unkept.map(({ design, earlierKey }) => (
    <button
      key={earlierKey ?? design.calculator}
      type="button"
      data-action="export"
      onClick={() => {
        downloadDesign(design);
        if (earlierKey) releaseUnkept(earlierKey);
      }}
    >
      <Icon name="download" />
      <span>
        {t(earlierKey ? 'drafts.exportEarlier' : 'drafts.export', {
          name: design.name || (find(`calculators.${design.calculator}.name`) ?? design.calculator),
        })}
      </span>
    </button>
  ));
  return <Notice action={downloads}>{t('drafts.notKept')}</Notice>;
}

/** On every page, for as long as some work would go with the tab. */
export default function UnkeptWarning(): ReactNode {
  return (
    <WithTexts name="designs">
      <Warning />
    </WithTexts>
  );
}
