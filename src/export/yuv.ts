/** The color space of `toYuv`, as WebCodecs names it. */
export const yuvColorSpace = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false } as const;

/** The weights of red and blue in luma (ITU-R BT.709). */
const [KR, KB] = [0.2126, 0.0722];

/**
 * RGBA pixels as the three planes of 4:2:0 video, in the limited range that players assume. Left to itself a browser
 * may encode a canvas in full range, and pale grays then turn white. Both sides must be even.
 */
export function toYuv(pixels: ArrayLike<number>, width: number, height: number): Uint8ClampedArray {
  const area = width * height;
  const planes = new Uint8ClampedArray(1.5 * area);
  const corners = [0, 1, width, width + 1];
  for (let y = 0, block = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += 2, block++) {
      let [blue, red] = [0, 0];
      for (const corner of corners) {
        const at = y * width + x + corner;
        const luma = KR * pixels[4 * at] + (1 - KR - KB) * pixels[4 * at + 1] + KB * pixels[4 * at + 2];
        planes[at] = 16 + (219 / 255) * luma;
        blue += pixels[4 * at + 2] - luma;
        red += pixels[4 * at] - luma;
      }
      planes[area + block] = 128 + ((112 / 255) * blue) / (4 * (1 - KB));
      planes[1.25 * area + block] = 128 + ((112 / 255) * red) / (4 * (1 - KR));
    }
  }
  return planes;
}
