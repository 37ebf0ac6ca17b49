import { expose } from 'comlink';
import { createWorkerApi } from '../src/runtime/worker-api';

// The page hears only of errors that are thrown.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  throw event.reason;
});

expose(createWorkerApi((message, transfer) => postMessage(message, { transfer })));
