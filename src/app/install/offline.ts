import { create } from 'zustand';

/** How often an open tab looks for a new build, ms. A workshop tablet may never be reloaded. */
const CHECK_EVERY = 60 * 60 * 1000;
/** The wait after a failed first install, ms. It doubles with each failure, up to `CHECK_EVERY`. */
const FIRST_RETRY = 2000;

interface Offline {
  /** Every file is on the device. */
  ready: boolean;
  /** A newer build than this tab's is on the device, and the user has not put it off. */
  update: boolean;
}

export const useOffline = create<Offline>(() => ({ ready: false, update: false }));

const offerUpdate = (): void => useOffline.setState({ update: true });

function watch(registration: ServiceWorkerRegistration): void {
  const follow = (): void => {
    const worker = registration.installing;
    const replaces = registration.active !== null;
    worker?.addEventListener('statechange', () => replaces && worker.state === 'installed' && offerUpdate());
  };
  follow();
  registration.addEventListener('updatefound', follow);
  if (registration.waiting && registration.active) offerUpdate();

  // With no network the check fails, and the next one tries again.
  const check = (): void => void (document.hidden || registration.update().catch(() => undefined));
  setInterval(check, CHECK_EVERY);
  addEventListener('online', check);
  document.addEventListener('visibilitychange', check);
}

/** Resolves once a build is on the device. One failed request fails the first install. */
async function register(): Promise<ServiceWorkerRegistration> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const { installing, active } = registration;
  if (installing && !active) {
    await new Promise((resolve) => installing.addEventListener('statechange', resolve, { once: true }));
    if (installing.state === 'redundant') throw new Error('The app could not be stored for offline use');
  }
  return registration;
}

/** Resolves after `wait` ms, or sooner if the network returns or the tab comes back into view. */
async function nextAttempt(wait: number): Promise<void> {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  await new Promise((resolve) => {
    setTimeout(resolve, wait);
    addEventListener('online', resolve, options);
    document.addEventListener('visibilitychange', (event) => document.hidden || resolve(event), options);
  });
  listening.abort();
}

/** Starts the service worker. Where a browser has none or refuses it, the app runs on without the offline sign. */
export async function keepOffline(wait = FIRST_RETRY): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  try {
    watch(await register());
  } catch (error) {
    console.warn(error);
    // The browser drops a registration whose first install failed, so `update()` cannot revive it.
    await nextAttempt(wait);
    return keepOffline(Math.min(2 * wait, CHECK_EVERY));
  }
  await navigator.serviceWorker.ready;
  useOffline.setState({ ready: true });
}

/** Reloads this tab, and no other, into the newest build. */
export async function takeUpdate(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  // Another tab has already let it in.
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
