import { colorMaps } from '../../src/render/color-scale';
import { pathBelow } from './loops';

const BANDS = 14;
const [WIDTH, HEIGHT, MARGIN, GAP] = [300, 200, 8, 5];

/** The field as bands of colour, from the highest down, each laid over the last. */
function bands({ field }, [nx, ny], name, [min, max]) {
  return Array.from({ length: BANDS }, (_, k) => {
    const path = pathBelow(field, nx, ny, k === 0 ? 1e29 : max - ((max - min) * k) / BANDS);
    return path && `<path fill="${colorMaps[name](1 - (k + 0.5) / BANDS)}" d="${path}"/>`;
  }).join('');
}

/** All but the most extreme hundredth, as in the page. */
function rangeOf(moments) {
  const values = Float32Array.from(moments.flatMap(({ field }) => [...field])).sort();
  return [0.005, 0.995].map((share) => values[Math.floor(share * values.length)]);
}

/** Moments of a run, side by side or one above another, whichever shows them larger. gallery.css colours the classes. */
export function drawMoments({ domain, view }, moments) {
  const [nx, ny] = domain.cells;
  const mirrored = domain.geometry === 'axisymmetric';
  const [left, wide, tall] = [mirrored ? -10 * nx : 0, (mirrored ? 20 : 10) * nx, 10 * ny];
  const scaleFor = ([columns, rows]) =>
    Math.min(
      (WIDTH - 2 * MARGIN - GAP * (columns - 1)) / (columns * wide),
      (HEIGHT - 2 * MARGIN - GAP * (rows - 1)) / (rows * tall),
    );
  const [inRow, inColumn] = [
    [moments.length, 1],
    [1, moments.length],
  ];
  const [columns, rows] = scaleFor(inRow) >= scaleFor(inColumn) ? inRow : inColumn;
  const [width, height] = [wide, tall].map((length) => length * scaleFor([columns, rows]));
  const range = view.field !== 'phase' && rangeOf(moments);

  const panels = moments.map((moment, n) => {
    const x = (WIDTH - columns * (width + GAP) + GAP) / 2 + (n % columns) * (width + GAP);
    const y = (HEIGHT - rows * (height + GAP) + GAP) / 2 + (n % rows) * (height + GAP);
    const place = Object.entries({ x, y, width, height }).map(([key, value]) => `${key}="${value.toFixed(1)}"`);
    const outline = `<path class="${range ? 'edge' : 'inner'}" d="${pathBelow(moment.levelSet, nx, ny, 0)}"/>`;
    // An inner svg clips. It reaches a little past the axis, or a seam would show there.
    const half = `<svg x="-9" width="${10 * nx + 9}" height="${tall}" viewBox="-9 0 ${10 * nx + 9} ${tall}">${range ? bands(moment, domain.cells, view.field, range) : ''}${outline}</svg>`;
    const both = mirrored ? `${half}<g transform="scale(-1 1)">${half}</g>` : half;
    return `<rect class="outer" ${place.join(' ')}/><svg ${place.join(' ')} viewBox="${left} 0 ${wide} ${tall}"><g transform="matrix(1 0 0 -1 0 ${tall})">${both}</g></svg>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill-rule="evenodd">\n${panels.join('\n')}\n</svg>\n`;
}
