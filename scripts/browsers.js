/** The oldest supported browsers. docs/install.md and public/old-browser.js state the same. */
export const OLDEST = { chrome: 109, safari: 16, firefox: 115 };

/** The build rewrites newer JavaScript and CSS syntax for these. It adds no missing function or selector. */
export const buildTarget = [
  ...Object.entries(OLDEST).map(([browser, version]) => `${browser}${version}`),
  `ios${OLDEST.safari}`,
];
