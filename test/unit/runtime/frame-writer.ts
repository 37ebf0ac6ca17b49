import { parentPort, workerData } from 'node:worker_threads';
import { SharedFrameWriter } from '../../../src/runtime/frame/exchange';

// Publishes frames as fast as it can, each filled throughout with its own number, until told to stop.
const { cells, stop } = workerData;
const writer = new SharedFrameWriter(cells);
for (let step = 1; Atomics.load(stop, 0) === 0 && step < 2 ** 24; step++) {
  const slot = writer.slot();
  for (const array of Object.values(slot.arrays)) array.fill(step);
  slot.writeSummary({ measures: { step } });
  const notice = writer.publish();
  if (notice.shared) parentPort.postMessage(notice);
}
