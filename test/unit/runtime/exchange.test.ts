import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { FrameReader, SharedFrameWriter, TransferFrameWriter } from '../../../src/runtime/frame/exchange';

function publish(writer, step) {
  writer.slot().arrays.field.fill(step);
  writer.slot().writeSummary({ measures: { step } });
  const notice = writer.publish();
  return structuredClone(notice, { transfer: notice.transferred ? [notice.transferred] : [] });
}

test.each([SharedFrameWriter, TransferFrameWriter])(
  '%o hands over the newest frame once, and leaves it be',
  (Writer) => {
    const writer = new Writer(16);
    const reader = new FrameReader((spent) => writer.recycle(spent));
    expect(reader.take()).toBeUndefined();
    for (const step of [1, 2]) reader.receive(publish(writer, step));
    expect(writer.unread).toBe(true);

    const frame = reader.take();
    expect([frame.measures.step, writer.unread, reader.take()]).toEqual([2, false, undefined]);
    for (const step of [3, 4, 5, 6]) reader.receive(publish(writer, step));
    expect([...frame.field]).toEqual(Array(16).fill(2));
    expect(reader.take().field[0]).toBe(6);
  },
);

test('a transferred buffer is used again', () => {
  const writer = new TransferFrameWriter(16);
  const reader = new FrameReader((spent) => writer.recycle(spent));
  for (const step of [1, 2]) {
    reader.receive(publish(writer, step));
    reader.take();
  }
  expect(writer.slot().arrays.field[0]).toBe(1);
});

test('no frame tears while another thread writes without pause', async () => {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const script = JSON.stringify(new URL('frame-writer.ts', import.meta.url).href);
  const worker = new Worker(`import('tsx/esm/api').then(({ tsImport }) => tsImport(${script}, ${script}))`, {
    eval: true,
    workerData: { cells: 4096, stop },
  });
  const reader = new FrameReader(() => {});
  reader.receive((await once(worker, 'message'))[0]);

  const steps = [];
  let torn = 0;
  while (steps.length < 300) {
    const frame = reader.take();
    if (!frame) continue;
    const { levelSet, field, velocityX, velocityY, contour, measures } = frame;
    const arrays = [levelSet, field, velocityX, velocityY, contour];
    if (!arrays.every((array) => array.every((value) => value === measures.step))) torn++;
    steps.push(measures.step);
  }
  Atomics.store(stop, 0, 1);
  await worker.terminate();
  expect(torn).toBe(0);
  expect(steps).toEqual([...new Set(steps)].sort((a, b) => a - b));
});
