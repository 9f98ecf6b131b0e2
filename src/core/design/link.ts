import type text from '../../../locales/en/designs.json';
import { invalid } from '../worksheet/findings';
import { LIMITS, type Design } from './design';
import { fileTooLarge, readJson } from './file';
import { restoreDesign, type Restored } from './restore';

declare module '../worksheet/message' {
  interface Texts {
    designs: typeof text;
  }
}

/** The `d=` of an address: base64url of the UTF-8 design file, with no padding. */
export function encodeDesign(design: Design): string {
  // Every byte saved makes the QR code coarser, and so easier to scan.
  const overrides = Object.keys(design.overrides ?? {}).length > 0 ? design.overrides : undefined;
  const bytes = new TextEncoder().encode(JSON.stringify({ ...design, overrides }));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace(/=+$/, '');
}

function readBase64(base64: string): ReturnType<typeof readJson> | undefined {
  // One character over a multiple of four is less than a byte: no whole text ends that way.
  if (base64.length % 4 === 1) return undefined;
  return readJson(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
}

/**
 * Reads a `d=`, in base64url or plain base64. It passes over what mail and messengers add: line breaks, the `3D` of
 * a quoted-printable equals sign, and whatever is stuck on the end, such as a full stop.
 */
export function decodeDesign(encoded: string): Restored {
  const base64 = encoded
    .replace(/=?[\r\n]+(> ?)*|[\u00ad\u200b]/g, '')
    .replace(/^3D/, '')
    .trimEnd()
    .replace(/[^\w+/ -].*/s, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  if (Math.floor(base64.length * 0.75) > LIMITS.fileBytes) return { ok: false, problems: [fileTooLarge()] };
  // A space is a plus sign that an address has changed, or else a line break.
  for (const space of ['+', '']) {
    const json = readBase64(base64.replaceAll(' ', space));
    if (json && 'data' in json) return restoreDesign(json.data);
  }
  return { ok: false, problems: [invalid('link', 'intake.cutOff')] };
}
