import { base64, ranged, type Kernels } from './generated/module';

export { ranged, type Kernels };

export const PAGE_BYTES = 65536;

const modules = new Map<boolean, WebAssembly.Module>();

/** The module imports a shared memory. Clearing one flag of that import gives the same code on a plain memory. */
function compile(shared: boolean): WebAssembly.Module {
  const text = atob(base64);
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const memoryImport = '\x03env\x06memory\x02';
  if (!shared) bytes[text.indexOf(memoryImport) + memoryImport.length] &= ~2;
  return new WebAssembly.Module(bytes);
}

export function moduleFor(shared: boolean): WebAssembly.Module {
  if (!modules.has(shared)) modules.set(shared, compile(shared));
  return modules.get(shared)!;
}

/** The kernels on a new memory of fixed size. The first page holds their constants. */
export function instantiate(pages: number, shared: boolean): { kernels: Kernels; memory: WebAssembly.Memory } {
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  const { exports } = new WebAssembly.Instance(moduleFor(shared), { env: { memory } });
  return { kernels: exports as unknown as Kernels, memory };
}
