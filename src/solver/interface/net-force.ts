import type { Grid } from '../grid/grid';
import { NONE, type Contour } from './contour';

/** A chain that encloses less than this many cells has no volume to spread a force over. */
const LEAST_VOLUME = 0.25;

/**
 * Surface tension, with its tangential stress, puts no net force on a closed interface, but the errors of its curvature do, and they can make a
 * small bubble swim. This takes that force out of the jumps, as a pressure that is linear in space.
 */
export class NetForce {
  private visited = new Uint8Array(0);

  constructor(private readonly grid: Grid) {}

  remove(contour: Contour): void {
    if (this.visited.length < contour.crossings) this.visited = new Uint8Array(2 * contour.crossings);
    this.visited.fill(0);
    for (let end = contour.crossings; end < contour.count; end++) {
      if (contour.next[end] === contour.low[end]) this.balance(contour, contour.low[end]);
    }
    for (let c = 0; c < contour.crossings; c++) if (!this.visited[c]) this.balance(contour, c);
  }

  private balance(contour: Contour, first: number): void {
    let count = 0;
    let bound = 0;
    let wayX = 0;
    let wayY = 0;
    let c = first;
    for (; c < contour.crossings && !this.visited[c]; c = contour.next[c]) {
      this.visited[c] = 1;
      wayX += contour.dx[c];
      wayY += contour.dy[c];
      bound |= contour.bound[c];
      count++;
    }
    // A solid that it touches can hold it against a net force.
    if (bound) return;
    const start = contour.previous[first];
    const isLoop = c === first && Math.abs(wayX) + Math.abs(wayY) < 1;
    // A chain that stands square on one side, at both its ends, is half of a closed one.
    const isArch = c !== first && c !== NONE && contour.trust[c] === 1 && contour.trust[start] === 1;
    const last = isArch ? contour.low[c] : first;
    const returns =
      isArch && contour.axis[last] === contour.axis[first] && contour.outward[last] !== contour.outward[first];
    for (let axis = this.grid.axisymmetric ? 1 : 0; axis < 2; axis++) {
      if (isLoop || (returns && contour.axis[first] === axis)) this.balanceAlong(contour, first, count, axis);
    }
  }

  /** The force of the tangential stress on segment c, in the units of a jump on a face. */
  private tangentialPull(contour: Contour, c: number, way: Float64Array): number {
    const rise = contour.tension[contour.next[c]] - contour.tension[c];
    return (
      rise && (rise * way[c] * this.grid.radius(contour.x[c] + contour.dx[c] / 2)) / (contour.length(c) * this.grid.h)
    );
  }

  private balanceAlong(contour: Contour, first: number, count: number, axis: number): void {
    const way = axis ? contour.dy : contour.dx;
    const start = contour.previous[first];
    let force = start < contour.crossings ? 0 : -this.tangentialPull(contour, start, way);
    let volume = 0;
    let middle = 0;
    for (let n = 0, c = first, position = 0; n < count; n++, position += way[c], c = contour.next[c]) {
      middle += position / count;
      force -= this.tangentialPull(contour, c, way);
      if (contour.axis[c] !== axis) continue;
      const face = contour.outward[c] * this.grid.radius(contour.x[c]);
      force += face * contour.jump[c];
      volume += face * position;
    }
    if (Math.abs(volume) < LEAST_VOLUME) return;
    for (let n = 0, c = first, position = 0; n < count; n++, position += way[c], c = contour.next[c]) {
      contour.jump[c] -= (force / volume) * (position - middle);
    }
  }
}
