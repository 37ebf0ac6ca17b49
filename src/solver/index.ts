export { KINK_THRESHOLD } from './curvature/curve-fit/quality';
export { SolverError } from './errors';
export type { Body } from './readout/body-list';
export type { FieldName } from './readout/fields';
export type { Inspection, StencilCell } from './inspect/cell';
export type { Measures, Probe } from './readout/measures';
export type { Crossing } from './readout/outline';
export { PROFILE_FLOATS } from './inspect/read-profile';
export { Simulation, type Checkpoint } from './simulation';
