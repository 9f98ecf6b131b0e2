import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type text from '../../../locales/en/install.json';
import { Icon } from '../../ui/Icon';
import { Popover } from '../../ui/Popover';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import './install.css';
import { useInstallOffer } from './offer';
import { takeUpdate, useOffline } from './offline';

declare module '../../core/worksheet/message' {
  interface Texts {
    install: typeof text;
  }
}

/** Safari makes no offer. Only Apple's browsers have `standalone`, and an iPad differs from a Mac by its touch screen. */
const installsByHand = (): boolean =>
  (navigator as { standalone?: boolean }).standalone === false && navigator.maxTouchPoints > 0;

function InstallButton(): ReactNode {
  const { t } = useWriter();
  const { offer } = useInstallOffer();
  const [open, setOpen] = useState(false);
  if (!offer && !installsByHand()) return null;
  function install(): void {
    void offer?.prompt();
    useInstallOffer.setState({ offer: undefined });
  }
  const button = {
    name: 'install',
    title: t('install.button'),
    children: (
      <>
        <Icon name="download" /> <span className="install-label">{t('install.button')}</span>
      </>
    ),
  };
  if (offer) return <button type="button" {...button} onClick={install} />;
  return (
    <Popover id="install-hint" label={t('install.hintTitle')} button={button} open={open} onToggle={setOpen}>
      <h2>{t('install.hintTitle')}</h2>
      <p>
        <Icon name="share" /> {t('install.hint')}
      </p>
      <p className="help">{t('install.ownStorage')}</p>
    </Popover>
  );
}

function OfflineSign(): ReactNode {
  const { t } = useWriter();
  return (
    <span className="offline-sign">
      <Icon name="pass" /> {t('install.offline')}
    </span>
  );
}

function UpdatePrompt(): ReactNode {
  const { t } = useWriter();
  return (
    <div className="card update-prompt screen-only">
      <p role="status">{t('install.updateReady')}</p>
      <div className="actions">
        <button type="button" name="update" className="primary" onClick={() => void takeUpdate()}>
          {t('install.update')}
        </button>
        <button type="button" name="later" onClick={() => useOffline.setState({ update: false })}>
          {t('install.later')}
        </button>
      </div>
    </div>
  );
}

export default function InstalledLife(): ReactNode {
  const { ready, update } = useOffline();
  return (
    <WithTexts name="install">
      {ready && <OfflineSign />}
      <InstallButton />
      {update && createPortal(<UpdatePrompt />, document.body)}
    </WithTexts>
  );
}
