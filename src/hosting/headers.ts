/**
 * SharedArrayBuffer needs the first two, and in a cross-site iframe the third. The last lets a page that is isolated
 * itself embed the app. `public/_headers` repeats them for hosts that read such a file.
 */
export const isolationHeaders: Readonly<Record<string, string>> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Document-Isolation-Policy': 'isolate-and-require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
};
