import simplify from 'simplify-js';

/** Cells added round the grid: copies of its edge, then a ring that is outside, so that every contour closes unseen. */
const PAD = 8;

/** The loops, in cells, that bound where `values` at the cell centres is below `level`. */
export function loopsBelow(values, nx, ny, level) {
  const [width, height] = [nx + 2 * PAD, ny + 2 * PAD];
  const clamp = (index, count) => Math.min(count - 1, Math.max(0, index - PAD));
  const at = (i, j) =>
    i === 0 || j === 0 || i === width - 1 || j === height - 1 ? 1e30 : values[clamp(j, ny) * nx + clamp(i, nx)] - level;

  // Marching squares: in each square, the edge by which the contour enters leads to the one by which it leaves.
  const links = new Map();
  for (let j = 0; j < height - 1; j++) {
    for (let i = 0; i < width - 1; i++) {
      const corners = [0, 1, 2, 3].map((k) => [i + Number(k === 1 || k === 2), j + Number(k > 1)]);
      const cuts = corners.flatMap(([ai, aj], k) => {
        const [bi, bj] = corners[(k + 1) % 4];
        const [a, b] = [at(ai, aj), at(bi, bj)];
        if (a < 0 === b < 0) return [];
        const share = a / (a - b);
        const point = { x: ai + share * (bi - ai) - PAD + 0.5, y: aj + share * (bj - aj) - PAD + 0.5 };
        return [{ edge: `${ai + bi} ${aj + bj}`, entering: b < 0, point }];
      });
      cuts.forEach(({ edge, entering, point }, k) => {
        if (entering) links.set(edge, { point, next: cuts[(k + 1) % cuts.length].edge });
      });
    }
  }

  const loops = [];
  for (const first of links.keys()) {
    const loop = [];
    for (let edge = first, link; (link = links.get(edge)); edge = link.next) {
      loop.push(link.point);
      links.delete(edge);
    }
    loops.push(loop);
  }
  return loops;
}

/** Those loops as a path, in tenths of a cell. */
export function pathBelow(values, nx, ny, level) {
  let path = '';
  for (const loop of loopsBelow(values, nx, ny, level)) {
    const points = simplify(loop, Math.max(nx, ny) / 1000, true).map(({ x, y }) =>
      [x, y].map((v) => Math.round(10 * v)),
    );
    if (points.length < 3) continue;
    const moves = points.slice(1).map(([x, y], k) => `${x - points[k][0]} ${y - points[k][1]}`);
    path += `M${points[0].join(' ')}l${moves.join(' ').replaceAll(' -', '-')}z`;
  }
  return path;
}
