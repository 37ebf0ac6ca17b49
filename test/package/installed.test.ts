import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'meniscus-'));
const project = join(folder, 'project');
const program = join(project, 'node_modules/meniscus/dist/cli/meniscus.js');
const shell = (command, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

// Packs the present build. With its scripts, the package would be built again first.
beforeAll(() => {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of ['dist', 'docs', 'src', 'README.md'])
    cpSync(name, join(folder, 'source', name), { recursive: true });
  writeFileSync(join(folder, 'source/package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const archive = shell('npm pack --silent', join(folder, 'source')).trim();
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  shell(`npm install --offline --no-audit --no-fund ../source/${archive}`);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("it installs alone, and the manual's program checks strictly and agrees with meniscus run", () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['meniscus']);
  const [, manual] = /```ts\n([^]*?)```/.exec(readFileSync('docs/command-line.md', 'utf8'));
  const more = `
    import { CaseError, readCase, writeCase } from 'meniscus';
    console.log(writeCase(spec));
    try {
      // @ts-expect-error A cell count is no text.
      new Simulation({ ...readCase(writeCase(spec)), domain: { size: [1, 1], cells: ['8', 8] } });
    } catch (error) {
      console.error(error instanceof CaseError && error.path);
    }`;
  writeFileSync(join(project, 'main.ts'), manual + more);
  const strictly = '--strict --exactOptionalPropertyTypes --module nodenext --target es2022 --skipDefaultLibCheck';
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...strictly.split(' '), 'main.ts').stdout).toBe('');

  const { stdout, stderr } = node('main.js');
  expect(stderr).toBe('domain.cells[0]\n');
  writeFileSync(join(project, 'case.json'), stdout.slice(stdout.indexOf('{')));
  const [, checksum] = /Checksum (\w+)/.exec(shell('npx --no-install meniscus run case.json --out results'));
  expect(stdout).toContain(checksum);
});

test('it serves the app on loopback, and says when the port is taken', async () => {
  const server = spawn(process.execPath, [program, 'serve', '--port', '0'], { cwd: project });
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    const page = await fetch(url);
    expect(page.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
    const [script] = /assets\/[\w-]+\.js/.exec(await page.text());
    for (const path of [script, 'service-worker.js', '_headers']) expect((await fetch(url + path)).status).toBe(200);

    const second = node(program, 'serve', '--port', port);
    expect([second.status, second.stderr]).toEqual([2, expect.stringMatching(/is in use/)]);
  } finally {
    server.kill();
  }
});
