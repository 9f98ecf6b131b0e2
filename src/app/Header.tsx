import { useState, type ReactNode } from 'react';
import { LANGUAGE_RULES, LANGUAGES, type Language } from '../core/quantity/languages';
import { changeSettings, THEMES, UNIT_CHOICES, useSettings, type Settings } from '../store/settings';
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
const loadAbout = (): Promise<typeof import('./install/About')> => import('./install/About');

function SettingsPanel(): ReactNode {
  const { t, notation } = useWriter();
  const { units, theme, latinDigits } = useSettings();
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
      <label className="field">
        {t('settings.units')}
        <select
          name="units"
          value={units}
          onChange={(event) => changeSettings({ units: event.target.value as Settings['units'] })}
        >
          {UNIT_CHOICES.map((choice) => (
            <option key={choice} value={choice}>
              {t(`settings.unitChoices.${choice}`)}
            </option>
          ))}
        </select>
      </label>
      <label className="field">
        {t('settings.theme')}
        <select
          name="theme"
          value={theme}
          onChange={(event) => changeSettings({ theme: event.target.value as Settings['theme'] })}
        >
          {THEMES.map((choice) => (
            <option key={choice} value={choice}>
              {t(`settings.themes.${choice}`)}
            </option>
          ))}
        </select>
      </label>
      {LANGUAGE_RULES[notation.language].ownDigits && (
        <label className="tick">
          <input
            type="checkbox"
            name="latinDigits"
            checked={latinDigits}
            onChange={(event) => changeSettings({ latinDigits: event.target.checked })}
          />
          {t('settings.latinDigits')}
        </label>
      )}
      <Lazy load={loadAbout} props={NO_PROPS} />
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
