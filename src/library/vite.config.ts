import { defineConfig } from 'vite';
import { flatDeclarations } from './declarations.ts';

const folder = import.meta.dirname;

/** One module with its dependencies inside and nothing of Node's, so that it also runs in a page or a worker. */
export default defineConfig({
  root: `${folder}/../..`,
  publicDir: false,
  build: {
    lib: { entry: `${folder}/index.ts`, formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    target: 'es2022',
    minify: false,
  },
  plugins: [flatDeclarations(`${folder}/index.ts`, `${folder}/types.ts`)],
});
