import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { site } from '../../../src/cli/site';
import { isolationHeaders } from '../../../src/hosting/headers';

const folder = mkdtempSync(join(tmpdir(), 'meniscus-'));
const server = createServer(site(join(folder, 'app')));
const script = 'console.log(1);'.repeat(100);

beforeAll(async () => {
  mkdirSync(join(folder, 'app/assets'), { recursive: true });
  const files = { 'app/index.html': 'page', 'app/assets/a.js': script, 'app/.hidden': 'no', 'app-notes.txt': 'no' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  symlinkSync(folder, join(folder, 'app/up'), 'junction');
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function get(path, headers = {}, method = 'GET') {
  const { port } = server.address();
  const [response] = await once(request({ host: '127.0.0.1', port, path, headers, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test('the page has the headers that _headers asks other hosts for, and is checked at each visit', async () => {
  const { headers, body } = await get('/?a=b');
  expect([String(body), headers['cache-control']]).toEqual(['page', 'no-cache']);
  for (const [name, value] of Object.entries(isolationHeaders)) {
    expect(headers[name.toLowerCase()]).toBe(value);
    expect(readFileSync('public/_headers', 'utf8')).toContain(`  ${name}: ${value}`);
  }
  expect((await get('/', { 'if-none-match': headers.etag })).status).toBe(304);
  writeFileSync(join(folder, 'app/index.html'), 'rebuilt');
  expect(String((await get('/', { 'if-none-match': headers.etag })).body)).toBe('rebuilt');
});

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['br;q=0, gzip', 'gzip', gunzipSync],
  ['identity', undefined, (bytes) => bytes],
])('a script is compressed as "%s" allows', async (accepted, encoding, unpack) => {
  const { headers, body } = await get('/assets/a.js', { 'accept-encoding': accepted });
  expect([headers['content-encoding'], headers['content-type']]).toEqual([encoding, 'text/javascript; charset=utf-8']);
  expect(String(unpack(body))).toBe(script);
});

test.each([
  '/../app-notes.txt',
  '/assets/%2e%2e%2f%2e%2e%2fapp-notes.txt',
  '/..\\app-notes.txt',
  '/up/app-notes.txt',
  '/.hidden',
  '/assets',
  '/%',
  '/index.html%00',
])('%s is not found', async (path) => expect((await get(path)).status).toBe(404));

test('HEAD has no body, and nothing can be written', async () => {
  expect(await get('/assets/a.js', {}, 'HEAD')).toMatchObject({ status: 200, body: { length: 0 } });
  expect((await get('/', {}, 'PUT')).status).toBe(405);
});
