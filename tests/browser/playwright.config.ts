import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

/** For each test's window, Chromium would load its address bar's pop-ups as web pages: about a second of work. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/** Playwright turns these off itself, but Chromium reads only the last `--disable-features`. */
const OFF_IN_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/** On two cores, messages between processes are about a sixth of a test's time. */
const FEWER_PROCESSES = [
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2,CDPScreenshotNewSurface',
];

const args = [
  ...launchOptions.args,
  ...FEWER_PROCESSES,
  `--disable-features=${[...UNUSED_FEATURES, ...OFF_IN_PLAYWRIGHT]}`,
];

export default defineConfig({
  testDir: '.',
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  // A test that passes only on a second try has found a fault, so it fails the run even with --retries.
  retries: 0,
  failOnFlakyTests: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // Precaching on every test is slow; the offline and update tests turn it on.
  use: {
    launchOptions: { ...launchOptions, args },
    locale: 'en-GB',
    viewport: { width: 1024, height: 768 },
    serviceWorkers: 'block',
    actionTimeout: 30_000,
  },
});
