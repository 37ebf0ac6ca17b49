import type { Space } from '../space';
import { combine, imageOf, sweepsOf } from './krylov';
import { Matrix, type Operator } from './matrix';

/** The coarsest level is meant to have a few dozen unknowns, which so many sweeps solve. */
const COARSEST_SWEEPS = 30;

/** A V(1,1) cycle with symmetric Gauss-Seidel and Galerkin's coarse matrices. The prolongations go from the finest down. */
export function multigrid(matrix: Matrix, [prolongation, ...others]: readonly Matrix[]): Operator {
  const smooth = sweepsOf(matrix);
  if (!prolongation) {
    return (load, x) => {
      x.fill(0);
      for (let sweep = 0; sweep < COARSEST_SWEEPS; sweep++) smooth(load, x);
    };
  }
  const restriction = prolongation.transposed;
  const coarse = multigrid(restriction.times(matrix.times(prolongation)), others);
  const work = new Float64Array(matrix.height);
  return (load, x) => {
    smooth(load, x.fill(0));
    matrix.apply(x, work);
    prolongation.apply(
      imageOf(coarse, imageOf(restriction.apply, combine(work, 1, load, -1), restriction.height)),
      work,
    );
    smooth(load, combine(x, 1, work));
  };
}

/** From each of some scalar spaces, finest first, to the one before it. */
export function prolongations(spaces: readonly Space[]): Matrix[] {
  return spaces.slice(1).map((coarse, n) => {
    const table = new Float64Array(4 * coarse.basis.width);
    return Matrix.byRows(spaces[n].size, coarse.size, (row, add) => {
      const position = spaces[n].nodes[row];
      const element = coarse.mesh.locate(position);
      coarse.basis.tabulate(element, position, table);
      coarse.unknownsOf(element).forEach((unknown, node) => {
        if (unknown >= 0 && Math.abs(table[node]) > 1e-12) add(unknown, table[node]);
      });
    });
  });
}
