import { findProgram } from './programs.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser named by CHROMIUM_PATH or found on PATH. Undefined leaves Playwright to use its own. */
export const findChromium = () => process.env.CHROMIUM_PATH || findProgram(...NAMES);

export const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
};
