import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const program = 'meniscus.js';

/** One file with its dependencies inside: Node takes longer to find a package's many modules than to run them. */
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  publicDir: false,
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { meniscus: 'src/cli/main.ts', teammate: 'src/cli/run/teammate.ts' },
      output: {
        entryFileNames: '[name].js',
        postBanner: ({ fileName }) => (fileName === program ? '#!/usr/bin/env node' : ''),
      },
    },
  },
  plugins: [{ name: 'executable', writeBundle: ({ dir }) => chmodSync(join(dir!, program), 0o755) }],
});
