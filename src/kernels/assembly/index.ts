// The kernels. Each works on rows j0 to j1 - 1, or on a range of tiles, and writes to no others.
// A `usize` argument is the address of element (0, 0) of a field. Fields are f32 unless a comment says f64.
export * from './setup';
export * from './elementary';
export * from './momentum';
export * from './materials';
export * from './viscosity';
export * from './projection';
export * from './multigrid';
export * from './coarsening';
export * from './conjugate';
export * from './level-set';
export * from './extension';
export * from './search';
export * from './band';
export * from './distance';
export * from './interface-velocity';
export * from './scalar';
export * from './readout';
export * from './dense';
