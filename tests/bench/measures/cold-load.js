import { coldLoad } from '../load.js';
import { against, paired } from '../measure.js';

export default async function* coldLoads(bench) {
  const { sites, calculators, rounds } = bench;
  const [app, firstRelease, barePage] = [await sites.app(), await sites.firstRelease(), await sites.bare()];
  for (const page of calculators) {
    const addresses = [`${app}#/${page}?view=overview`, `${firstRelease}#/${page}`, barePage];
    const [now, first, bare] = await paired(
      rounds,
      addresses.map((address) => () => coldLoad(bench, address)),
    );
    const row = { measure: 'Cold load', page };
    yield {
      ...row,
      result: `${against(now.time, first.time)}; main thread ${against(now.work, first.work)}`,
      target: '0.6 × the first release',
      met: now.time <= 0.6 * first.time,
    };
    yield {
      ...row,
      result: against(now.time, bare.time),
      target: 'Aim: 2 × the bare page',
      met: now.time <= 2 * bare.time,
    };
  }
}
