import { encode } from 'uqr';

/** The bytes that the largest QR code holds, at the lowest level of error correction (ISO/IEC 18004). */
export const QR_CAPACITY = 2953;
/** The clear margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

/** A QR code as SVG, or undefined if the text is too long for one. Low correction gives the largest modules. */
export function qrSvg(text: string): string | undefined {
  if (new TextEncoder().encode(text).length > QR_CAPACITY) return undefined;
  const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`,
    ),
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" width="${8 * size}" height="${8 * size}" shape-rendering="crispEdges">` +
    `<rect width="${size}" height="${size}" fill="white"/><path d="${runs.join('')}"/></svg>\n`
  );
}
