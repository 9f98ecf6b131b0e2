import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import path, { type PlatformPath } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
};

/**
 * A name that is no plain file name on some system: it is empty, ends in a dot or a space (`..` does, and Windows
 * drops both), holds a separator, a drive's colon or a control character, or is a Windows device.
 */
const UNSAFE_NAME = /^$|[. ]$|[\\:\p{Cc}]|^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/iu;

/** Any other name in `Host` means that a foreign site has pointed its own name at this computer. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

/** The file in the folder that a URL's path names, or undefined if it is malformed or could lead anywhere else. */
export function fileAt(folder: string, pathname: string, { join }: PlatformPath = path): string | undefined {
  try {
    const names = decodeURIComponent(pathname).replace(/\/$/, '/index.html').replace(/^\//, '').split('/');
    return names.some((name) => UNSAFE_NAME.test(name)) ? undefined : join(folder, ...names);
  } catch {
    return undefined;
  }
}

/** Serves the built app on loopback. Port 0 takes any free one. */
export function serve(folder: string, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return void response.writeHead(403).end();
    try {
      const { pathname } = new URL(request.url ?? '/', 'http://localhost');
      const file = fileAt(folder, pathname);
      if (!file) return void response.writeHead(404).end();
      const body = await readFile(file);
      response.writeHead(200, {
        'Content-Type': TYPES[path.extname(file)] ?? 'application/octet-stream',
        'Cache-Control': pathname.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        // The page carries the rest of its policy; this part only works as a header.
        'Content-Security-Policy': "frame-ancestors 'none'",
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(server)),
  );
}
