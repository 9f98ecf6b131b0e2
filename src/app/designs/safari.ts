type Browser = Pick<Navigator, 'userAgent' | 'maxTouchPoints'>;

/**
 * Safari, and every browser on an iPad or iPhone, deletes a site's storage after seven days of use without a visit,
 * unless the site is installed (WebKit's "Tracking Prevention" policy). Gives the device, if that applies here.
 */
export function expiringStorage(
  { userAgent, maxTouchPoints }: Browser,
  installed: boolean,
): 'tablet' | 'mac' | undefined {
  const safari =
    /iPhone|iPad|Macintosh/.test(userAgent) && /AppleWebKit/.test(userAgent) && !/Chrome\//.test(userAgent);
  if (!safari || installed) return undefined;
  // An iPad calls itself a Macintosh, and differs from one by its touch screen.
  return /iPhone|iPad/.test(userAgent) || maxTouchPoints > 1 ? 'tablet' : 'mac';
}
