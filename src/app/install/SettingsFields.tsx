import type { ReactNode } from 'react';
import { LANGUAGE_RULES } from '../../core/quantity/languages';
import { changeSettings, THEMES, UNIT_CHOICES, useSettings, type Settings } from '../../store/settings';
import { useWriter } from '../../ui/useWriter';
import About from './About';

/** What the header's settings panel holds. */
export default function SettingsFields(): ReactNode {
  const { t, notation } = useWriter();
  const { units, theme, latinDigits } = useSettings();
  return (
    <>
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
      <About />
    </>
  );
}
