import { applyCurvatureScheme } from '../curvature/schemes';
import type { Boundaries } from '../grid/boundaries';
import type { Field, Grid } from '../grid/grid';
import type { Settings } from '../settings';
import { BAND } from './band';
import { Coalescence } from './coalescence';
import { Extension } from './extension';
import { LevelSet } from './level-set';
import { admitFluids, bookFluxes } from './open-sides';
import { Tension } from './tension';
import { pushApart, Union } from './union';
import { correctVolumes } from './volume-correction';
import type { Registry } from './volume-ledger';

/** φ is made a distance again when the interface has moved this many cells. So a drop at rest is never touched. */
const REINITIALIZE_AFTER = 0.5;

/** The owner of the interface between the two fluids. It has several level sets only while drops must not merge. */
export class Surface {
  readonly levelSets: LevelSet[] = [];
  readonly coalescence = new Coalescence(this);
  readonly extension: Extension;
  readonly registry: Registry = { names: 0, vanished: 0, corrected: 0, unclaimed: 0, mostVolume: 0 };
  readonly tension: Tension;
  /** In the band: the mass flux from the inner fluid to the outer one, if there is any. */
  massFlux?: Field;
  private readonly pool: LevelSet[] = [];
  private union?: Union;

  constructor(private readonly grid: Grid) {
    this.extension = new Extension(grid);
    this.tension = new Tension(grid);
    this.resize(1);
  }

  /** The level set of all the inner fluid, the same in f32, and the tiles of its band. */
  get phi(): Field<Float64Array> {
    return (this.levelSets.length > 1 ? this.union! : this.levelSets[0]).phi;
  }

  get rounded(): Field {
    return (this.levelSets.length > 1 ? this.union! : this.levelSets[0]).rounded;
  }

  get tiles(): Int32Array {
    return (this.levelSets.length > 1 ? this.union! : this.levelSets[0].band).tiles;
  }

  get tileCount(): number {
    return (this.levelSets.length > 1 ? this.union! : this.levelSets[0].band).tileCount;
  }

  holds(fluid: 'inner' | 'outer'): boolean {
    return this.tileCount > 0 || this.rounded.data[this.grid.origin] < 0 === (fluid === 'inner');
  }

  /** Sets the number of level sets. The caller fills any new one. */
  resize(count: number): void {
    while (this.pool.length < count) this.pool.push(new LevelSet(this.grid, this.registry));
    this.levelSets.splice(0, Infinity, ...this.pool.slice(0, count));
    if (count > 1) this.union ??= new Union(this.grid);
  }

  addLevelSet(boundaries: Boundaries): LevelSet {
    this.resize(this.levelSets.length + 1);
    const levelSet = this.levelSets[this.levelSets.length - 1];
    levelSet.phi.data.fill(BAND);
    levelSet.travel = 0;
    levelSet.restart(boundaries);
    return levelSet;
  }

  /** Moves the interface with the velocity last taken. The `flow` tells where fluid enters. */
  advance(settings: Settings, flow: Field, dt: number): void {
    const { boundaries } = settings;
    const { levelSets } = this;
    for (const levelSet of levelSets) {
      levelSet.transport.advance(settings, dt);
      levelSet.travel += (levelSet.transport.speed * dt) / this.grid.h;
      if (admitFluids(boundaries, levelSet, flow, levelSet === levelSets[0])) levelSet.travel = Infinity;
      boundaries.solids?.wetting.fill(boundaries, levelSet.phi.data);
    }
    pushApart(levelSets);
    for (const levelSet of levelSets) levelSet.trace(boundaries);
    this.publish(settings);
  }

  /** Centers the band on the interface, and makes φ a distance again if it has moved far enough to need it. */
  refreshBand({ boundaries, numerics: { reinitialization } }: Settings): void {
    for (const levelSet of this.levelSets) {
      levelSet.findBand(boundaries);
      if (reinitialization === 'off' && levelSet.travel < Infinity) levelSet.extendIntoBand(boundaries);
      else if (reinitialization === 'every-step' || levelSet.travel >= REINITIALIZE_AFTER)
        levelSet.reinitialize(boundaries);
    }
    this.unite();
  }

  /** `lead` is how many seconds the velocity is ahead of the interface. */
  takeVelocity(settings: Settings, velocity: Field, lead: number): void {
    const calmingSpeed = settings.calmingSpeed(this.tension.largest);
    for (const { transport } of this.levelSets) {
      if (settings.numerics.velocityExtension) transport.takeInterfaceVelocity(settings, velocity, lead, calmingSpeed);
      else transport.takeLocalVelocity(velocity);
      // The velocity is the denser fluid's, and the interface recedes into a fluid that loses mass.
      if (this.massFlux) transport.addNormalSpeed(settings.boundaries, this.massFlux, -1 / settings.densityUnit);
    }
  }

  followBodies({ boundaries }: Settings): void {
    for (const levelSet of this.levelSets) levelSet.followBodies(boundaries);
  }

  /** Ends a step: restores the volume of each body, and decides which may merge. `velocity` is the flow's. */
  settle(settings: Settings, velocity: Field, interfaceVelocity: Field, dt: number): void {
    const { boundaries, numerics } = settings;
    let volume = 0;
    for (const levelSet of this.levelSets) {
      volume += levelSet.bodies.volume;
      bookFluxes(boundaries, levelSet, velocity, dt, levelSet === this.levelSets[0]);
    }
    if (numerics.volumeCorrection) correctVolumes(boundaries, this.levelSets, this.registry);
    this.registry.mostVolume = Math.max(this.registry.mostVolume, volume);
    const regrouped = this.coalescence.regroup(settings, dt);
    this.publish(settings);
    if (!regrouped) return;
    this.refreshBand(settings);
    this.takeVelocity(settings, interfaceVelocity, 0);
    for (const levelSet of this.levelSets) {
      levelSet.trace(boundaries);
      levelSet.followBodies(boundaries);
    }
    if (numerics.volumeCorrection) correctVolumes(boundaries, this.levelSets, this.registry);
    this.publish(settings);
  }

  /** After φ or the settings were changed from outside: takes the bodies as they are now. */
  restart(settings: Settings): void {
    const [first, ...others] = this.levelSets;
    if (settings.numerics.coalescence === 'contact') {
      for (const { phi } of others)
        phi.data.forEach((value, k) => (first.phi.data[k] = Math.min(first.phi.data[k], value)));
      this.resize(1);
    }
    this.registry.unclaimed = 0;
    for (const { phi } of this.levelSets) settings.boundaries.solids?.wetting.restart(settings.boundaries, phi.data);
    pushApart(this.levelSets);
    for (const levelSet of this.levelSets) levelSet.restart(settings.boundaries);
    if (this.coalescence.regroup(settings, 0))
      for (const levelSet of this.levelSets) levelSet.restart(settings.boundaries);
    this.publish(settings);
  }

  /**
   * After the contours have changed: finds the union, the curvature that drives the flow, and the pressure jump σκ. A
   * tension with agents waits for them; the simulation asks for it when they are ready.
   */
  publish(settings: Settings): void {
    this.unite();
    for (const levelSet of this.levelSets)
      applyCurvatureScheme(settings.numerics.curvature, settings.boundaries, levelSet);
    if (settings.agents.length === 0) this.tension.update(settings, this.levelSets);
  }

  private unite(): void {
    if (this.levelSets.length > 1) this.union!.update(this.levelSets);
  }
}
