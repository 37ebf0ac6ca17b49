import { colorMaps } from '../../src/render/color-scale';
import { isOnInterface } from '../../src/runtime/frame';
import { loopsBelow, pathBelow } from './loops';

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

/** A field that lives on the interface, as that line in bands of colour. */
function coatsOf(moments, nx, ny, name) {
  const cellOf = (at, count) => Math.min(count - 1, Math.max(0, Math.floor(at)));
  const pieces = moments.map(({ levelSet, field }) =>
    loopsBelow(levelSet, nx, ny, 0)
      .flatMap((loop) => loop.map((from, k) => [from, loop[(k + 1) % loop.length]]))
      .filter((ends) => ends.some(({ x, y }) => x > 0 && x < nx && y > 0 && y < ny))
      .map((ends) => ({ ends, value: field[cellOf(ends[0].y, ny) * nx + cellOf(ends[0].x, nx)] })),
  );
  const values = pieces.flat().map(({ value }) => value);
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const bandOf = (value) => Math.min(BANDS - 1, Math.floor((BANDS * (value - min)) / (max - min)));
  const line = ({ ends }) => `M${ends.flatMap(({ x, y }) => [x, y].map((v) => Math.round(10 * v))).join(' ')}`;
  return pieces.map((all) =>
    Array.from({ length: BANDS }, (_, k) => {
      const path = all
        .filter(({ value }) => bandOf(value) === k)
        .map(line)
        .join('');
      return path && `<path class="coat" stroke="${colorMaps[name]((k + 0.5) / BANDS)}" d="${path}"/>`;
    }).join(''),
  );
}

/** Moments of a run, side by side or one above another, whichever shows them larger. gallery.css colours the classes. */
export function drawMoments({ domain, view }, moments) {
  const nx = domain.cells[0];
  const ny = moments[0].levelSet.length / nx;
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
  const isCoat = isOnInterface(view.field);
  const range = view.field !== 'phase' && !isCoat && rangeOf(moments);
  const coats = isCoat ? coatsOf(moments, nx, ny, view.field) : [];

  const panels = moments.map((moment, n) => {
    const x = (WIDTH - columns * (width + GAP) + GAP) / 2 + (n % columns) * (width + GAP);
    const y = (HEIGHT - rows * (height + GAP) + GAP) / 2 + (n % rows) * (height + GAP);
    const place = Object.entries({ x, y, width, height }).map(([key, value]) => `${key}="${value.toFixed(1)}"`);
    const outline = `<path class="${range ? 'edge' : 'inner'}" d="${pathBelow(moment.levelSet, nx, ny, 0)}"/>`;
    const solid = pathBelow(moment.solid, nx, ny, 0);
    // An inner svg clips. It reaches a little past the axis, or a seam would show there.
    const half = `<svg x="-9" width="${10 * nx + 9}" height="${tall}" viewBox="-9 0 ${10 * nx + 9} ${tall}">${range ? bands(moment, [nx, ny], view.field, range) : ''}${outline}${coats[n] ?? ''}${solid && `<path class="solid" d="${solid}"/>`}</svg>`;
    const both = mirrored ? `${half}<g transform="scale(-1 1)">${half}</g>` : half;
    return `<rect class="outer" ${place.join(' ')}/><svg ${place.join(' ')} viewBox="${left} 0 ${wide} ${tall}"><g transform="matrix(1 0 0 -1 0 ${tall})">${both}</g></svg>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill-rule="evenodd">\n${panels.join('\n')}\n</svg>\n`;
}
