import type { Point } from '../case/schema';
import type { Frame } from '../runtime/frame';

/**
 * The edges of the solids as closed loops with the solid on their left, in cells from the domain's origin. Where a solid
 * meets a side, its loop runs along that side. A loop does not repeat its first point.
 */
export function solidOutlines({
  grid: { nx, ny },
  solid,
}: {
  grid: { nx: number; ny: number };
  solid: Frame['solid'];
}): Point[][] {
  // Marching squares on the centres, with two more rings of nodes on the sides: a copy of the last cells, then fluid.
  const stride = nx + 4;
  const within = (value: number, most: number): number => Math.min(most, Math.max(0, value));
  const valueAt = (node: number): number => {
    const [i, j] = [node % stride, Math.floor(node / stride)];
    if (i === 0 || j === 0 || i === nx + 3 || j === ny + 3) return 1;
    return solid[within(j - 2, ny - 1) * nx + within(i - 2, nx - 1)];
  };
  const placeOf = (node: number): Point => [
    within((node % stride) - 1.5, nx),
    within(Math.floor(node / stride) - 1.5, ny),
  ];
  const values = Float32Array.from({ length: stride * (ny + 4) }, (_, node) => valueAt(node));

  // An edge is twice its lower node, plus 1 if it is upright.
  const next = new Map<number, number>();
  for (let node = 0; node < values.length - stride - 1; node++) {
    const first = values[node] < 0;
    if (
      first === values[node + 1] < 0 &&
      first === values[node + stride] < 0 &&
      first === values[node + stride + 1] < 0
    )
      continue;
    const inside = [node, node + 1, node + stride + 1, node + stride].map((corner) => values[corner] < 0);
    const edges = [2 * node, 2 * node + 3, 2 * (node + stride), 2 * node + 1];
    for (let from = 0; from < 4; from++) {
      if (!inside[from] || inside[(from + 1) % 4]) continue;
      let to = from + 1;
      while (!inside[(to + 1) % 4]) to++;
      next.set(edges[from], edges[to % 4]);
    }
  }

  const loops: Point[][] = [];
  for (const start of next.keys()) {
    const loop: Point[] = [];
    for (let edge = start; next.has(edge);) {
      const [a, b] = [edge >> 1, (edge >> 1) + (edge & 1 ? stride : 1)];
      const [from, to, share] = [placeOf(a), placeOf(b), values[a] / (values[a] - values[b])];
      const point: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      if (String(point) !== String(loop.at(-1))) loop.push(point);
      const following = next.get(edge)!;
      next.delete(edge);
      edge = following;
    }
    if (String(loop[0]) === String(loop.at(-1))) loop.pop();
    if (loop.length > 2) loops.push(loop);
  }
  return loops;
}
