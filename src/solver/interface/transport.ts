import type { Boundaries } from '../grid/boundaries';
import { fillLevelSetGhosts } from '../grid/ghosts';
import type { Field, Grid } from '../grid/grid';
import type { Settings } from '../settings';
import type { LevelSet } from './level-set';
import { Ripples } from './ripples';

/** Ripples are flattened at this many calming speeds per unit of excess curvature. More needs a shorter step. */
const CALMING = 0.6;

/** Moves a level set within its band: WENO5 in space, the third-order SSP Runge-Kutta method in time. */
export class Transport {
  /** For each tile, four x components and four y components, m/s. */
  readonly velocity: Float32Array;
  /** The largest of those speeds. */
  speed = 0;
  private readonly ripples: Ripples;
  private readonly rate: Float32Array;
  private readonly change: Float32Array;

  constructor(
    private readonly grid: Grid,
    private readonly levelSet: LevelSet,
  ) {
    this.velocity = grid.arena.allocate(Float32Array, 2 * grid.size);
    this.ripples = new Ripples(grid);
    this.rate = grid.arena.allocate(Float32Array, grid.size);
    this.change = grid.arena.allocate(Float32Array, grid.size);
  }

  /**
   * Velocity extension: each cell takes the velocity at its nearest point of the interface, so φ stays a distance
   * (Adalsteinsson & Sethian 1999). The flow is that of `lead` seconds later, so that point is first moved on by as much.
   */
  takeInterfaceVelocity(settings: Settings, flow: Field, lead: number, calmingSpeed: number): void {
    const { band, contour, rounded } = this.levelSet;
    this.ripples.find(this.levelSet);
    const segments = band.findFeet(settings.boundaries, contour, this.ripples.excess);
    this.grid.kernels.takeFootVelocity(
      this.velocity.byteOffset,
      flow.at,
      rounded.at,
      band.nearest.at,
      segments.feet.byteOffset,
      segments.at,
      lead / this.grid.h,
      CALMING * calmingSpeed,
      // An extended velocity is rough along the staircase of its sources, and a tangential stress makes a kink: both need the whole spline.
      settings.tensionVaries ? 1 : (1 + settings.slip) / 2,
      band.tiles.byteOffset,
      0,
      band.tileCount,
    );
    this.findSpeed();
  }

  /** Without extension each cell takes its own velocity, which shears φ away from a distance. */
  takeLocalVelocity(flow: Field): void {
    const { nearest, tiles, tileCount } = this.levelSet.band;
    this.grid.kernels.takeOwnVelocity(this.velocity.byteOffset, flow.at, nearest.at, tiles.byteOffset, 0, tileCount);
    this.findSpeed();
  }

  /** Adds factor·field along the outward normal. */
  addNormalSpeed(boundaries: Boundaries, field: Field, factor: number): void {
    const { band, contour } = this.levelSet;
    const feet = band.findFeet(boundaries, contour).feet.byteOffset;
    const tiles = band.tiles.byteOffset;
    this.grid.kernels.addNormalSpeed(this.velocity.byteOffset, field.at, feet, factor, tiles, 0, band.tileCount);
    this.findSpeed();
  }

  advance(settings: Settings, dt: number): void {
    const { phi, band } = this.levelSet;
    const step = -dt / this.grid.h;
    this.change.fill(0, 0, 4 * band.tileCount);
    this.stage(settings, 0, step);
    this.stage(settings, 1 / 4, step / 4);
    this.stage(settings, 2 / 3, (2 * step) / 3);
    this.grid.kernels.commitLevelSet(phi.at, this.change.byteOffset, band.tiles.byteOffset, 0, band.tileCount);
  }

  private findSpeed(): void {
    this.speed = this.grid.kernels.findFastest(this.velocity.byteOffset, this.levelSet.band.tileCount);
  }

  private stage({ boundaries, firstOrder }: Settings, kept: number, added: number): void {
    const { kernels } = this.grid;
    const { phi, rounded, band } = this.levelSet;
    const tiles = band.tiles.byteOffset;
    if (kept > 0) fillLevelSetGhosts(boundaries, rounded.data);
    kernels.findLevelSetRate(
      rounded.at,
      this.velocity.byteOffset,
      this.rate.byteOffset,
      firstOrder,
      tiles,
      0,
      band.tileCount,
    );
    kernels.stageLevelSet(
      phi.at,
      rounded.at,
      this.rate.byteOffset,
      this.change.byteOffset,
      kept,
      added,
      tiles,
      0,
      band.tileCount,
    );
  }
}
