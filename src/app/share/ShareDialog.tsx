import { useRef, useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { Icon } from '../../ui/Icon';
import { QrCode } from '../../ui/QrCode';
import { useWriter } from '../../ui/useWriter';
import { Dialog } from '../designs/Dialog';
import { Notice } from '../designs/Notice';
import { designLink, linkReach } from './designLink';
import { ExportButton } from './ExportButton';

export function ShareDialog({ design, onClose }: { design: Design; onClose(): void }): ReactNode {
  const { t, find, notation } = useWriter();
  const url = designLink(design, notation.language);
  const reach = linkReach();
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'copyByHand'>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      setOutcome('copied');
    } catch {
      field.current?.focus();
      setOutcome('copyByHand');
    }
  }
  async function send(): Promise<void> {
    try {
      await navigator.share({ title: design.name || find(`calculators.${design.calculator}.name`), url });
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!cancelled) await copy();
    }
  }

  return (
    <Dialog title={t('share.title')} onClose={onClose}>
      {reach !== 'anywhere' && <Notice calm>{t(`share.reach.${reach}`)}</Notice>}
      <label className="field">
        {t('share.link')}
        <input
          ref={field}
          name="link"
          dir="ltr"
          readOnly
          value={url}
          onFocus={({ target }) => target.select()}
        />
      </label>
      <div className="actions">
        <button type="button" className="primary" data-first data-action="copy" onClick={() => void copy()}>
          {t('share.copy')}
        </button>
        {'share' in navigator && (
          <button type="button" data-action="send" onClick={() => void send()}>
            <Icon name="share" /> {t('share.send')}
          </button>
        )}
        <ExportButton design={design} />
      </div>
      <p className="help" role="status">
        {outcome ? <strong>{t(`share.outcomes.${outcome}`)}</strong> : t('share.about')}
      </p>
      <div className="share-code">
        <QrCode text={url} />
      </div>
    </Dialog>
  );
}
