import { expect, test } from 'vitest';
import { GifWriter } from '../../../src/export/gif';
import { toYuv } from '../../../src/export/yuv';

// The 8-bit values of the full color bars in BT.709.
test.each([
  [
    [255, 255, 255],
    [235, 128, 128],
  ],
  [
    [0, 0, 0],
    [16, 128, 128],
  ],
  [
    [255, 0, 0],
    [63, 102, 240],
  ],
  [
    [0, 0, 255],
    [32, 240, 118],
  ],
])('the color %j is %j in video', (rgb, [y, u, v]) => {
  expect([
    ...toYuv(
      Array(4)
        .fill([...rgb, 255])
        .flat(),
      2,
      2,
    ),
  ]).toEqual([y, y, y, y, u, v]);
});

/** The pixels of a frame, by the decoding of GIF89a, appendix F. */
function decode(frame) {
  const palette = frame.subarray(18, 18 + 768);
  const data = [];
  for (let at = 18 + 768 + 1; frame[at] > 0; at += frame[at] + 1)
    data.push(...frame.subarray(at + 1, at + 1 + frame[at]));
  const indices = [];
  let table, previous;
  for (let bit = 0, width = 9; ; width = Math.min(12, table.length.toString(2).length)) {
    const code =
      ((data[bit >> 3] | (data[(bit >> 3) + 1] << 8) | (data[(bit >> 3) + 2] << 16)) >> (bit & 7)) % 2 ** width;
    bit += width;
    if (code === 257) return indices.flatMap((index) => [...palette.subarray(3 * index, 3 * index + 3), 255]);
    if (code === 256) [table, previous] = [Array.from({ length: 258 }, (_, i) => [i]), undefined];
    else {
      if (previous) table.push([...previous, (table[code] ?? previous)[0]]);
      indices.push(...(previous = table[code]));
    }
  }
}

test('a GIF of up to 256 colors is exact, also when its code table fills', () => {
  let seed = 1;
  const level = () => 48 * ((seed = (seed * 48271) % 2147483647) % 6);
  const pixels = Array.from({ length: 100 * 90 }, (_, i) =>
    i < 500 ? [9, 9, 9, 255] : [level(), level(), level(), 255],
  ).flat();
  const writer = new GifWriter({ width: 100, height: 90 }, 4);
  writer.add(pixels);
  expect(decode(writer.finish()[1])).toEqual(pixels);
});
