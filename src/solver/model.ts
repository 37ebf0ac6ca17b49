import type { Case } from '../case/schema';
import { Flow } from './flow/flow';
import { Grid } from './grid/grid';
import { Heat } from './heat/heat';
import { Surface } from './interface/surface';
import { PhaseChange } from './phase-change/phase-change';
import { Vapor } from './phase-change/vapor';
import type { Physics } from './physics';
import { Settings } from './settings';
import { Solute } from './solute/solute';
import { Surfactant } from './surfactant/surfactant';

/** The parts of a simulation, for the code that reads or edits them between steps. */
export interface Model {
  readonly grid: Grid;
  readonly surface: Surface;
  readonly flow: Flow;
  settings: Settings;
  /** All the physics beside the flow, in the order in which it advances; and those pieces that are read by name. */
  readonly physics: Physics[];
  heat?: Heat;
  vapor?: Vapor;
  phaseChange?: PhaseChange;
  solute?: Solute;
  surfactant?: Surfactant;
}

export function createModel(spec: Case): Model {
  const grid = new Grid(spec.domain);
  const settings = new Settings(grid, spec, spec.time.start);
  const model: Model = { grid, settings, surface: new Surface(grid), flow: new Flow(grid), physics: [] };
  const { physics } = model;
  if (spec.heat) physics.push((model.heat = new Heat(model, spec)));
  if (spec.vapor) physics.push((model.vapor = new Vapor(model, spec)));
  if (spec.phaseChange) physics.push((model.phaseChange = new PhaseChange(model)));
  if (spec.solute) physics.push((model.solute = new Solute(model, spec)));
  if (spec.surfactant) physics.push((model.surfactant = new Surfactant(model, spec)));
  const { agents } = model.surface.tension;
  agents.T = (contour, c) => model.heat!.atCrossing(contour, c);
  agents.c = (contour, c) => Math.max(model.solute!.atCrossing(contour, c), 0);
  agents.s = (_, c, n) => Math.max(model.surfactant!.coats[n].valueAt(c), 0);
  return model;
}
