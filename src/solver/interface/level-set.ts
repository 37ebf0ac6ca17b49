import { CircleFit } from '../curvature/circle-fit';
import { describeSmoothCrossing, isSmoothAt } from '../curvature/differences';
import { Seams } from '../curvature/seams';
import { blendInTurning } from '../curvature/turning';
import type { Boundaries } from '../grid/boundaries';
import { fillLevelSetGhosts } from '../grid/ghosts';
import { GHOSTS, type Field, type Grid } from '../grid/grid';
import { Band, BAND } from './band';
import { Bodies } from './bodies';
import { bendChainEnds, closeChains } from './chain-ends';
import { Contour } from './contour';
import { MarchingSquares } from './marching-squares';
import { Transport } from './transport';
import { VolumeLedger, type Registry } from './volume-ledger';

/** A signed distance in cells, negative in the inner fluid, and what is derived from it. */
export class LevelSet {
  readonly phi: Field<Float64Array>;
  /** The same in f32, for the kernels. Its sign says which fluid a cell holds. */
  readonly rounded: Field;
  readonly contour: Contour;
  readonly band: Band;
  readonly transport: Transport;
  readonly bodies: Bodies;
  readonly ledger: VolumeLedger;
  /** The cells that the interface may have moved since φ was last made a distance. */
  travel = 0;
  private readonly squares: MarchingSquares;
  private readonly seams = new Seams();
  private readonly fit: CircleFit;

  constructor(
    readonly grid: Grid,
    registry: Registry,
  ) {
    this.phi = grid.cellField(Float64Array);
    this.rounded = grid.cellField(Float32Array);
    this.contour = new Contour(grid);
    this.band = new Band(grid);
    this.transport = new Transport(grid, this);
    this.bodies = new Bodies(grid);
    this.ledger = new VolumeLedger(grid, registry);
    this.squares = new MarchingSquares(grid);
    this.fit = new CircleFit(grid);
    this.phi.data.fill(BAND);
  }

  /** After any change to φ: fills its ghosts and its f32 copy. */
  publish(boundaries: Boundaries): void {
    fillLevelSetGhosts(boundaries, this.phi.data);
    this.grid.kernels.roundRows(this.phi.at, this.rounded.at, -GHOSTS, this.grid.ny + GHOSTS);
  }

  /** Finds the contour, with its normals and its curvature in the plane. */
  trace(boundaries: Boundaries): void {
    const { grid, contour } = this;
    const phi = this.phi.data;
    this.findCrossings(boundaries);
    for (let c = 0; c < contour.crossings; c++) {
      contour.smooth[c] = Number(isSmoothAt(grid, phi, contour, c));
      if (contour.smooth[c]) describeSmoothCrossing(grid, phi, contour, c);
      else this.fit.describe(boundaries, phi, contour, c);
    }
    this.finishChains(boundaries);
  }

  findCrossings(boundaries: Boundaries): void {
    this.publish(boundaries);
    this.squares.trace(boundaries, this.phi.data, this.rounded, this.contour);
  }

  finishChains(boundaries: Boundaries): void {
    closeChains(this.grid, boundaries, this.contour);
    boundaries.solids?.contacts.open(this.contour);
    blendInTurning(this.contour);
    this.seams.smooth(this.contour);
    boundaries.solids?.contacts.close(this.contour);
    bendChainEnds(boundaries, this.contour);
  }

  /** Finds the bodies of the contour, and carries their accounts over. */
  followBodies(boundaries: Boundaries): void {
    this.bodies.find(boundaries, this.rounded, this.contour);
    this.ledger.carryOver(this.bodies);
  }

  /** Derives everything from φ alone, and takes the bodies' volumes as they are. */
  restart(boundaries: Boundaries): void {
    this.trace(boundaries);
    this.findBand(boundaries);
    this.ledger.close();
    this.followBodies(boundaries);
  }

  /** Centers the band on the contour. */
  findBand(boundaries: Boundaries): void {
    this.band.claim(boundaries, this.contour);
    this.band.collectTiles();
  }

  /** Makes φ the distance to the contour, which thus stays where it is. The band must be up to date. */
  reinitialize(boundaries: Boundaries): void {
    this.measureDistances(boundaries, 0);
    this.travel = 0;
  }

  /** Without reinitialization the rim of the band still needs values, or the interface would run out of it. */
  extendIntoBand(boundaries: Boundaries): void {
    this.measureDistances(boundaries, BAND - 1.5);
  }

  private measureDistances(boundaries: Boundaries, from: number): void {
    this.band.measureDistances(boundaries, this.contour, this.rounded, this.phi, from);
    this.publish(boundaries);
  }
}
