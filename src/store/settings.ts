import { create } from 'zustand';
import { isRecord } from '../core/design/design';
import { isLanguage, type Language } from '../core/quantity/notation';
import { UNIT_SYSTEMS, type NamedSystem } from '../core/quantity/quantity';
import { readStored, writeStored } from './storage';

export const THEMES = ['auto', 'light', 'dark'] as const;
export const UNIT_CHOICES = ['auto', ...UNIT_SYSTEMS] as const;

export interface Settings {
  language: Language;
  latinDigits: boolean;
  /** `auto`: the units that each method is taught in. */
  units: NamedSystem | 'auto';
  theme: (typeof THEMES)[number];
  printSteps: boolean;
  /** With the working, print where a course text differs. */
  printRemarks: boolean;
  /** With the working, print where the tables were read. */
  printSources: boolean;
  /** For the title block of what is printed. */
  author: string;
}

const KEY = 'beltwright.settings';

function stored(): Record<string, unknown> {
  const data = readStored('localStorage', KEY);
  return isRecord(data) ? data : {};
}

function restore(): Settings {
  const { language, latinDigits, units, theme, printSteps, printRemarks, printSources, author } = stored();
  const spoken = navigator.languages.map((tag) => tag.split('-')[0]?.toLowerCase());
  return {
    language: [language, ...spoken].find(isLanguage) ?? 'en',
    latinDigits: latinDigits === true,
    units: UNIT_CHOICES.find((choice) => choice === units) ?? 'auto',
    theme: THEMES.find((choice) => choice === theme) ?? 'auto',
    printSteps: printSteps === true,
    printRemarks: printRemarks === true,
    printSources: printSources === true,
    author: typeof author === 'string' ? author : '',
  };
}

export const useSettings = create<Settings>(restore);

/** Only what the user chose is stored, so that the rest follows the browser. */
export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  writeStored('localStorage', KEY, { ...stored(), ...change });
}
