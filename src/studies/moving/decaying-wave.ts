import type { Smooth } from '../../fem/jet';

/** sin πx·sin πy. */
export const wave: Smooth = (x, y) => x.times(Math.PI).sin().times(y.times(Math.PI).sin());

/** Times e⁻ᵗ: the exact solution of Holm (2022) and of Ma, Zhang & Zheng (2022). */
export const decayingWave: Smooth = (x, y, t) => wave(x, y, t).times(t.times(-1).exp());
