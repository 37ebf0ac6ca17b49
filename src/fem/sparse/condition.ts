// Estimates of condition numbers, from below. Beyond 1e16 they say only that a matrix is singular.
import type { Factorization } from './direct';
import { combine, conjugateGradients, dividedBy, imageOf, inner, scrambled, type Limits } from './krylov';
import type { Operator } from './matrix';

/** The largest singular value, by the power method. */
function normOf(apply: Operator, applyTransposed: Operator, size: number): number {
  let x = scrambled(size);
  let norm = Math.sqrt(inner(x, x));
  for (let iteration = 0, before = 0; iteration < 60 && Math.abs(norm - before) > 1e-4 * norm; iteration++) {
    x = imageOf(iteration & 1 ? applyTransposed : apply, combine(x, 0, x, 1 / norm));
    [before, norm] = [norm, Math.sqrt(inner(x, x))];
  }
  return norm;
}

/** In the 2-norm. If it is `scaled`, the matrix's rows and columns are first divided by the roots of its diagonal. */
export function conditionNumber({ matrix, apply, applyTransposed }: Factorization, scaled = false): number {
  const roots = matrix.diagonal.map((entry) => (scaled && Math.sqrt(Math.abs(entry))) || 1);
  const norm = (operators: Operator[], divide: Operator): number => {
    const [forth, back] = operators.map((operator): Operator => {
      return (x, y) => divide(imageOf(operator, imageOf(divide, x)), y);
    });
    return normOf(forth, back, matrix.height);
  };
  return (
    norm([matrix.apply, matrix.transposed.apply], dividedBy(roots)) *
    norm([apply, applyTransposed], dividedBy(roots.map((root) => 1 / root)))
  );
}

/**
 * Conjugate gradients, with the condition number of the preconditioned operator that they have met: that of the
 * Lanczos matrix, whose eigenvalues are counted by Sturm's sequence (Saad 2003, section 6.7.3).
 */
export function watchedGradients(
  apply: Operator,
  precondition: Operator,
  load: Float64Array,
  x: Float64Array,
  limits: Limits = {},
): { iterations: number; conditionNumber: number } {
  const rows: { diagonal: number; squaredBefore: number }[] = [];
  let [lastStep, lastKept] = [1, 0];
  const watch = (step: number, kept: number): void => {
    rows.push({ diagonal: 1 / step + lastKept / lastStep, squaredBefore: lastKept / lastStep ** 2 });
    [lastStep, lastKept] = [step, kept];
  };
  const iterations = conjugateGradients(apply, precondition, load, x, { ...limits, watch });
  const eigenvalue = (place: number): number => {
    let [low, high] = [-100, 100];
    while (high - low > 1e-6) {
      const trial = Math.exp((low + high) / 2);
      let pivot = 1;
      const below = rows.filter((row) => (pivot = row.diagonal - trial - row.squaredBefore / pivot) < 0).length;
      if (below > place) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return Math.exp(low);
  };
  return { iterations, conditionNumber: iterations ? eigenvalue(iterations - 1) / eigenvalue(0) : 1 };
}
