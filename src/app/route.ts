/** `#/<page>/<topic>?<params>`: in the hash, so that it works from any static host and sub-path. */
export interface Route {
  page: string;
  topic?: string;
  params: URLSearchParams;
}

/** One of the app's parameters with a percent-encoded separator on either side, once or several times over. */
const ENCODED_PARAM = /%(25)*(26|3B|3F)(d|lang|view)[=%]|[?&;](d|lang|view)%(25)*3D/i;
const ENCODED_SEPARATOR = /%(?:25)*(23|26|2F|3B|3D|3F)/gi;
const HTML_AMPERSAND = /&(amp;|#0*38;|#x0*26;)+/gi;
/** The base64 of a JSON object, which starts with `{"` and a letter. */
const ENCODED_DESIGN = /eyJ[\w-]{16,}/;

/** Undoes the escaping that mail programs and link checkers apply to an address. */
function unescapeHash(hash: string): string {
  const decoded = ENCODED_PARAM.test(hash)
    ? hash.replace(ENCODED_SEPARATOR, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : hash;
  return decoded.replace(HTML_AMPERSAND, '&');
}

/** An address that carries a design, or was cut off just before it, always gets a `d`: it must not pass unnoticed. */
function parseHash(hash: string): Route {
  const address = unescapeHash(hash);
  const [, path = '', query = ''] = /^#?\/?([^?]*)\??(.*)$/s.exec(address) ?? [];
  const [page, topic] = path.split('/');
  const paramsOf = (text: string): URLSearchParams => new URLSearchParams(text.replaceAll('?', '&'));
  let params = paramsOf(query);
  const stray = ENCODED_DESIGN.exec(address)?.[0] ?? (/lang=\w+&(a|am|amp)?$/.test(query) ? '' : undefined);
  if (!params.has('d') && stray !== undefined) {
    params = paramsOf(query.replace(stray, ''));
    params.set('d', stray);
  }
  return { page: page?.toLowerCase() || 'home', topic: topic || undefined, params };
}

export const currentRoute = (): Route => parseHash(location.hash);

/** Takes a parameter out of the address once it has been acted on, so that a reload does not act again. */
export function dropParam(name: string): void {
  const { params } = currentRoute();
  params.delete(name);
  const query = params.toString();
  const path = unescapeHash(location.hash).replace(/\?.*/s, '');
  history.replaceState(history.state, '', path + (query && `?${query}`));
}
