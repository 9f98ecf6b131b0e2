import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';

export const CALCULATORS = readdirSync('src/core/calculators').filter((name) =>
  existsSync(`src/core/calculators/${name}/index.ts`),
);

/** Starts the built command on a free port. */
export async function startServer(cli = 'dist/cli.js', port = 0) {
  const child = spawn(process.execPath, [cli, '--port', String(port)]);
  const [output] = await once(child.stdout, 'data');
  const stop = async () => child.kill() && once(child, 'exit');
  return { url: /http:\S+/.exec(String(output))[0], stop };
}
