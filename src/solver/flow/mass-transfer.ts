import { fillVelocityGhosts } from '../grid/ghosts';
import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import type { FlowFields } from './flow-fields';

/** The lighter fluid's velocity is continued this many cells into the denser one. */
const CONTINUED = 1.6;

/** `depth` is negative on dense faces; `jump` is the light fluid's velocity less the dense one's. */
interface Face {
  depth: number;
  jump: number;
}

/**
 * What mass crossing the interface does to the flow: the velocity jumps by m[1/ρ]n, and the pressure by −m²[1/ρ]
 * (Nguyen, Fedkiw & Kang 2001). A face that touches the denser fluid holds that fluid's velocity, and the others the
 * lighter one's, so the jump is a source in the light cells beside the interface.
 */
export class MassTransfer {
  /** In the band: the mass flux m from the inner fluid to the outer one, and the outward normal. Its owner fills them. */
  readonly flux: Field;
  readonly normal: Field;
  /** r times the divergence that each cell should have, m/s. */
  readonly source: Field;
  /** The lighter fluid's velocity, continued a little way into the denser one. */
  readonly light: Field;
  /** 1 where a face of the band holds the denser fluid's velocity. */
  readonly wasDense: Uint8Array;
  private readonly at: Face = { depth: NaN, jump: NaN };

  constructor(
    private readonly grid: Grid,
    private readonly fields: FlowFields,
  ) {
    this.flux = grid.cellField(Float32Array);
    this.normal = grid.faceField(Float32Array);
    this.source = grid.cellField(Float32Array);
    this.light = grid.faceField(Float32Array);
    this.wasDense = new Uint8Array(2 * grid.size);
  }

  /** Light minus dense velocity along the outward normal, per unit of flux. */
  static expansion({ inner, outer, denseSign }: Settings): number {
    return denseSign * (1 / outer.density - 1 / inner.density);
  }

  /** Gives the faces that the interface has passed the velocity of their new fluid. With `convert` false, only notes it. */
  followInterface(settings: Settings, surface: Surface, convert: boolean): void {
    const { velocity, rounded } = this.fields;
    this.forFaces(settings, surface, (face, { depth, jump }) => {
      const turn = this.wasDense[face] - Number(depth < 0);
      this.wasDense[face] = Number(depth < 0);
      if (convert && turn !== 0 && Math.abs(depth) < 2) rounded.data[face] = velocity.data[face] += turn * jump;
    });
  }

  /** Fills `light` from the velocity. */
  continueLight(settings: Settings, surface: Surface): Field {
    const { data } = this.light;
    this.grid.copy(this.fields.rounded, this.light);
    this.forFaces(settings, surface, (face, { depth, jump }) => {
      if (this.wasDense[face] && depth > -CONTINUED) data[face] += jump;
    });
    fillVelocityGhosts(this.grid, settings.boundaries, data, GHOSTS);
    return this.light;
  }

  /** Writes the jump on one fluid's faces near the interface, and zero elsewhere. */
  fillJumps(settings: Settings, surface: Surface, out: Float32Array, dense: number): void {
    out.fill(0);
    this.forFaces(settings, surface, (face, { depth, jump }) => {
      if (this.wasDense[face] === dense && Math.abs(depth) < 3) out[face] = jump;
    });
  }

  /** Adds factor·from to `out` on one fluid's faces near the interface. */
  addOnFaces(
    settings: Settings,
    surface: Surface,
    out: Float32Array,
    from: Float32Array,
    factor: number,
    dense: number,
  ): void {
    this.forFaces(settings, surface, (face) => {
      if (this.wasDense[face] === dense) out[face] += factor * from[face];
    });
  }

  /** Fills `source`, and adds the recoil to the pressure jumps. */
  applyToCrossings(settings: Settings, surface: Surface): void {
    const { grid, source } = this;
    const flux = this.flux.data;
    const expansion = MassTransfer.expansion(settings);
    const { contour } = surface.levelSets[0];
    grid.clear(source);
    for (let c = 0; c < contour.crossings; c++) {
      if (settings.boundaries.solids?.noSlip.open.at(contour.face(c)) === 0) continue;
      const m = flux[contour.low[c]] + contour.fraction[c] * (flux[contour.high[c]] - flux[contour.low[c]]);
      const along = contour.outward[c] * (contour.axis[c] ? contour.normalY[c] : contour.normalX[c]);
      const cell = settings.denseSign > 0 ? contour.outerCell(c) : contour.innerCell(c);
      source.data[cell] += settings.denseSign * expansion * m * along * grid.radius(contour.x[c]);
      contour.jump[c] += settings.denseSign * expansion * m * m;
    }
  }

  /** Visits the band's faces inside the domain. */
  private forFaces(settings: Settings, surface: Surface, visit: (face: number, at: Face) => void): void {
    const { grid, at } = this;
    const { stride, size, nx } = grid;
    const { denseSign, boundaries } = settings;
    const { tiles, tileCount } = surface;
    const phi = surface.rounded.data;
    const flux = this.flux.data;
    const normal = this.normal.data;
    const half = MassTransfer.expansion(settings) / 2;
    for (let t = 0; t < tileCount; t++) {
      const j = (tiles[t] / stride) | 0;
      const start = tiles[t] - j * stride;
      for (let i = start, k = grid.index(i, j), end = Math.min(start + 4, nx); i < end; i++, k++) {
        if (Math.abs(phi[k]) > 4) continue;
        for (let axis = 0; axis < 2; axis++) {
          if (axis ? j === 0 && !boundaries.periodicY : i === 0 && !boundaries.periodicX) continue;
          const behind = boundaries.columns[i + axis - 1 + GHOSTS] + boundaries.rows[j - axis + GHOSTS];
          at.jump = half * (flux[k] * normal[axis * size + k] + flux[behind] * normal[axis * size + behind]);
          at.depth = Math.min(denseSign * phi[k], denseSign * phi[behind]);
          visit(axis * size + k, at);
        }
      }
    }
  }
}
