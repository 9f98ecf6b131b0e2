import { memo, type ReactNode } from 'react';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import type { OpenView } from './useOpenView';

export const ViewTabs = memo(
  function ViewTabs({ names, current, open }: OpenView): ReactNode {
    const { t } = useWriter();
    return (
      <nav className="view-tabs" aria-label={t('views.label')}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            data-view={name}
            aria-current={name === current ? 'page' : undefined}
            onClick={() => open(name)}
          >
            <Icon name={name} /> <span>{t(`views.${name}`)}</span>
          </button>
        ))}
      </nav>
    );
  },
  (a, b) => a.current === b.current && a.names.length === b.names.length,
);
