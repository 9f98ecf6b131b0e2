import { coldLoad, openProfile } from '../load.js';
import { against, paired } from '../measure.js';

export default async function* installed(bench) {
  const [app, barePage] = [await bench.sites.app(), await bench.sites.bare()];
  const profile = await openProfile(bench);
  await profile.load(`${app}#/belt-length`, {
    rate: 1,
    until: 'navigator.serviceWorker.ready.then(() => true)',
  });
  for (const page of bench.calculators) {
    const [now, bare] = await paired(bench.rounds, [
      () => profile.load(`${app}#/${page}?view=overview`),
      () => coldLoad(bench, barePage),
    ]);
    if (!now.cached) throw new Error(`${page} did not start from the service worker's cache`);
    yield {
      measure: 'Start of the installed app',
      page,
      result: `${against(now.time, bare.time)}; main thread ${against(now.work, bare.work)}`,
      target: '2 × the bare page',
      met: now.time <= 2 * bare.time,
    };
  }
  await profile.close();
}
