/** One small interface to three browsers: goto, reload, evaluate, click, keys, escape, screenshot and close. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { chromium, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/chromium.js';
import { findEnginePrograms } from '../../scripts/programs.js';

/** Wide enough for the form to stand beside the results. */
const WINDOW = { width: 1024, height: 1100 };

function program(name) {
  const { path, packages } = findEnginePrograms()[name];
  if (!path) throw new Error(`${packages} is missing. Run: node scripts/install.js --engines`);
  return path;
}

async function startPuppeteer(options) {
  const browser = await puppeteer.launch({ defaultViewport: WINDOW, timeout: 120_000, ...options });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: (selector) => page.click(selector),
    keys: (text) => page.keyboard.type(text),
    escape: () => page.keyboard.press('Escape'),
    screenshot: (path) => page.screenshot({ path }),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets an X display of its own. */
async function startDisplay() {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const child = spawn(program('display'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(child.stdout, 'data');
  return { child, DISPLAY: `:${String(number).trim()}` };
}

const findMiniBrowser = () =>
  readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);

/** WebKitGTK over plain WebDriver. */
async function startWebKit() {
  const { child: display, DISPLAY } = await startDisplay();
  // Without a graphics card, compositing only slows it.
  const env = { ...process.env, DISPLAY, GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const port = await freePort();
  const driver = spawn(program('webDriver'), [`--port=${port}`], { env, stdio: 'ignore' });
  // The browser ends with its display.
  const stop = () => [driver, display].forEach((child) => child.kill());
  process.once('exit', stop);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
  const { sessionId } = await send('POST', '/session', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] } },
    },
  });
  const command = (path, body = {}) => send('POST', `/session/${sessionId}/${path}`, body);
  await command('window/rect', WINDOW);
  const element = async (value) =>
    Object.values(await command('element', { using: 'css selector', value }))[0];
  function keys(text) {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return command('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }
  return {
    goto: (url) => command('url', { url }),
    reload: () => command('refresh'),
    evaluate: (script, ...args) =>
      command('execute/sync', { script: `return (${script})(...arguments)`, args }),
    click: async (selector) => command(`element/${await element(selector)}/click`),
    keys,
    escape: () => keys('\uE00C'),
    // The driver's own screenshot command can hang.
    screenshot: (path) => promisify(execFile)(program('screenshot'), ['-window', 'root', path], { env }),
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  };
}

export const ENGINES = {
  chromium: () =>
    startPuppeteer({
      executablePath: launchOptions.executablePath ?? chromium.executablePath(),
      // As Playwright starts it for the other tests: Chromium's sandbox does not run as root.
      args: [...launchOptions.args, '--no-sandbox'],
    }),
  firefox: () => startPuppeteer({ browser: 'firefox', executablePath: program('firefox') }),
  webkit: startWebKit,
};
