import { setTimeout as sleep } from 'node:timers/promises';
import { watchForm } from '../support/download.js';
import { taskTime, VIEWPORT } from './measure.js';

/**
 * A tab that Playwright is not attached to. Its inspector records a call stack for every request that a script
 * makes, which has V8 parse the whole bundle again: a cost that no user pays.
 */
async function openTab(root, browserContextId) {
  const target = { url: 'about:blank', browserContextId, ...VIEWPORT, newWindow: true };
  const { targetId } = await root.send('Target.createTarget', target);
  const { sessionId } = await root.send('Target.attachToTarget', { targetId, flatten: false });
  // Replies are awaited by their number, and events by their name.
  const waiting = new Map();
  const next = (key) => new Promise((resolve) => waiting.set(key, resolve));
  const receive = (event) => {
    const { id, method, result, params } = JSON.parse(event.message);
    if (event.sessionId === sessionId) waiting.get(id ?? method)?.(result ?? params);
  };
  root.on('Target.receivedMessageFromTarget', receive);
  function send(method, params) {
    const id = waiting.size + 1;
    void root.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id, method, params }),
    });
    return next(id);
  }
  async function evaluate(expression) {
    const reply = await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    return reply.result.value;
  }
  async function close() {
    root.off('Target.receivedMessageFromTarget', receive);
    await root.send('Target.closeTarget', { targetId });
  }
  return { send, next, evaluate, close };
}

/** A browser profile with an empty cache. */
export async function openProfile({ browser, slowdown }) {
  const root = await browser.newBrowserCDPSession();
  const { browserContextId } = await root.send('Target.createBrowserContext');

  /**
   * Opens a new tab, with no service worker running, and times it from navigation to the painted form, ms: `time` on
   * the clock, and `work` on the main thread. The tab stays open until the promise in the script `until` resolves.
   */
  async function load(address, { rate = slowdown, until } = {}) {
    const { send, next, evaluate, close } = await openTab(root, browserContextId);
    await send('Page.enable');
    // A time stamp has the browser send its metrics.
    const source = `(${watchForm})(); formReady.then(() => console.timeStamp('form'))`;
    await send('Page.addScriptToEvaluateOnNewDocument', { source });
    await send('ServiceWorker.enable');
    await send('ServiceWorker.stopAllWorkers');
    await send('ServiceWorker.disable');
    // A new tab's own start-up would otherwise share the processor with the load.
    await sleep(400);
    await send('Emulation.setCPUThrottlingRate', { rate });
    await send('Performance.enable', { timeDomain: 'threadTicks' });
    const metrics = next('Performance.metrics');
    await send('Page.navigate', { url: address });
    const work = taskTime(await metrics);
    const { painted } = await evaluate('formReady');
    const cached = await evaluate("performance.getEntriesByType('navigation')[0].workerStart > 0");
    if (until) await evaluate(until);
    await close();
    return { time: painted, work, cached };
  }
  return { load, close: () => root.send('Target.disposeBrowserContext', { browserContextId }) };
}

export async function coldLoad(bench, address) {
  const profile = await openProfile(bench);
  return profile.load(address).finally(profile.close);
}
