import type { Plugin } from 'vite';

const workerAddress = /new URL\(\s*'([./]+\/(?:workers\/)?([\w-]+)\.ts)',\s*import\.meta\.url,?\s*\)/g;

/**
 * Builds workers as entries of the page's own bundle. Vite would bundle each apart, so that zod and the case's rules,
 * or the whole solver, came twice.
 */
export function sharedWorkerChunks(): Plugin {
  return {
    name: 'shared-worker-chunks',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { code: 'new Worker(' },
      async handler(code, importer) {
        let changed = code;
        for (const [address, path, name] of code.matchAll(workerAddress)) {
          const { id } = (await this.resolve(path, importer))!;
          const chunk = this.emitFile({ type: 'chunk', id, name });
          changed = changed.replace(address, `import.meta.ROLLUP_FILE_URL_${chunk}`);
        }
        return { code: changed, map: null };
      },
    },
  };
}

const compactShader = (source: string): string =>
  source
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/[ \t]*\n\s*/g, '\n')
    .replace(/^[^#\n].*/gm, (line) => line.replace(/ ?([(){},;]) ?/g, '$1'));

/**
 * Takes three.js from its sources. Its bundle is one module, which would bring whatever the 3D view uses into the first
 * download. The sources' shaders still have their comments.
 */
export function threeFromSources(): Plugin {
  return {
    name: 'three-from-sources',
    apply: 'build',
    config: () => ({ resolve: { alias: [{ find: /^three$/, replacement: 'three/src/Three.js' }] } }),
    transform: {
      filter: { id: /three\/src\/.*\.glsl\.js$/ },
      handler: (code) => ({ code: code.replace(/`[^`]*`/g, compactShader), map: null }),
    },
  };
}
