import type { Matrix, Operator } from './matrix';

export interface Limits {
  /** The share of the first residual at which to stop. */
  tolerance?: number;
  most?: number;
  /** For conjugate gradients: measure the residual divided by this, not the preconditioned one. */
  scale?: Float64Array;
  /** For conjugate gradients: told each iteration's step, and the share of its direction that the next one keeps. */
  watch?: (step: number, kept: number) => void;
}

/** Each of these improves x in place, and returns the iterations that it took: `most` if it did not get there. */
export type Solver = (
  apply: Operator,
  precondition: Operator,
  load: Float64Array,
  x: Float64Array,
  limits?: Limits,
) => number;

export function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** y = kept·y + factor·x. */
export function combine(y: Float64Array, factor: number, x: Float64Array, kept = 1): Float64Array {
  for (let n = 0; n < y.length; n++) y[n] = kept * y[n] + factor * x[n];
  return y;
}

export function imageOf(apply: Operator, x: Float64Array, size = x.length): Float64Array {
  const y = new Float64Array(size);
  apply(x, y);
  return y;
}

export function dividedBy(diagonal: Float64Array): Operator {
  return (x, y) => {
    for (let n = 0; n < x.length; n++) y[n] = diagonal[n] && x[n] / diagonal[n];
  };
}

/** Improves x by a Gauss-Seidel sweep forward and one backward. */
export function sweepsOf(matrix: Matrix): Operator {
  const { diagonal, height } = matrix;
  return (load, x) => {
    for (let n = 0; n < 2 * height; n++) {
      const row = n < height ? n : 2 * height - 1 - n;
      if (diagonal[row] !== 0) x[row] += (load[row] - matrix.rowTimes(row, x)) / diagonal[row];
    }
  };
}

/** Those sweeps from zero, as a preconditioner. */
export function gaussSeidel(matrix: Matrix): Operator {
  const sweeps = sweepsOf(matrix);
  return (load, x) => sweeps(load, x.fill(0));
}

/** For a positive definite operator. It measures the preconditioned residual. */
export const conjugateGradients: Solver = (
  apply,
  precondition,
  load,
  x,
  { tolerance = 1e-10, most = 5000, scale, watch } = {},
) => {
  const residual = combine(imageOf(apply, x), 1, load, -1);
  const z = imageOf(precondition, residual);
  const direction = z.slice();
  const image = new Float64Array(x.length);
  const error = (): number =>
    scale ? residual.reduce((sum, value, n) => sum + (value / scale[n]) ** 2, 0) : inner(z, z);
  const least = tolerance * tolerance * error();
  let product = inner(residual, z);
  let iterations = 0;
  for (; error() > least && iterations < most; iterations++) {
    apply(direction, image);
    const step = product / inner(direction, image);
    combine(x, step, direction);
    precondition(combine(residual, -step, image), z);
    const last = product;
    product = inner(residual, z);
    combine(direction, 1, z, product / last);
    watch?.(step, product / last);
  }
  return iterations;
};

/** For a symmetric operator and a positive definite preconditioner, in whose norm it measures (Paige & Saunders 1975). */
export const minres: Solver = (apply, precondition, load, x, { tolerance = 1e-10, most = 5000 } = {}) => {
  let v = combine(imageOf(apply, x), 1, load, -1);
  let z = imageOf(precondition, v);
  let [oldV, w, oldW]: Float64Array[] = [0, 1, 2].map(() => new Float64Array(x.length));
  let [norm, oldNorm] = [Math.sqrt(inner(z, v)), 1];
  let [cosine, oldCosine, sine, oldSine] = [1, 1, 0, 0];
  let left = norm;
  let iterations = 0;
  for (const least = tolerance * norm; Math.abs(left) > least && iterations < most; iterations++) {
    combine(z, 0, z, 1 / norm);
    const image = imageOf(apply, z);
    const diagonal = inner(image, z);
    [v, oldV] = [combine(combine(image, -diagonal / norm, v), -norm / oldNorm, oldV), v];
    const nextZ = imageOf(precondition, v);
    const nextNorm = Math.sqrt(Math.max(inner(nextZ, v), 0));
    const turned = cosine * diagonal - oldCosine * sine * norm;
    const pivot = Math.hypot(turned, nextNorm);
    combine(combine(z, -oldSine * norm, oldW), -(sine * diagonal + oldCosine * cosine * norm) / pivot, w, 1 / pivot);
    [w, oldW, z] = [z, w, nextZ];
    [cosine, oldCosine, sine, oldSine] = [turned / pivot, cosine, nextNorm / pivot, sine];
    [norm, oldNorm] = [nextNorm, norm];
    combine(x, cosine * left, w);
    left *= -sine;
  }
  return iterations;
};

/** GCR keeps so many directions, and then starts afresh. */
const RESTART = 150;

/** Generalized conjugate residuals, for any operator (Eisenstat, Elman & Schultz 1983). */
export const gcr: Solver = (apply, precondition, load, x, { tolerance = 1e-10, most = 5000 } = {}) => {
  const residual = combine(imageOf(apply, x), 1, load, -1);
  const least = tolerance * tolerance * inner(residual, residual);
  const kept: { direction: Float64Array; image: Float64Array; squared: number }[] = [];
  let iterations = 0;
  for (; inner(residual, residual) > least && iterations < most; iterations++) {
    if (kept.length === RESTART) kept.length = 0;
    const direction = imageOf(precondition, residual);
    const image = imageOf(apply, direction);
    for (const earlier of kept) {
      const share = inner(image, earlier.image) / earlier.squared;
      combine(image, -share, earlier.image);
      combine(direction, -share, earlier.direction);
    }
    const squared = inner(image, image);
    const step = inner(residual, image) / squared;
    combine(x, step, direction);
    combine(residual, -step, image);
    kept.push({ direction, image, squared });
  }
  return iterations;
};

/** The same rough vector every time. */
export const scrambled = (size: number): Float64Array =>
  new Float64Array(size).map((_, n) => (Math.imul(n + 1, Math.imul(n + 7, 0x9e3779b1)) >>> 8) / (1 << 24) - 0.5);
