import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../../case/errors';
import type { Arguments, Command } from '../command';
import { isSystemError, report, systemReason, UsageError } from '../errors';
import { site } from '../site';

const defaults = { host: '127.0.0.1', port: '4173' };

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port is ${quote(text)}: give a whole number up to 65535, or 0 for any free port.`);
}

function listenError(error: NodeJS.ErrnoException, host: string, port: number): UsageError {
  if (error.code === 'EADDRINUSE') {
    return new UsageError(`Port ${port} is in use. Choose another with --port, or any free one with --port 0.`);
  }
  if (error.code === 'EACCES') return new UsageError(`This user may not use port ${port}. Choose one above 1023.`);
  return new UsageError(
    `Cannot listen on --host ${quote(host)}: ${systemReason(error)}. Give an address of this machine, or 0.0.0.0 for all.`,
  );
}

/** Where a browser can find a server that listens on `address`. */
function reachableAt(address: string): string[] {
  if (address !== '0.0.0.0' && address !== '::') return [isIPv6(address) ? `[${address}]` : address];
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter(({ family }) => family === 'IPv4').map((found) => found.address);
}

async function execute({ options }: Arguments): Promise<void> {
  const host = (options.host[0] ?? defaults.host).replace(/^\[(.+)\]$/, '$1');
  const port = parsePort(options.port[0] ?? defaults.port);
  // The program is dist/cli/meniscus.js.
  const root = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');
  if (!existsSync(join(root, 'index.html'))) {
    throw new UsageError(`There is no built app in ${root}. Run "npm run build", or install the package again.`);
  }

  const server = createServer(site(root));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw isSystemError(error) ? listenError(error, host, port) : error;
  }
  const bound = server.address() as AddressInfo;
  for (const name of reachableAt(bound.address)) console.log(`Meniscus is at http://${name}:${bound.port}/`);
  if (!/^(127\.|::1$)/.test(bound.address)) {
    report('Other machines can connect. Over plain http they get no shared memory and no offline copy.');
  }
  if (process.stderr.isTTY) report('Ctrl-C stops the server.');
}

export const serve: Command = {
  name: 'serve',
  summary: 'Serve the app',
  takesCase: false,
  options: {
    host: { value: 'ADDRESS', help: `Where to listen (${defaults.host}, this machine only); 0.0.0.0 is everywhere` },
    port: { value: 'N', help: `The port (${defaults.port}); 0 takes any free one` },
  },
  execute,
};
