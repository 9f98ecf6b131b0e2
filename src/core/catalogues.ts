import { catalogue as flat } from './calculators/flat-belt/catalogue';
import { catalogue as inch } from './calculators/inch-v-belt/catalogue';
import { catalogue as metric } from './calculators/metric-v-belt/catalogue';
import { catalogue as ribbed } from './calculators/ribbed-belt/catalogue';
import { catalogue as chain } from './calculators/roller-chain/catalogue';
import { catalogue as timing } from './calculators/timing-belt/catalogue';
import type { Catalogue } from './search/catalogue';

/** The calculators that can be searched, by id. */
export const CATALOGUES = new Map<string, Catalogue>([
  ['metric-v-belt', metric],
  ['inch-v-belt', inch],
  ['timing-belt', timing],
  ['roller-chain', chain],
  ['ribbed-belt', ribbed],
  ['flat-belt', flat],
]);
