import type { Design } from '../../core/design/design';
import { encodeDesign } from '../../core/design/link';
import type { Language } from '../../core/quantity/notation';

/** The full address that opens a design, on whatever host and path the app is served from. */
export function designLink(design: Design, language: Language): string {
  const app = location.href.replace(/[?#].*/s, '');
  return `${app}#/${design.calculator}?lang=${language}&d=${encodeDesign(design)}`;
}

const THIS_COMPUTER = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|)$/;
/** Private and link-local addresses (RFC 1918, 3927, 4193 and 4291), and names that only a local network resolves. */
const THIS_NETWORK =
  /^((10\.\d+|192\.168|172\.(1[6-9]|2\d|3[01])|169\.254)\.\d+\.\d+|\[f([cd]\w\w|e80):.*|.+\.local|[^.:]+)$/;

/** From where a link to the app can be opened. */
export function linkReach(hostname = location.hostname): 'computer' | 'network' | 'anywhere' {
  if (THIS_COMPUTER.test(hostname)) return 'computer';
  return THIS_NETWORK.test(hostname) ? 'network' : 'anywhere';
}
