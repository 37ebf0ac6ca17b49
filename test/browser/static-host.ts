import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const packed = new Map();
const gzipped = (file) => packed.get(file) ?? packed.set(file, gzipSync(file)).get(file);

let build;

/** The build's files by their paths. */
export const builtApp = () => (build ??= readBuild());

function readBuild() {
  const entries = readdirSync('dist/app', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative('dist/app', path).replaceAll('\\', '/'), readFileSync(path)]));
}

/** The same app as a later build would give it: every script and style has a new name, and the page says so. */
export function nextDeployment(files) {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.(js|css)\b/g, '$1-next.$2');
  const revised = (text) =>
    renamed(text)
      .replace('<html', '<html data-deployment="next"')
      .replace(/("?revision"?:\s*["`])/g, '$1next');
  return new Map(
    [...files].map(([path, bytes]) => [renamed(path), extname(path) in types ? revised(String(bytes)) : bytes]),
  );
}

/** A host like GitHub Pages: the app under a sub-path, with gzip and entity tags, and no other header unless given. */
export async function staticHost(files, headers = {}) {
  const base = '/course/lab/';
  const host = {
    files,
    reachable: true,
    sent: [],
    port: 0,
    url: '',
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    if (!host.reachable) return request.socket.destroy();
    const { pathname, searchParams } = new URL(request.url, host.url);
    const path = pathname.startsWith(base) ? pathname.slice(base.length) || 'index.html' : undefined;
    const file = host.files.get(path);
    const ETag = `"${file?.length}"`;
    const body = file && request.headers['if-none-match'] !== ETag ? gzipped(file) : undefined;
    host.sent.push({ path: path ?? pathname, bytes: body?.length ?? 0 });
    if (pathname === '/lecture.html') {
      const frame = `<iframe src="${searchParams.get('app')}" width="1000" height="640" allow="cross-origin-isolated">`;
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<link rel="icon" href="data:,">${frame}`);
    }
    if (!file) return response.writeHead(pathname === '/drawn' ? 204 : 404).end();
    const type = types[extname(path)] ?? 'application/octet-stream';
    response.writeHead(body ? 200 : 304, { ...headers, ETag, 'Content-Type': type, 'Content-Encoding': 'gzip' });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.port = server.address().port;
  host.url = `http://127.0.0.1:${host.port}${base}`;
  return host;
}
