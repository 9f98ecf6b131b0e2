import type { ReactNode } from 'react';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { useOffline } from '../install/offline';
import './designs.css';

interface Props {
  /** Nothing went wrong. */
  calm?: boolean;
  /** A button that deals with it. */
  action?: ReactNode;
  onDismiss?(): void;
  children: ReactNode;
}

export function Notice({ calm, action, onDismiss, children }: Props): ReactNode {
  const { t } = useWriter();
  return (
    <div className={`notice news screen-only ${calm ? 'news-calm' : ''}`} role={calm ? undefined : 'alert'}>
      <Icon name={calm ? 'info' : 'warning'} />
      <div className="news-body">
        <div className="news-text">{children}</div>
        {action}
      </div>
      {onDismiss && (
        <button type="button" className="quiet" aria-label={t('dialog.dismiss')} onClick={onDismiss}>
          <Icon name="remove" />
        </button>
      )}
    </div>
  );
}

/** Floats at the foot of the window, so that nothing moves under the finger. Always rendered, to be announced. */
export function Toast({ className = '', children }: { className?: string; children: ReactNode }): ReactNode {
  const aboveUpdatePrompt = useOffline(({ update }) => update);
  return (
    <div
      className={`news-toast screen-only ${aboveUpdatePrompt ? 'news-raised' : className}`}
      aria-live="polite"
    >
      {children}
    </div>
  );
}
