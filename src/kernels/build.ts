// Compiles assembly/ into generated/module.ts: the WebAssembly bytes and the types of the kernels.
/* eslint-disable no-restricted-imports -- a build script, which runs in Node and is no part of the product */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const folder = new URL('assembly/', import.meta.url);
const sources = new Map(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]));
const kernelFiles = [...sources.get('index.ts')!.matchAll(/export \* from '\.\/(.+)'/g)].map(
  ([, name]) => `${name}.ts`,
);

/** All but the kernels is inlined. TypeScript's tools reject a decorator on a function, so it is added here. */
function withInlining(name: string): string | null {
  const pattern = kernelFiles.includes(name) ? /^function /gm : /^(export )?function /gm;
  return sources.get(name)?.replace(pattern, '@inline $&').replace(/\ball\((-?[1-9][\d.e/ -]*|-?0\.[\d]+)\)/g, 'v128.load(memory.data<f32>([$1, $1, $1, $1], 16))') ?? null;
}

function signatures(name: string): string[] {
  return [...sources.get(name)!.matchAll(/^export function (\w+\([^)]*\): \w+)/gm)].map(
    ([, signature]) => `  ${signature.replace(/\s+/g, ' ').replace(/: (usize|i32|f32|f64)\b/g, ': number')};`,
  );
}

let binary: Uint8Array = new Uint8Array();
const flags = '-O3 --noAssert --lowMemoryUnused --runtime stub --enable simd,threads --importMemory --noExportMemory --sharedMemory';
const { error, stderr } = await asc.main(
  ['index.ts', '-o', 'kernels.wasm', ...flags.split(' '), ...process.argv.slice(2), '--initialMemory', '1', '--maximumMemory', '65536'],
  {
    readFile: (name) => withInlining(name.replace(/^\.\//, '')),
    writeFile: (_, contents) => void (binary = contents as Uint8Array),
    listFiles: () => [],
  },
);
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}

mkdirSync(new URL('generated/', import.meta.url), { recursive: true });
writeFileSync(
  new URL('generated/module.ts', import.meta.url),
  `export interface Kernels {\n${kernelFiles.flatMap(signatures).join('\n')}\n}\n\n` +
    `export const base64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
