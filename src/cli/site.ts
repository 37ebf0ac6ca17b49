import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { isolationHeaders } from '../hosting/headers';

const compressible: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.ttf': 'font/ttf',
};
const types: Record<string, string> = {
  ...compressible,
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};

/** Best first. Brotli's highest quality would keep the first visitor waiting for seconds. */
const encoders = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};
type Encoding = keyof typeof encoders;

function chooseEncoding(accepted = ''): Encoding | undefined {
  const offers = accepted.split(',').filter((offer) => !/;\s*q=0(\.0*)?\s*$/i.test(offer));
  const names = offers.map((offer) => offer.split(';')[0].trim().toLowerCase());
  return (Object.keys(encoders) as Encoding[]).find((name) => names.includes(name));
}

/** The file that an address names, if that is within `root` once every link is followed. */
async function locate(root: string, address: string): Promise<string | undefined> {
  try {
    const path = decodeURIComponent(address.split('?')[0]);
    if (/[/\\]\./.test(path)) return undefined;
    const file = await realpath(join(root, path === '/' ? 'index.html' : path));
    return file.startsWith((await realpath(root)) + sep) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Serves the files in `root`, and no others, with the headers that the app wants. */
export function site(root: string): RequestListener {
  const packed = new Map<string, { tag: string; bytes: Promise<Buffer> }>();

  function compress(file: string, tag: string, encoding: Encoding, bytes: Buffer): Promise<Buffer> {
    const key = `${encoding} ${file}`;
    if (packed.get(key)?.tag !== tag) packed.set(key, { tag, bytes: encoders[encoding](bytes) });
    return packed.get(key)!.bytes;
  }

  async function answer({ method, url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(isolationHeaders)) response.setHeader(name, value);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (method !== 'GET' && method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Files can only be read here.');
    }
    const file = await locate(root, url);
    if (!file) return refuse(response, 404, 'There is no such file. Meniscus is at /.');

    const { size, mtimeMs, ctimeMs } = await stat(file);
    // npm gives every file that it unpacks the same time of modification.
    const tag = `W/"${size}-${mtimeMs}-${ctimeMs}"`;
    const caching = {
      ETag: tag,
      Vary: 'Accept-Encoding',
      'Cache-Control': url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    };
    if (headers['if-none-match']?.includes(tag)) return void response.writeHead(304, caching).end();

    const encoding = extname(file) in compressible ? chooseEncoding(headers['accept-encoding']) : undefined;
    const plain = await readFile(file);
    const body = encoding ? await compress(file, tag, encoding, plain) : plain;
    response.writeHead(200, {
      ...caching,
      'Content-Type': types[extname(file)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      ...(encoding && { 'Content-Encoding': encoding }),
    });
    response.end(body);
  }

  return (request, response) =>
    void answer(request, response).catch(() => refuse(response, 500, 'The file could not be read.'));
}
