import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { buildTarget } from './scripts/browsers.js';
import { chunkGroups } from './scripts/chunks.js';
import { compileHints } from './scripts/compileHints.js';
import { contentPolicy } from './scripts/contentPolicy.js';
import { fonts } from './scripts/fonts.js';
import { licences } from './scripts/licences.js';
import { manifest } from './scripts/manifest.js';
import { preloadRoute } from './scripts/preloadRoute.js';
import { splitTexts } from './scripts/splitTexts.js';
import { withoutSteps } from './scripts/withoutSteps.js';
import pack from './package.json' with { type: 'json' };

const define = { APP_VERSION: JSON.stringify(pack.version) };

const commandLine = {
  define,
  ssr: { noExternal: true as const },
  build: {
    emptyOutDir: false,
    copyPublicDir: false,
    rolldownOptions: {
      output: { entryFileNames: 'cli.js', banner: '#!/usr/bin/env node', codeSplitting: false },
    },
  },
};

const app = () => ({
  define,
  base: './',
  build: {
    target: buildTarget,
    cssTarget: buildTarget,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: { output: { codeSplitting: { groups: chunkGroups } } },
  },
  worker: { plugins: () => [withoutSteps()] },
  plugins: [
    react(),
    splitTexts(),
    fonts(),
    contentPolicy(),
    preloadRoute(),
    compileHints(),
    licences(),
    VitePWA({
      // An update must never reload the page in the middle of someone's work.
      registerType: 'prompt',
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,png,woff2,txt}'],
        importScripts: ['earlier-builds.js'],
        clientsClaim: true,
        // Routes live in the hash, so any other path under this one belongs to the host.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
      manifest,
    }),
  ],
});

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine : app()));
