import type { Boundaries } from '../grid/boundaries';
import { Scratch } from '../grid/scratch';
import { BAND } from './band';
import { NONE } from './contour';
import type { LevelSet } from './level-set';

/** The signed distance to those of the bodies that `keep` accepts, as a cell field without ghosts. */
export function distanceToBodies(
  levelSet: LevelSet,
  boundaries: Boundaries,
  keep: (body: number) => boolean,
): Float64Array {
  const { grid, band, contour, bodies } = levelSet;
  const phi = new Float64Array(grid.size).fill(BAND);
  const { wide } = grid.shared(Scratch);
  wide.data.fill(BAND);
  band.claim(boundaries, contour, keep);
  band.measureDistances(boundaries, contour, levelSet.rounded, wide);
  for (let j = 0; j < grid.ny; j++) {
    for (let i = 0, k = grid.index(0, j); i < grid.nx; i++, k++) {
      if (band.nearest.data[k] !== NONE) phi[k] = Math.abs(wide.data[k]);
      if (levelSet.rounded.data[k] < 0 && keep(bodies.at(i, j))) phi[k] = -phi[k];
    }
  }
  return phi;
}

/** A cell of a body, with the body's account. */
interface Bookmark {
  i: number;
  j: number;
  due: number;
  name: number;
}

function bookmarks({ grid, bodies: { runs }, ledger }: LevelSet): Bookmark[] {
  const marks = ledger.accounts.slice(0, ledger.count).map(({ due, name }) => ({ i: 0, j: 0, due, name }));
  for (let j = 0; j < grid.ny; j++) {
    for (let run = runs.first(j); run < runs.first(j + 1); run++)
      Object.assign(marks[runs.body[run]], { i: runs.columns[2 * run], j });
  }
  return marks;
}

/** Finds the bodies afresh, and gives each the accounts whose cells it holds. */
function reopen(boundaries: Boundaries, levelSet: LevelSet, marks: Bookmark[]): void {
  levelSet.restart(boundaries);
  const { bodies, ledger } = levelSet;
  const accounts = ledger.accounts.slice(0, ledger.count);
  const claimed = new Set<number>();
  for (const { i, j, due, name } of marks) {
    const owner = bodies.at(i, j);
    if (owner < 0) continue;
    Object.assign(accounts[owner], claimed.has(owner) ? { due: accounts[owner].due + due } : { due, name });
    claimed.add(owner);
  }
  // A body may have parted at a saddle. Then the piece that kept the account owes too much.
  const surplus = [accounts, marks].map((list) => list.reduce((sum, { due }) => sum + due, 0)).reduce((a, b) => a - b);
  const owed = accounts.map(({ due }, body) => due - bodies.pieces[body].volume);
  if (accounts.length > 0) accounts[owed.indexOf(Math.max(...owed))].due -= surplus;
}

/**
 * Hands a body, with its account, to another level set. Where the gap to a body there is less than `film` cells, the
 * film is broken and the two become one.
 */
export function transferBody(boundaries: Boundaries, from: LevelSet, body: number, to: LevelSet, film: number): void {
  const staying = bookmarks(from);
  const gathered = [...bookmarks(to), ...staying.splice(body, 1)];
  const moved = distanceToBodies(from, boundaries, (other) => other === body);
  from.phi.data.set(distanceToBodies(from, boundaries, (other) => other !== body));
  const phi = to.phi.data;
  moved.forEach((distance, k) => {
    const gap = distance + phi[k];
    const nearer = Math.min(distance, phi[k]);
    phi[k] = gap < film && nearer > -BAND / 2 ? Math.min(nearer, (gap - film) / 2) : nearer;
  });
  reopen(boundaries, from, staying);
  reopen(boundaries, to, gathered);
  if (film > 0) to.travel = Infinity;
}
