import type { LevelSet } from '../interface/level-set';
import type { Model } from '../model';

/** A point where the interface crosses a grid line, in SI units. */
export interface Crossing {
  body: number;
  x: number;
  y: number;
  /** As the solver uses it; positive where the inner fluid is convex. */
  curvature: number;
  /** Only if it varies, N/m; and only with a surfactant, its amount per m². */
  surfaceTension?: number;
  surfactant?: number;
}

export const SEGMENT_FLOATS = 7;

/** Body by body, in order along each chain. */
export function listCrossings({ surface, settings, surfactant }: Model): Crossing[] {
  const list: Crossing[] = [];
  let firstBody = 1;
  for (const [n, { grid, contour, bodies }] of surface.levelSets.entries()) {
    const listed = new Uint8Array(contour.crossings);
    const follow = (start: number): void => {
      for (let c = start; c >= 0 && c < contour.crossings && !listed[c]; c = contour.next[c]) {
        listed[c] = 1;
        if (contour.dry[c]) continue;
        const x = grid.x0 + (contour.x[c] % grid.nx) * grid.h;
        const y = grid.y0 + (contour.y[c] % grid.ny) * grid.h;
        list.push({
          body: firstBody + contour.body[c],
          x,
          y,
          curvature: contour.curvature[c] / grid.h,
          ...(settings.tensionVaries && { surfaceTension: contour.tension[c] }),
          ...(surfactant && { surfactant: surfactant.coats[n].valueAt(c) }),
        });
      }
    };
    for (let end = contour.crossings; end < contour.count; end++) follow(contour.next[end]);
    for (let c = 0; c < contour.crossings; c++) follow(c);
    firstBody += bodies.count;
  }
  return list.sort((a, b) => a.body - b.body);
}

/** Writes x0, y0, x1, y1 (cells), the curvature at both ends (1/m) and the body, for as many segments as fit. */
export function writeSegments(levelSets: readonly LevelSet[], out: Float32Array): number {
  let n = 0;
  let firstBody = 1;
  for (const { grid, contour, bodies } of levelSets) {
    const curvatureAt = (c: number): number => contour.curvature[c < contour.crossings ? c : contour.low[c]] / grid.h;
    for (let c = 0; c < contour.count && n + SEGMENT_FLOATS <= out.length; c++) {
      if (!contour.isSegment(c) || (contour.dry[c] && contour.dry[contour.next[c]])) continue;
      out[n++] = contour.x[c];
      out[n++] = contour.y[c];
      out[n++] = contour.x[c] + contour.dx[c];
      out[n++] = contour.y[c] + contour.dy[c];
      out[n++] = curvatureAt(c);
      out[n++] = curvatureAt(contour.next[c]);
      out[n++] = firstBody + contour.body[c];
    }
    firstBody += bodies.count;
  }
  return n / SEGMENT_FLOATS;
}
