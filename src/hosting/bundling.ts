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

/** With no more than the renderer asks of them when there is no headset and no environment map. */
const standIns: Record<string, string> = {
  WebXRManager: `export class WebXRManager extends EventTarget {
    enabled = false; isPresenting = false; dispose() {} setAnimationLoop() {} getEnvironmentBlendMode() {}
  }`,
  PMREMGenerator: 'export class PMREMGenerator {}',
};

/**
 * Takes three.js from its sources, without what the renderer always brings and nothing here uses: the shaders of its own
 * materials, environment maps and WebXR. A lint rule keeps the first two out of the code.
 */
export function leanThree(): Plugin {
  return {
    name: 'lean-three',
    apply: 'build',
    config: () => ({ resolve: { alias: [{ find: /^three$/, replacement: 'three/src/Three.js' }] } }),
    load: {
      filter: { id: /three\/src\/.*\.js$/ },
      handler: (id) => standIns[id.slice(id.lastIndexOf('/') + 1, -'.js'.length)],
    },
    transform: {
      filter: { id: /three\/src\/renderers\/shaders\/.*\.glsl\.js$/ },
      handler: (code) => ({ code: code.replace(/`[^`]*`/g, "'#error Only RawShaderMaterial is built in'"), map: null }),
    },
  };
}
