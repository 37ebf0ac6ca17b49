import { expose } from 'comlink';
import { createWorkerApi } from '../src/runtime/worker/api';

// The page hears only of errors that are thrown.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  throw event.reason;
});

const hire = (): Worker => new Worker(new URL('./teammate.ts', import.meta.url), { type: 'module' });

expose(createWorkerApi((message, transfer) => postMessage(message, { transfer }), hire));
