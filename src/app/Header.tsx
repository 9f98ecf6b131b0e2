import { useState, type ReactNode } from 'react';
import { LANGUAGE_RULES, LANGUAGES, type Language } from '../core/quantity/languages';
import { changeSettings, useSettings } from '../store/settings';
import { Icon } from '../ui/Icon';
import { Popover } from '../ui/Popover';
import { Lazy } from '../ui/schedule';
import { useWriter } from '../ui/useWriter';
import './install/masthead.css';
import { useOffline } from './install/offline';
import { dropParam } from './route';

const NO_PROPS = {};
const loadInstalledLife = (): Promise<typeof import('./install/InstalledLife')> =>
  import('./install/InstalledLife');
const loadFields = (): Promise<typeof import('./install/SettingsFields')> =>
  import('./install/SettingsFields');

function SettingsPanel(): ReactNode {
  const { t } = useWriter();
  const [open, setOpen] = useState(false);
  const title = t('settings.title');
  return (
    <Popover
      id="settings"
      label={title}
      button={{ title, 'aria-label': title, children: <Icon name="settings" /> }}
      open={open}
      onToggle={setOpen}
    >
      <Lazy load={loadFields} props={NO_PROPS} />
    </Popover>
  );
}

export function Header(): ReactNode {
  const { t } = useWriter();
  const language = useSettings((settings) => settings.language);
  const offlineReady = useOffline(({ ready }) => ready);
  function changeLanguage(chosen: Language): void {
    if (location.hash.includes('lang=')) dropParam('lang');
    changeSettings({ language: chosen });
  }
  return (
    <header className="header screen-only">
      <div className={offlineReady ? 'masthead offline-ready' : 'masthead'}>
        <a className="brand" href="#/">
          <img src="./icon.svg" alt="" width="32" height="32" />
          <span>Beltwright</span>
        </a>
        <Lazy load={loadInstalledLife} props={NO_PROPS} />
      </div>
      <nav aria-label={t('nav.label')}>
        <a href="#/">{t('nav.home')}</a>
        <a href="#/saved">{t('nav.saved')}</a>
        <a href="#/practice">{t('nav.practice')}</a>
        <a href="#/guide">{t('nav.guide')}</a>
        <a href="#/tables">{t('nav.tables')}</a>
      </nav>
      <select
        name="language"
        aria-label={t('settings.language')}
        value={language}
        onChange={(event) => changeLanguage(event.target.value as Language)}
      >
        {LANGUAGES.map((code) => (
          <option key={code} value={code} lang={code}>
            {LANGUAGE_RULES[code].name}
          </option>
        ))}
      </select>
      <SettingsPanel />
    </header>
  );
}
